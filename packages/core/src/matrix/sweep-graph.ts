import type { Movements } from "../movements.js";
import { type NetworkIndex, NONE } from "../network-index.js";
import { penalisedSecondsOf } from "../weights.js";
import { type ArcLists, ArcListsBuilder } from "./arc-lists.js";
import { runningOrder } from "./running-order.js";
import { Steps } from "./steps.js";

/** Seeds grow with the square of a folded stretch's length, so long ones keep a node now and then. */
const LONGEST_FOLD = 16;

/**
 * What the kernel sweeps. A node's label is the time at which a rider can set off along a section,
 * or along either of two twins. A section with at most one way onto it needs no node, and is folded
 * into the arcs that leave it. After the swept nodes comes a sink for each station.
 */
export interface SweepGraph {
  readonly sweptCount: number;
  /** The swept nodes as trains pass them, line after line. A node of twins comes twice. */
  readonly calls: readonly number[];
  /** The arcs into each node, sinks included. */
  readonly arcs: ArcLists;
  /** For each station, the nodes that a search from it starts at. */
  readonly seeds: ArcLists;
  /** In seconds, over arcs and seeds. */
  readonly heaviestArc: number;
}

/** A backward graph has every movement reversed: its sources are destinations. */
export function buildSweepGraph(
  index: NetworkIndex,
  movements: Movements,
  backward: boolean,
): SweepGraph {
  const { sectionCount, stationCount } = index;
  const order = runningOrder(movements, sectionCount);
  if (backward) order.reverse();
  const steps = new Steps(index, movements, backward);
  const nodes = chooseNodes(steps, order, stationCount);
  const arcs = arcsIntoNodes(steps, nodes, sectionCount);
  const seeds = seedsOfStations(steps, nodes, sectionCount, stationCount);
  return {
    sweptCount: nodes.ends.length - stationCount,
    calls: nodes.calls,
    arcs,
    seeds,
    heaviestArc: penalisedSecondsOf(Math.max(heaviest(arcs), heaviest(seeds))),
  };
}

interface Nodes {
  /** The section or station that each node stands for, and that section's twin or NONE. */
  readonly ends: number[];
  readonly twins: Int32Array;
  readonly calls: number[];
  readonly isFolded: Uint8Array;
  /** An end's own node; if folded, the node that leads to it (NONE if none does), and at what cost. */
  readonly node: Int32Array;
  readonly weight: Float64Array;
  readonly tieBreak: Float64Array;
}

function chooseNodes(steps: Steps, order: Int32Array, stationCount: number): Nodes {
  const sectionCount = order.length;
  const endCount = sectionCount + stationCount;
  const ends: number[] = [];
  const calls: number[] = [];
  const twins = new Int32Array(endCount).fill(NONE);
  const isFolded = new Uint8Array(endCount);
  const node = new Int32Array(endCount).fill(NONE);
  const weight = new Float64Array(endCount);
  const tieBreak = new Float64Array(endCount);
  // Sections not reached yet count as too deep, so that no fold can close a loop.
  const depth = new Uint8Array(sectionCount).fill(LONGEST_FOLD);
  const hasNodeToItself = (section: number): boolean =>
    depth[section] === 0 && twins[node[section]] === NONE;

  for (let position = 0; position < sectionCount; position++) {
    const section = order[position];
    let waysIn = 0;
    let way = NONE;
    for (let at = steps.into.first[section]; at < steps.into.first[section + 1]; at++) {
      if (steps.tail[steps.into.items[at]] >= sectionCount) continue;
      way = steps.into.items[at];
      waysIn++;
    }
    if (waysIn > 1 || (waysIn === 1 && depth[steps.tail[way]] === LONGEST_FOLD)) {
      const twin = steps.twinOf(section, hasNodeToItself);
      node[section] = twin === NONE ? ends.push(section) - 1 : node[twin];
      if (twin !== NONE) twins[node[twin]] = section;
      calls.push(node[section]);
      depth[section] = 0;
      continue;
    }
    isFolded[section] = 1;
    depth[section] = 1;
    if (waysIn === 0) continue;
    const before = steps.tail[way];
    node[section] = node[before];
    depth[section] = depth[before] + 1;
    weight[section] = weight[before] + steps.weight[way];
    tieBreak[section] = tieBreak[before] + steps.tieBreak[way];
  }
  for (let end = sectionCount; end < endCount; end++) node[end] = ends.push(end) - 1;
  return { ends, twins, calls, isFolded, node, weight, tieBreak };
}

/** Of several arcs between the same two nodes, only the best is kept. */
function arcsIntoNodes(steps: Steps, nodes: Nodes, sectionCount: number): ArcLists {
  const lists = new ArcListsBuilder(steps.tail.length);
  const latestArcFrom = new Int32Array(nodes.ends.length).fill(NONE);
  let firstArc = 0;
  const addStepsInto = (end: number): void => {
    for (let at = steps.into.first[end]; at < steps.into.first[end + 1]; at++) {
      const step = steps.into.items[at];
      const tail = steps.tail[step];
      const from = nodes.node[tail];
      if (tail >= sectionCount || from === NONE || from === nodes.node[end]) continue;
      const weight = nodes.weight[tail] + steps.weight[step];
      const tieBreak = nodes.tieBreak[tail] + steps.tieBreak[step];
      if (latestArcFrom[from] >= firstArc) lists.improve(latestArcFrom[from], weight, tieBreak);
      else latestArcFrom[from] = lists.add(from, weight, tieBreak);
    }
  };
  for (let node = 0; node < nodes.ends.length; node++) {
    addStepsInto(nodes.ends[node]);
    if (nodes.twins[node] !== NONE) addStepsInto(nodes.twins[node]);
    firstArc = lists.endList();
  }
  return lists.build();
}

function seedsOfStations(
  steps: Steps,
  nodes: Nodes,
  sectionCount: number,
  stationCount: number,
): ArcLists {
  const lists = new ArcListsBuilder(steps.tail.length);
  const follow = (end: number, weightSoFar: number, tieBreakSoFar: number): void => {
    for (let at = steps.outOf.first[end]; at < steps.outOf.first[end + 1]; at++) {
      const step = steps.outOf.items[at];
      const head = steps.head[step];
      const weight = weightSoFar + steps.weight[step];
      const tieBreak = tieBreakSoFar + steps.tieBreak[step];
      if (nodes.isFolded[head]) follow(head, weight, tieBreak);
      else lists.add(nodes.node[head], weight, tieBreak);
    }
  };
  for (let station = 0; station < stationCount; station++) {
    follow(sectionCount + station, 0, 0);
    lists.endList();
  }
  return lists.build();
}

function heaviest({ weight }: ArcLists): number {
  let most = 0;
  for (let arc = 0; arc < weight.length; arc++) if (weight[arc] > most) most = weight[arc];
  return most;
}
