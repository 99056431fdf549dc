import { ArcLists } from "../arc-lists.js";
import type { ChangeGraph } from "../changes/change-graph.js";
import { type Grouping, groupByKey, groupSize } from "../grouping.js";
import { NONE } from "../network-index.js";
import { type Chains, findChains } from "./chains.js";

/** A label costs about as much to keep as this many more arcs do. */
const LABEL_COST = 2;

/** A hub with more sources keeps its label, which bounds how often an arc can be copied. */
const MOST_STAND_INS = 8;
const KEPT = -2;

/** A label that more sections feed than this is not looked at for changes that never help. */
const MOST_FEEDERS_CHECKED = 3;

/**
 * What the kernel sweeps. Riders are carried along chains in registers, so a section needs no label
 * in memory. Labels are for the hubs of the change graph that are worth keeping, and for the
 * sections that riders leave their chain from without getting off.
 */
export interface SweepGraph {
  readonly labelCount: number;
  readonly chains: Chains;
  /** For each position in the chains, the labels that board its section and those that it feeds. */
  readonly boardings: ArcLists;
  readonly alightings: ArcLists;
  /** The labels that are fed by other labels, each with its list, in an order that needs one pass. */
  readonly gathered: readonly number[];
  readonly gathers: ArcLists;
}

/** Says whether no best journey goes from one section to another by a change of this weight. */
export type IsPointless = (from: number, to: number, weight: number) => boolean;

export function buildSweepGraph(
  changes: ChangeGraph,
  sectionCount: number,
  isPointless: IsPointless,
): SweepGraph {
  const chains = findChains(changes, sectionCount);
  const reducer = new Reducer(changes, chains, isPointless);
  const boardings = new ArcLists(2 * sectionCount);
  for (const section of chains.sectionAt) reducer.listSources(section, boardings);
  const gathers = new ArcLists(sectionCount);
  const gathered: number[] = [];
  const unordered = new ArcLists(sectionCount);
  const isUsed = new Uint8Array(changes.nodeCount);
  const use = (node: number): void => {
    if (isUsed[node]) return;
    isUsed[node] = 1;
    if (node < sectionCount || !reducer.isGathered(node)) return;
    const list = unordered.count;
    reducer.listSources(node, unordered);
    for (let at = unordered.first[list]; at < unordered.first[list + 1]; at++)
      use(unordered.node[at]);
    gathers.addAll(unordered, list, 0);
    gathers.endList();
    gathered.push(node);
  };
  for (const node of boardings.nodes) use(node);

  // Labels are numbered as the chains feed them, so that a ride writes to memory in order.
  const labelOf = new Int32Array(changes.nodeCount).fill(NONE);
  let labelCount = 0;
  const label = (node: number): number => {
    if (labelOf[node] === NONE) labelOf[node] = labelCount++;
    return labelOf[node];
  };
  const alightings = new ArcLists(sectionCount);
  const { first, items } = reducer.outOf;
  for (const section of chains.sectionAt) {
    if (isUsed[section]) alightings.add(label(section), 0, 0);
    for (let at = first[section]; at < first[section + 1]; at++) {
      const hub = changes.head[items[at]];
      if (hub < sectionCount || !isUsed[hub]) continue;
      alightings.add(label(hub), changes.weight[items[at]], changes.tieBreak[items[at]]);
    }
    alightings.endList();
  }
  for (const nodes of [gathered, gathers.nodes, boardings.nodes]) {
    for (let at = 0; at < nodes.length; at++) nodes[at] = label(nodes[at]);
  }
  return { labelCount, chains, boardings, alightings, gathered, gathers };
}

/** Replaces the hubs that are not worth a label by the arcs that lead to them. */
class Reducer {
  readonly outOf: Grouping;

  readonly #changes: ChangeGraph;
  readonly #chains: Chains;
  readonly #isPointless: IsPointless;
  readonly #sectionCount: number;
  readonly #into: Grouping;
  readonly #isFedBySections: Uint8Array;
  /** For each hub, how many labels stand in for it: NONE until known, and KEPT if it has its own. */
  readonly #standIns: Int32Array;
  // The sources found for the node in hand, with the best price of each.
  readonly #found: number[] = [];
  readonly #weight: Float64Array;
  readonly #tieBreak: Float64Array;

