import { type Grouping, groupByKey } from "../grouping.js";
import type { Movements } from "../movements.js";
import { type NetworkIndex, NONE } from "../network-index.js";
import { Turns } from "../turns.js";
import { penalisedSecondsOf, SECOND } from "../weights.js";
import { runningOrder } from "./running-order.js";

/** Seeds grow with the square of a folded stretch's length, so long ones keep a node now and then. */
const LONGEST_FOLD = 16;

/** List `i` has the arcs `first[i]` to `first[i + 1] - 1`, each with the node at its other end. */
export interface ArcLists {
  readonly first: Int32Array;
  readonly node: Int32Array;
  readonly weight: Float64Array;
  readonly tieBreak: Float64Array;
}

/**
 * What the kernel sweeps: a node for each section, whose label is the time at its far end, and an
 * arc for each movement. Pointless turns are dropped, and a section with at most one way into it
 * is folded into the arcs that leave it. After the swept nodes comes a sink for each station.
 */
export interface SweepGraph {
  readonly sweptCount: number;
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
  const steps = usefulSteps(index, movements, backward);
  const folds = foldSections(steps, order, stationCount);
  const arcs = arcsIntoNodes(steps, folds, sectionCount);
  const seeds = seedsOfStations(steps, folds, sectionCount, stationCount);
  const sweptCount = folds.kept.length - stationCount;
  return {
    sweptCount,
    arcs,
    seeds,
    heaviestArc: penalisedSecondsOf(Math.max(heaviest(arcs), heaviest(seeds))),
  };
}

/** Movements in the direction of the sweep, each with the ride that follows it added on. */
interface Steps {
  readonly tail: Int32Array;
  readonly head: Int32Array;
  readonly weight: Float64Array;
  readonly tieBreak: Float64Array;
  readonly into: Grouping;
  readonly outOf: Grouping;
}

function usefulSteps(index: NetworkIndex, movements: Movements, backward: boolean): Steps {
  const { sectionCount, stationCount, sectionSeconds } = index;
  const turns = new Turns(index, movements);
  const tails = new Int32Array(movements.tail.length);
  const heads = new Int32Array(tails.length);
  const weight = new Float64Array(tails.length);
  const tieBreak = new Float64Array(tails.length);
  let count = 0;
  for (let movement = 0; movement < tails.length; movement++) {
    const from = movements.tail[movement];
    const to = movements.head[movement];
    const price = movements.weight[movement];
    if (turns.retraces(from, to) && turns.isPointless(from, to, price)) continue;
    const head = backward ? from : to;
    tails[count] = backward ? to : from;
    heads[count] = head;
    weight[count] = price + (head < sectionCount ? sectionSeconds[head] * SECOND : 0);
    tieBreak[count++] = movements.tieBreak[movement];
  }
  const tail = tails.subarray(0, count);
  const head = heads.subarray(0, count);
  const endCount = sectionCount + stationCount;
  const [into, outOf] = [groupByKey(head, endCount), groupByKey(tail, endCount)];
  return { tail, head, weight, tieBreak, into, outOf };
}

interface Folds {
  /** The ends that stay nodes, in node order: sections, then stations. */
  readonly kept: number[];
  readonly isFolded: Uint8Array;
  /** An end's own node; if folded, the node that leads to it (NONE if none does), and at what cost. */
  readonly node: Int32Array;
  readonly weight: Float64Array;
  readonly tieBreak: Float64Array;
}

function foldSections(steps: Steps, order: Int32Array, stationCount: number): Folds {
  const sectionCount = order.length;
  const endCount = sectionCount + stationCount;
  const kept: number[] = [];
  const isFolded = new Uint8Array(endCount);
  const node = new Int32Array(endCount).fill(NONE);
  const weight = new Float64Array(endCount);
  const tieBreak = new Float64Array(endCount);
  // Sections not reached yet count as too deep, so that no fold can close a loop.
  const depth = new Uint8Array(sectionCount).fill(LONGEST_FOLD);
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
      node[section] = kept.push(section) - 1;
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
  for (let end = sectionCount; end < endCount; end++) node[end] = kept.push(end) - 1;
  return { kept, isFolded, node, weight, tieBreak };
}

function arcsIntoNodes(steps: Steps, folds: Folds, sectionCount: number): ArcLists {
  const lists = new ArcListsBuilder(folds.kept.length, steps.tail.length);
  for (const end of folds.kept) {
    for (let at = steps.into.first[end]; at < steps.into.first[end + 1]; at++) {
      const step = steps.into.items[at];
      const tail = steps.tail[step];
      if (tail >= sectionCount || folds.node[tail] === NONE) continue;
      const weight = folds.weight[tail] + steps.weight[step];
      lists.add(folds.node[tail], weight, folds.tieBreak[tail] + steps.tieBreak[step]);
    }
    lists.endList();
  }
  return lists.build();
}

function seedsOfStations(
  steps: Steps,
  folds: Folds,
  sectionCount: number,
  stationCount: number,
): ArcLists {
  const lists = new ArcListsBuilder(stationCount, steps.tail.length);
  const follow = (end: number, weightSoFar: number, tieBreakSoFar: number): void => {
    for (let at = steps.outOf.first[end]; at < steps.outOf.first[end + 1]; at++) {
      const step = steps.outOf.items[at];
      const head = steps.head[step];
      const weight = weightSoFar + steps.weight[step];
      const tieBreak = tieBreakSoFar + steps.tieBreak[step];
      if (folds.isFolded[head]) follow(head, weight, tieBreak);
      else lists.add(folds.node[head], weight, tieBreak);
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

class ArcListsBuilder {
  readonly #first: Int32Array;
  #node: Int32Array;
  #weight: Float64Array;
  #tieBreak: Float64Array;
  #listCount = 0;
  #arcCount = 0;

  constructor(listCount: number, likelyArcCount: number) {
    this.#first = new Int32Array(listCount + 1);
    this.#node = new Int32Array(likelyArcCount + 1);
    this.#weight = new Float64Array(likelyArcCount + 1);
    this.#tieBreak = new Float64Array(likelyArcCount + 1);
  }

  add(node: number, weight: number, tieBreak: number): void {
    if (this.#arcCount === this.#node.length) {
      this.#node = copyInto(new Int32Array(2 * this.#arcCount), this.#node);
      this.#weight = copyInto(new Float64Array(2 * this.#arcCount), this.#weight);
      this.#tieBreak = copyInto(new Float64Array(2 * this.#arcCount), this.#tieBreak);
    }
    this.#node[this.#arcCount] = node;
    this.#weight[this.#arcCount] = weight;
    this.#tieBreak[this.#arcCount++] = tieBreak;
  }

  endList(): void {
    this.#first[++this.#listCount] = this.#arcCount;
  }

  build(): ArcLists {
    return {
      first: this.#first,
      node: this.#node.subarray(0, this.#arcCount),
      weight: this.#weight.subarray(0, this.#arcCount),
      tieBreak: this.#tieBreak.subarray(0, this.#arcCount),
    };
  }
}

function copyInto<Target extends Int32Array | Float64Array>(
  target: Target,
  source: Target,
): Target {
  target.set(source);
  return target;
}
