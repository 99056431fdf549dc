import type { Leg, RideLeg } from "@aten-transit/core";
import { plural } from "@aten-transit/core/text";
import type { VNode } from "preact";
import type { City } from "../city.js";
import type { Journeys } from "../engine/engine.js";
import { Badge } from "../widgets/badges.js";
import { Figures } from "../widgets/figures.js";
import { duration, MEASURE_NAMES } from "../words.js";

export function Itinerary({ city, journey, usual }: Journeys & { city: City }): VNode {
  if (!journey) {
    return (
      <p class="notice" role="status">
        {usual
          ? `The closures cut off this journey. Without them it takes ${duration(usual.seconds)}.`
          : "There is no journey between these stations."}
      </p>
    );
  }
  const { legs, seconds, transfers } = journey;
  const delay = seconds - (usual?.seconds ?? seconds);
  const totals = (["ride", "walk", "wait"] as const).map((type) => [
    MEASURE_NAMES[type],
    duration(legs.reduce((sum, leg) => sum + (leg.type === type ? leg.seconds : 0), 0)),
  ]);
  return (
    <section aria-label="Journey">
      <p class="headline" role="status">
        <strong>{duration(seconds)}</strong>
        <span>{transfers === 0 ? "no transfer" : plural(transfers, "transfer")}</span>
      </p>
      {delay > 0 && <p class="delay">{duration(delay)} slower than without the closures</p>}
      <Figures of={Object.fromEntries(totals)} />
      <ol class="itinerary">
        <li class="stop">{city.nameOf(journey.from)}</li>
        {legs.map((leg, at) => (
          <Step key={at} city={city} leg={leg} />
        ))}
      </ol>
    </section>
  );
}

/** A leg, and the station that it brings the rider to. */
function Step({ city, leg }: { city: City; leg: Leg }): VNode {
  const color = leg.type === "ride" ? city.routesOfLine.get(leg.line)?.[0].color : undefined;
  const walksOn = leg.type === "walk" && leg.from !== leg.to;
  const arrival = leg.type === "ride" ? leg.stations.at(-1) : walksOn ? leg.to : undefined;
  return (
    <>
      <li class={`leg ${leg.type}`} style={{ borderColor: color }}>
        {leg.type === "ride" && color && <Ride city={city} leg={leg} color={color} />}
        {leg.type === "walk" && <span>{walksOn ? "Walk" : "Walk between platforms"}</span>}
        {leg.type === "wait" && <span>Wait</span>}
        <span class="note">{duration(leg.seconds)}</span>
      </li>
      {arrival !== undefined && <li class="stop">{city.nameOf(arrival)}</li>}
    </>
  );
}

function Ride({ city, leg, color }: { city: City; leg: RideLeg; color: string }): VNode {
  const between = leg.stations.slice(1, -1).map(city.nameOf);
  const stops = plural(between.length + 1, "stop");
  return (
    <div>
      {leg.stayOnBoard && "Stay on board as "}
      <Badge label={leg.lineName ?? leg.line} color={color} /> {leg.direction}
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
