import { type Journey, UNREACHABLE } from "@aten-transit/core";
import { formatClock } from "@aten-transit/core/text";
import type { VNode } from "preact";
import type { City } from "../city.js";
import type { OverWindow } from "../engine/trips.js";
import { navigate } from "../state/view.js";
import { Badges } from "../widgets/badges.js";
import { Figures } from "../widgets/figures.js";
import { duration, fromTo } from "../words.js";

const said = (seconds: number): string =>
  seconds === UNREACHABLE ? "Over 4 h" : duration(seconds);

/** How one pair's time varies over a window, and the journeys to choose from. */
export function WindowJourneys(props: {
  city: City;
  found: OverWindow;
  isArrival: boolean;
}): VNode {
  const { city, found, isArrival } = props;
  const open = ({ departure = 0, arrival = 0 }: Journey): void => {
    const time = formatClock(isArrival ? arrival : departure).replace(/:00$/, "");
    navigate(isArrival ? { arrive: time } : { depart: time });
  };
  return (
    <>
      <section aria-label="Over the window">
        <p class="headline" role="status">
          <strong>{said(found.median)}</strong>
          <span>median over the window, waiting included</span>
        </p>
        <Figures of={{ "Best minute": said(found.min), "Worst minute": said(found.max) }} />
      </section>
      <section aria-label="Journeys">
        <h3>{isArrival ? "Journeys, latest first" : "Journeys"}</h3>
        <ul class="rows">
          {found.journeys.map((journey) => {
            const { departure = 0, arrival = 0, legs } = journey;
            const routes = legs.flatMap((leg) => (leg.type === "ride" ? city.routesOn(leg) : []));
            return (
              <li key={departure}>
                <button type="button" onClick={() => open(journey)}>
                  <span>
                    {fromTo(departure, arrival)}{" "}
                    {routes.length > 0 ? <Badges routes={routes} /> : "on foot"}
                  </span>
                  <span class="note">{duration(arrival - departure)}</span>
                </button>
              </li>
            );
          })}
        </ul>
        {found.hasMore && <p class="quiet">There are more. Move the window to see them.</p>}
      </section>
    </>
  );
}
