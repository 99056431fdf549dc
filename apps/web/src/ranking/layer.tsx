import type { ClosureHarm } from "@aten-transit/core";
import { computed } from "@preact/signals";
import { interpolateMagma } from "d3-scale-chromatic";
import { amountScale } from "../analysis/amounts.js";
import { paintStretch, stretchAt, stretchesOf } from "../analysis/stretches.js";
import type { City } from "../city.js";
import { type Hop, hopKey } from "../layout/tracks.js";
import { addDot, CLOSED, type Frame, fill, stroke } from "../map/frame.js";
import type { Layer, Target } from "../map/layer.js";
import { scenario } from "../state/model.js";
import { city } from "../state/networks.js";
import { current } from "../state/resource.js";
import { Legend } from "../widgets/legend.js";
import { type Ranking, rankingWork, toggleRow } from "./state.js";
import { closedName, harmOf, lossOf, sectionName } from "./words.js";

const STATIONS_NAMED = 5;

/** The ranking, until something is closed: the map then shows the delays of that. */
export const closuresLayer = computed((): Layer | undefined => {
  const shown = city.value;
  if (!shown || !scenario.value) return rankingLayer.value;
  const { closeSections = [] } = scenario.value;
  const hops = closeSections.flatMap(({ from, to }) => stretchesOf(shown, from, to));
  return {
    over(frame) {
      for (const hop of hops) paintStretch(frame, hop, "#fff", 10);
      for (const hop of hops) paintStretch(frame, hop, CLOSED, 6);
    },
  };
});

const rankingLayer = computed((): Layer | undefined => {
  const [shown, ranking] = [city.value, current(rankingWork)];
  if (!shown || !ranking?.rows.length) return undefined;
  const { close, rows } = ranking;
  const worst = rows[0].efficiencyLoss;
  const ramp = (share: number): string => interpolateMagma(0.9 - 0.7 * share);
  const scale = amountScale([], ramp, { top: Math.max(0, 100 * worst), leastStep: 0.01 });
  const colorOf = (row: ClosureHarm): string =>
    scale.colors[scale.bandOf(100 * row.efficiencyLoss) ?? 0];
  const shareOf = (row: ClosureHarm): number =>
    worst > 0 ? Math.max(0, row.efficiencyLoss / worst) : 0;

  const stations = new Map(
    close === "stations" ? rows.toReversed().map((row) => [shown.indexOf(row.id) ?? 0, row]) : [],
  );
  const stretches = close === "stations" ? [] : stretchesIn(shown, ranking);
  const rowAt = ({ point, station }: Target): ClosureHarm | undefined =>
    stations.get(station ?? -1) ?? stretchAt(shown, stretches, point)?.row;

  return {
    fadesNetwork: true,
    featured: [...stations.keys()].slice(-STATIONS_NAMED).reverse(),
    over(frame: Frame) {
      const { context, spots, radius } = frame;
      for (const { hop, row } of stretches) {
        paintStretch(frame, hop, colorOf(row), 1 + (3 + radius) * shareOf(row));
      }
      for (const [station, row] of stations) {
        context.beginPath();
        addDot(context, spots[station], 0.6 * radius + (4 + radius) * shareOf(row));
        fill(context, colorOf(row));
        stroke(context, "#fff", 0.7);
      }
    },
    click(target) {
      const row = rowAt(target);
      if (row) toggleRow(close, row);
    },
    tip(target) {
      const row = rowAt(target);
      if (!row) return undefined;
      return (
        <>
          <strong>
            {close === "sections" ? sectionName(shown, row) : closedName(shown, ranking, row)}
          </strong>
          <span>
            Rank {rows.indexOf(row) + 1}, with {lossOf(row)} lost
          </span>
          <span class="quiet">{harmOf(ranking, row)}</span>
        </>
      );
    },
    legend: <Legend title="Efficiency lost if it is closed (%)" scale={scale} />,
  };
});

/** Each piece of track with the worst closure on it. The worst come last, to be drawn on top. */
function stretchesIn(shown: City, { rows }: Ranking): { hop: Hop; row: ClosureHarm }[] {
  const sectionsOfRoute = new Map<string, { from: string; to: string }[]>();
  for (const section of shown.network.sections) {
    for (const { id } of shown.routesOfLine.get(section.line) ?? []) {
      const sections = sectionsOfRoute.get(id) ?? [];
      sectionsOfRoute.set(id, sections);
      sections.push(section);
    }
  }
  const worst = new Map<string, { hop: Hop; row: ClosureHarm }>();
  for (const row of rows) {
    const { from, to } = row;
    const sections = from && to ? [{ from, to }] : (sectionsOfRoute.get(row.id) ?? []);
    for (const hop of sections.flatMap((one) => stretchesOf(shown, one.from, one.to))) {
      if (!worst.has(hopKey(...hop))) worst.set(hopKey(...hop), { hop, row });
    }
  }
  return [...worst.values()].reverse();
}
