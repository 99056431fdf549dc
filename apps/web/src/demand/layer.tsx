import { computed } from "@preact/signals";
import type { VNode } from "preact";
import { amount } from "../analysis/amounts.js";
import { paintStretch, stretchAt } from "../analysis/stretches.js";
import type { City } from "../city.js";
import { addDot, clamp, type Frame, fill, INK, stroke } from "../map/frame.js";
import type { Layer } from "../map/layer.js";
import { city } from "../state/networks.js";
import { type Loads, loads } from "./loads.js";

const LOAD = "#3b7dd8";
const INTERCHANGE = "#f2b134";
const INTERCHANGES_SHOWN = 10;
const INTERCHANGES_NAMED = 5;

const THINNEST = 0.5;
const LARGEST_RADIUS = 11;

const LEAST_SPACING_FOR_DOTS = 16;

/** In pixels at any zoom, so that the legend stays true. A dense network has less room. */
function widestIn({ drawing }: City): number {
  return clamp(400 * drawing.spacing, 9, 16);
}

export const demandLayer = computed((): Layer | undefined => {
  const [shown, found] = [city.value, loads.value];
  if (!shown || !found || found.stretches.length === 0) return undefined;
  return {
    fadesNetwork: true,
    featured: found.interchanges.slice(0, INTERCHANGES_NAMED).map(({ stations }) => stations[0]),
    over: (frame) => paintLoads(frame, found),
    tip({ point, station }) {
      const changing = found.interchanges.find(({ stations }) => stations.includes(station ?? -1));
      if (changing) {
        return (
          <>
            <strong>{shown.nameAt(changing.stations[0])}</strong>
            <span>Riders who change here: {amount(changing.riders)}</span>
          </>
        );
      }
      const stretch = stretchAt(shown, found.stretches, point);
      if (!stretch) return undefined;
      const [first, second] = stretch.hop.map(shown.nameAt);
      return (
        <>
          <strong>
            {first} – {second}
          </strong>
          <span>
            {amount(stretch.forward)} towards {second}
          </span>
          <span>
            {amount(stretch.riders - stretch.forward)} towards {first}
          </span>
        </>
      );
    },
    legend: <LoadLegend {...found} widest={widestIn(shown)} />,
  };
});

function paintLoads(frame: Frame, { stretches, interchanges }: Loads): void {
  const { context, spots } = frame;
  const widest = widestIn(frame.scene.city);
  for (const { hop, riders } of stretches) {
    paintStretch(frame, hop, LOAD, Math.max(THINNEST, (widest * riders) / stretches[0].riders));
  }
  if (frame.spacing >= LEAST_SPACING_FOR_DOTS) {
    context.beginPath();
    for (const station of frame.shown) addDot(context, spots[station], 2);
    stroke(context, INK, 1.5);
    fill(context, "#fff");
  }
  for (const { stations, riders } of interchanges.slice(0, INTERCHANGES_SHOWN)) {
    context.beginPath();
    addDot(
      context,
      spots[stations[0]],
      LARGEST_RADIUS * Math.sqrt(riders / interchanges[0].riders),
    );
    fill(context, INTERCHANGE);
    stroke(context, INK, 1);
  }
}

function LoadLegend({ stretches, interchanges, widest }: Loads & { widest: number }): VNode {
  const most = stretches[0].riders;
  const samples = [most / 10, most / 3, most * 0.9].map((load) => Number(load.toPrecision(1)));
  return (
    <figure class="legend card loads">
      <figcaption>
        Riders <span class="quiet">(all lines, both ways)</span>
      </figcaption>
      <ul>
        {samples.map((riders) => (
          <li key={riders}>
            <i style={{ height: `${(widest * riders) / most}px`, background: LOAD }} />
            {amount(riders)}
          </li>
        ))}
        {interchanges.length > 0 && (
          <li>
            <i class="disc" style={{ background: INTERCHANGE }} />
            Most transfers
          </li>
        )}
      </ul>
    </figure>
  );
}
