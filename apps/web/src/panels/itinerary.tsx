import type { Journey, Leg, RideLeg } from "@aten-transit/core";
import { plural } from "@aten-transit/core/text";
import type { VNode } from "preact";
import type { City } from "../city.js";
import type { Trips } from "../engine/trips.js";
import { Badges } from "../widgets/badges.js";
import { Figures } from "../widgets/figures.js";
import { clock, dayOf, duration, fromTo, MEASURE_NAMES } from "../words.js";

export function Itinerary({ city, trips }: { city: City; trips: Trips }): VNode {
  const { journey, usual, question } = trips;
  if (!journey) {
    const limit = question.when || question.by ? " at that time" : "";
    return (
      <p class="notice" role="status">
        {usual
          ? `The closures cut off this journey. Without them it takes ${duration(onTheWay(usual))}.`
          : `There is no journey between these stations${limit}.`}
      </p>
    );
  }
  const { seconds, transfers, departure, arrival } = journey;
  const isTimed = departure !== undefined && arrival !== undefined;
  const legs = isTimed ? withoutOuterWaits(journey.legs) : journey.legs;
  const changes = transfers === 0 ? "no transfer" : plural(transfers, "transfer");
  const delay = seconds - (usual?.seconds ?? seconds);
  const idle = question.by ? 0 : seconds - onTheWay(journey);
  const totals = (["ride", "walk", "wait"] as const).map((type) => [
    MEASURE_NAMES[type],
    duration(legs.reduce((sum, leg) => sum + (leg.type === type ? leg.seconds : 0), 0)),
  ]);
  let time = departure;
  const ends = legs.map((leg) => {
    if (time !== undefined) time = (leg.type === "ride" && leg.arrival) || time + leg.seconds;
    return time;
  });
  return (
    <section aria-label="Journey">
      <p class="headline" role="status">
        <strong>{isTimed ? fromTo(departure, arrival) : duration(seconds)}</strong>
        <span>{isTimed ? `${duration(onTheWay(journey))}, ${changes}` : changes}</span>
      </p>
      {idle > 0 && (
        <p class="quiet">
          {question.when?.arrive
            ? `It arrives ${duration(idle)} early`
            : `It leaves after a wait of ${duration(idle)}`}
          , which makes a travel time of {duration(seconds)}.
        </p>
      )}
      {delay > 0 && (
        <p class="delay">
          {duration(delay)} {question.by ? "earlier" : "slower"} than without the closures
        </p>
      )}
      <Figures of={Object.fromEntries(totals)} />
      <ol class="itinerary">
        <Stop name={city.nameOf(journey.from)} time={departure} />
        {legs.map((leg, at) => (
          <Step key={at} city={city} leg={leg} end={ends[at]} />
        ))}
      </ol>
    </section>
  );
}

/** A timetable's journey counts the time before it leaves, or after it arrives. This does not. */
function onTheWay(journey: Journey): number {
  const legs = journey.departure === undefined ? journey.legs : withoutOuterWaits(journey.legs);
  return legs.reduce((sum, leg) => sum + leg.seconds, 0);
}

function withoutOuterWaits(legs: Leg[]): Leg[] {
  return legs.filter(({ type }, at) => type !== "wait" || (at > 0 && at < legs.length - 1));
}

function Stop({ name, time }: { name: string; time: number | undefined }): VNode {
  return (
    <li class="stop">
      {name} {time !== undefined && <time>{clock(time) + dayOf(time)}</time>}
    </li>
  );
}

/** A leg, and the station that it brings the rider to. */
function Step({ city, leg, end }: { city: City; leg: Leg; end: number | undefined }): VNode {
  const color = leg.type === "ride" ? city.routesOn(leg)[0].color : undefined;
  const walksOn = leg.type === "walk" && leg.from !== leg.to;
  const arrival = leg.type === "ride" ? leg.stations.at(-1) : walksOn ? leg.to : undefined;
  return (
    <>
      <li class={`leg ${leg.type}`} style={{ borderColor: color }}>
        {leg.type === "ride" && <Ride city={city} leg={leg} />}
        {leg.type === "walk" && <span>{walksOn ? "Walk" : "Walk between platforms"}</span>}
        {leg.type === "wait" && <span>Wait</span>}
        <span class="note">{duration(leg.seconds)}</span>
      </li>
      {arrival !== undefined && <Stop name={city.nameOf(arrival)} time={end} />}
    </>
  );
}

function Ride({ city, leg }: { city: City; leg: RideLeg }): VNode {
  const between = leg.stations.slice(1, -1).map(city.nameOf);
  const stops = plural(between.length + 1, "stop");
  const routes = city.routesOn(leg);
  // A pooled line's direction names where its routes part, which no sign on a vehicle says.
  const isPooled = leg.trip === undefined && city.network.lines.some((line) => line.routes);
  const words = routes.length > 1 ? "whichever comes first" : routes[0].longName;
  const direction = leg.headsign?.replace(/^(to )?/i, "to ") ?? leg.direction;
  const platform = leg.fromPlatform?.code;
  return (
    <div>
      {leg.stayOnBoard && "Stay on board as "}
      <Badges routes={routes} /> {isPooled ? words : direction}
      {leg.departure !== undefined && (
        <p>
          Leaves {clock(leg.departure)}
          {platform && ` from platform ${platform}`}
        </p>
      )}
      {between.length === 0 ? (
        <p class="quiet">{stops}</p>
      ) : (
        <details class="quiet">
          <summary>{stops}</summary>
          {between.map((name, at) => (
            <p key={at}>{name}</p>
          ))}
        </details>
      )}
    </div>
  );
}
