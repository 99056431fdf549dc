import { UNREACHABLE } from "@aten-transit/core";
import { formatCount, plural } from "@aten-transit/core/text";
import type { VNode } from "preact";
import type { City } from "../city.js";
import type { Shading } from "../map/scene.js";
import { navigate, view } from "../state/view.js";
import { StationList } from "../widgets/station-list.js";
import { duration } from "../words.js";

const FURTHEST_LISTED = 3;

/** What the map's colours say, in numbers. */
export function Reach({ city, shading }: { city: City; shading: Shading }): VNode {
  const { values, scale } = shading;
  const origin = city.indexOf(view.from.value);
  const others = city.byImportance.filter((station) => station !== origin);
  const reached = others
    .filter((station) => values[station] !== UNREACHABLE)
    .sort((a, b) => values[b] - values[a]);
  if (reached.length === 0) return <p class="notice">No other station can be reached from here.</p>;

  const counts = scale.ticks.map(
    (_, band) => reached.filter((station) => scale.bandOf(values[station]) === band).length,
  );
  const unreached = others.length - reached.length;
  return (
    <>
      <section aria-label="Stations by travel time">
        <p class="headline">
          <strong>{duration(values[reached[Math.floor(reached.length / 2)]])}</strong>
          <span>median, to {plural(reached.length, "station")}</span>
        </p>
        <table class="bands">
          <tbody>
            {scale.ticks.map((tick, band) => (
              <tr key={tick}>
                <th scope="row">
                  {band + 1 < counts.length ? `${tick}–${scale.ticks[band + 1]}` : `${tick}+`}{" "}
                  {scale.unit}
                </th>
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
        {unreached > 0 && <p class="quiet">{plural(unreached, "station")} cannot be reached.</p>}
      </section>
      <StationList
        city={city}
        title="Furthest away"
        stations={reached
          .slice(0, FURTHEST_LISTED)
          .map((station) => ({ station, note: duration(values[station]) }))}
        onChoose={(id) => navigate({ to: id })}
      />
    </>
  );
}
