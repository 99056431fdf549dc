import type { Grouping } from "../grouping.js";
import { listMovements } from "../movement-table.js";
import type { Prices } from "../movements.js";
import { type NetworkIndex, NONE } from "../network-index.js";
import { DigraphBuilder } from "../search/digraph.js";
import type { Expansion } from "../search/router.js";
import { Turns } from "../turns.js";
import { SECOND } from "../weights.js";
import { layOutByClasses } from "./classes.js";
import { type Layout, Planner, type Ports } from "./layout.js";
import { MOST_SECTIONS_PROVED, Prover } from "./proof.js";
import { findInterchanges, findStops, paperForm, type Stop } from "./stops.js";

export interface Aten extends Expansion {
  /** The lines at each station, with the form that each took. */
  readonly stopsAtStation: Stop[][];
}

/** Which interchanges take the paper's forms: those where that is exact, all of them, or none. */
export type PaperForms = "exact" | "asPrinted" | "none";

/**
 * The adaptive topology expansion (arXiv:2403.01826, section 3.1). In a small interchange each line
 * starts in the paper's form, and becomes directed if it lets riders cheat. The paper's forms have
 * an arc for each pair of lines, so a large interchange is directed from the start.
 */
export function buildAten(prices: Prices, paperForms: PaperForms): Aten {
  const { index } = prices;
  const stops = findStops(index);
  const isSmall = (interchange: Stop[]): boolean =>
    interchange.reduce((sum, stop) => sum + sectionsOf(stop), 0) <= MOST_SECTIONS_PROVED;
  const inPaperForms = findInterchanges(prices, stops).filter(
    (interchange) => paperForms === "asPrinted" || (paperForms === "exact" && isSmall(interchange)),
  );
  const hasPaperForms = new Uint8Array(index.stationCount);
  for (const { station } of inPaperForms.flat()) hasPaperForms[station] = 1;
  const movements = listMovements(prices, (station) => hasPaperForms[station] === 1);
  const planner = new Planner(index, movements, stops);
  const prover = new Prover(movements, planner, new Turns(prices));

  function exactLayout(interchange: Stop[], firstNode: number): Layout {
    for (const stop of interchange) {
      stop.form = paperForm(stop, stops, movements);
      // With few sections for its neighbours, as on a one-way line, directed is the smaller form.
      if (stop.form === "split" && sectionsOf(stop) <= neighboursOf(index, stop))
        stop.form = "directed";
    }
    for (;;) {
      const layout = planner.layOut(interchange, firstNode);
      const culprit = prover.findCulprit(interchange, layout);
      if (!culprit) return layout;
      culprit.form = "directed";
    }
  }

  function printedLayout(interchange: Stop[], firstNode: number): Layout {
    for (const stop of interchange) stop.form = paperForm(stop, stops, movements);
    return planner.layOut(interchange, firstNode);
  }

  const arcs = new DigraphBuilder();
  let nodeCount = 0;
  for (const interchange of inPaperForms) {
    const layout = (paperForms === "asPrinted" ? printedLayout : exactLayout)(
      interchange,
      nodeCount,
    );
    nodeCount += layout.owners.length;
    for (const { tail, head, movement } of layout.arcs) {
      arcs.add(tail, head, movements.weight[movement], movements.tieBreak[movement], NONE);
    }
  }

  const isDirected = (station: number): boolean =>
    !hasPaperForms[station] && stops.atStation[station].length > 0;
  nodeCount = layOutByClasses(prices, isDirected, planner, arcs, nodeCount);

  // A section joins every node that it may leave from to every node that it may arrive at.
  const startNodes = nodesBySection(planner.start);
  const endNodes = nodesBySection(planner.end);
  for (let section = 0; section < index.sectionCount; section++) {
    const weight = index.sectionSeconds[section] * SECOND;
    for (let from = startNodes.first[section]; from < startNodes.first[section + 1]; from++) {
      for (let to = endNodes.first[section]; to < endNodes.first[section + 1]; to++) {
        arcs.add(startNodes.items[from], endNodes.items[to], weight, 0, section);
      }
    }
  }
  return { ...arcs.build(nodeCount), startNodes, endNodes, stopsAtStation: stops.atStation };
}

function sectionsOf({ arrivals, departures }: Stop): number {
  return arrivals.length + departures.length;
}

function neighboursOf(index: NetworkIndex, { arrivals, departures }: Stop): number {
  const neighbours = new Set<number>();
  for (const section of arrivals) neighbours.add(index.sectionFrom[section]);
  for (const section of departures) neighbours.add(index.sectionTo[section]);
  return neighbours.size;
}

function nodesBySection({ platform, through }: Ports): Grouping {
  const first = new Int32Array(platform.length + 1);
  const items = new Int32Array(2 * platform.length);
  let count = 0;
  for (let section = 0; section < platform.length; section++) {
    items[count++] = platform[section];
    if (through[section] !== NONE) items[count++] = through[section];
    first[section + 1] = count;
  }
  return { first, items };
}
