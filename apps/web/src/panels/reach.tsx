import { UNREACHABLE } from "@aten-transit/core";
import { formatCount, plural } from "@aten-transit/core/text";
import type { VNode } from "preact";
import type { City } from "../city.js";
import type { Shading } from "../map/scene.js";
import type { Scale } from "../scale.js";
import { navigate, view } from "../state/view.js";
import { StationList } from "../widgets/station-list.js";
import { clock, duration } from "../words.js";

const FURTHEST_LISTED = 3;

/** What the map's colours say, in numbers. */
export function Reach(props: { city: City; shading: Shading; isTimed: boolean }): VNode {
  const { city, shading, isTimed } = props;
  const { values, scale } = shading;
  const isLast = shading.kind === "last";
  const limit = isLast ? " in time" : isTimed ? " within 4 hours" : "";
  const said = isLast ? clock : duration;
  const origin = city.indexOf(view.from.value);
  const others = city.byImportance.filter((station) => station !== origin);
  const reached = others
    .filter((station) => values[station] !== UNREACHABLE)
    .sort((a, b) => (isLast ? values[a] - values[b] : values[b] - values[a]));
  if (reached.length === 0)
    return <p class="notice">No other station can be reached from here{limit}.</p>;

  const counts = scale.ticks.map(
    (_, band) => reached.filter((station) => scale.bandOf(values[station]) === band).length,
  );
  const unreached = others.length - reached.length;
  return (
    <>
      <section aria-label={`Stations by ${isLast ? "last departure" : "travel time"}`}>
        <p class="headline">
          <strong>{said(values[reached[Math.floor(reached.length / 2)]])}</strong>
          <span>
            {isLast ? "median last departure" : "median"}, to {plural(reached.length, "station")}
          </span>
        </p>
        <table class="bands">
          <tbody>
            {scale.ticks.map((tick, band) => (
              <tr key={tick}>
                <th scope="row">{isLast ? clockBand(scale, band) : timeBand(scale, band)}</th>
                <td>
                  <span
                    style={{
                      width: `${(80 * counts[band]) / Math.max(...counts)}%`,
                      backgroundColor: scale.colors[band],
                    }}
                  />
                  {formatCount(counts[band])}
                </td>
              </tr>
            ))}
          </tbody>
        </table>
        {unreached > 0 && (
          <p class="quiet">
            {plural(unreached, "station")} cannot be reached{limit}.
          </p>
        )}
      </section>
      <StationList
        city={city}
        title={isLast ? "First to be out of reach" : "Furthest away"}
        stations={reached
          .slice(0, FURTHEST_LISTED)
          .map((station) => ({ station, note: said(values[station]) }))}
        onChoose={(id) => navigate({ to: id })}
      />
    </>
  );
}

function timeBand({ ticks, unit }: Scale, band: number): string {
  return `${ticks[band]}${band + 1 < ticks.length ? `–${ticks[band + 1]}` : "+"} ${unit}`;
}

function clockBand({ ticks }: Scale, band: number): string {
  if (band === 0) return `Before ${clock(ticks[1])}`;
  if (band === ticks.length - 1) return `From ${clock(ticks[band])}`;
  return `${clock(ticks[band])}–${clock(ticks[band + 1])}`;
}