  constructor(changes: ChangeGraph, chains: Chains, isPointless: IsPointless) {
    const { nodeCount, tail, head } = changes;
    this.#changes = changes;
    this.#chains = chains;
    this.#isPointless = isPointless;
    this.#sectionCount = chains.next.length;
    this.#into = groupByKey(head, nodeCount);
    this.outOf = groupByKey(tail, nodeCount);
    this.#isFedBySections = new Uint8Array(nodeCount);
    for (let arc = 0; arc < tail.length; arc++) {
      if (tail[arc] < this.#sectionCount) this.#isFedBySections[head[arc]] = 1;
    }
    this.#standIns = new Int32Array(nodeCount).fill(NONE);
    this.#weight = new Float64Array(nodeCount).fill(Number.POSITIVE_INFINITY);
    this.#tieBreak = new Float64Array(nodeCount);
  }

  isGathered(hub: number): boolean {
    const { first, items } = this.#into;
    for (let at = first[hub]; at < first[hub + 1]; at++) {
      if (this.#changes.tail[items[at]] >= this.#sectionCount) return true;
    }
    return false;
  }

  /** Adds the list of the labelled nodes that lead to a node, but for the sections that feed a hub. */
  listSources(node: number, lists: ArcLists): void {
    this.#follow(node, 0, 0);
    for (const source of this.#found) {
      const weight = this.#weight[source];
      this.#weight[source] = Number.POSITIVE_INFINITY;
      if (node < this.#sectionCount && this.#neverHelps(source, node, weight)) continue;
      lists.add(source, weight, this.#tieBreak[source]);
    }
    this.#found.length = 0;
    lists.endList();
  }

  #follow(node: number, weightSoFar: number, tieBreakSoFar: number): void {
    const { first, items } = this.#into;
    const changes = this.#changes;
    for (let at = first[node]; at < first[node + 1]; at++) {
      const tail = changes.tail[items[at]];
      const weight = weightSoFar + changes.weight[items[at]];
      const tieBreak = tieBreakSoFar + changes.tieBreak[items[at]];
      if (tail < this.#sectionCount) {
        if (node >= this.#sectionCount || this.#chains.next[tail] === node) continue;
      } else if (this.#countStandIns(tail) !== KEPT) {
        this.#follow(tail, weight, tieBreak);
        continue;
      }
      const known = this.#weight[tail];
      if (weight > known || (weight === known && tieBreak >= this.#tieBreak[tail])) continue;
      if (known === Number.POSITIVE_INFINITY) this.#found.push(tail);
      this.#weight[tail] = weight;
      this.#tieBreak[tail] = tieBreak;
    }
  }

  #countStandIns(hub: number): number {
    if (this.#standIns[hub] !== NONE) return this.#standIns[hub];
    let count = KEPT;
    if (!this.#isFedBySections[hub]) {
      const { first, items } = this.#into;
      let sources = 0;
      for (let at = first[hub]; at < first[hub + 1]; at++) {
        const standIns = this.#countStandIns(this.#changes.tail[items[at]]);
        sources += standIns === KEPT ? 1 : standIns;
      }
      const targets = groupSize(this.outOf, hub);
      const isSmall = sources <= MOST_STAND_INS;
      if (isSmall && sources * targets <= sources + targets + LABEL_COST) count = sources;
    }
    this.#standIns[hub] = count;
    return count;
  }

  /** Whether everyone in a hub either rides on to the section for free, or would turn in vain. */
  #neverHelps(hub: number, section: number, weight: number): boolean {
    if (hub < this.#sectionCount || groupSize(this.#into, hub) > MOST_FEEDERS_CHECKED) return false;
    const { first, items } = this.#into;
    for (let at = first[hub]; at < first[hub + 1]; at++) {
      const feeder = this.#changes.tail[items[at]];
      if (feeder >= this.#sectionCount) return false;
      if (this.#chains.next[feeder] === section) continue;
      if (!this.#isPointless(feeder, section, this.#changes.weight[items[at]] + weight))
        return false;
    }
    return true;
  }
}
