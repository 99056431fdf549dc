import { ArcLists } from "../arc-lists.js";
import type { Grouping } from "../grouping.js";
import type { Prices } from "../movements.js";
import { NONE } from "../network-index.js";
import { SECOND, WAIT_SECOND } from "../weights.js";
import { DepartureList, mix } from "./departure-list.js";
import { priceRow, type Range, type Reach, type Row } from "./rows.js";

/**
 * The movements between sections, as a graph whose size follows the sections and the rules.
 * Arrivals whose changes all cost the same meet in one hub, departures likewise, and only hubs are
 * joined. The cheapest path from an arrival to a departure costs exactly what that movement does.
 *
 * Nodes below `sectionCount` are sections: as a tail its arrival, as a head its departure. The rest
 * are hubs, and no path through hubs comes back to one.
 */
export interface ChangeGraph {
  readonly nodeCount: number;
  readonly tail: Int32Array;
  readonly head: Int32Array;
  readonly weight: Float64Array;
  readonly tieBreak: Float64Array;
}

/** Of the stations that are `isWanted`, which must hold alike for any two that a change joins. */
export function buildChangeGraph(
  prices: Prices,
  isWanted: (station: number) => boolean = () => true,
): ChangeGraph {
  const builder = new Builder(prices);
  for (let station = 0; station < prices.index.stationCount; station++) {
    if (isWanted(station)) builder.addArrivalsAt(station);
  }
  builder.joinClasses();
  const { nodeCount, tails, arcs } = builder;
  const { nodes: head, weight, tieBreak } = arcs;
  return { nodeCount, tail: new Int32Array(tails), head, weight, tieBreak };
}

interface ArrivalClass {
  readonly hub: number;
  readonly changes: readonly Range[];
}

class Builder {
  nodeCount: number;
  readonly tails: number[] = [];
  readonly arcs: ArcLists;

  readonly #prices: Prices;
  readonly #lists: (DepartureList | undefined)[];
  readonly #classes: ArrivalClass[] = [];
  /** The classes of the station in hand, by a hash of their changes. */
  readonly #classByHash = new Map<number, ArrivalClass>();
  // Scratch for the station in hand: its sections by run, and the lines that its rules name.
  readonly #arriving: number[][];
  readonly #leaving: number[][];
  readonly #namedAt: Int32Array;

  constructor(prices: Prices) {
    this.#prices = prices;
    this.#lists = new Array(prices.index.stationCount).fill(undefined);
    this.arcs = new ArcLists(5 * prices.index.sectionCount);
    this.#namedAt = new Int32Array(prices.index.lineCount).fill(NONE);
    this.#arriving = Array.from({ length: prices.index.runCount }, (): number[] => []);
    this.#leaving = this.#arriving.map((): number[] => []);
    this.nodeCount = prices.index.sectionCount;
  }

  addArrivalsAt(station: number): void {
    const prices = this.#prices;
    const { arrivals, departures, sectionLine, sectionRun, canAlight } = prices.index;
    // Not `map`: V8 changes its kind of array once it is hot, and would compile `priceRow` twice.
    const reaches: Reach[] = [];
    for (const link of prices.linksFrom[station]) {
      for (const { fromLine } of link.rules)
        if (fromLine !== NONE) this.#namedAt[fromLine] = station;
      const list = this.#listAt(link.to);
      reaches.push({ link, departures: list, bands: list.bandsOn(link) });
    }
    this.#classByHash.clear();
    const arrivingRuns = this.#groupByRun(arrivals, station, this.#arriving);
    const leavingRuns = this.#groupByRun(departures, station, this.#leaving);

    let unnamed: Row | undefined;
    for (const sections of arrivingRuns) {
      const first = sections[0];
      const run = sectionRun[first];
      const isNamed = this.#namedAt[sectionLine[first]] === station;
      if (!isNamed) unnamed ??= priceRow(prices, reaches, NONE);
      const row = (isNamed ? undefined : unnamed) ?? priceRow(prices, reaches, first);

      const onward = this.#leaving[run];
      const waysOn = onward.length + row.stays.length;
      let onBoard = sections;
      if (sections.length * waysOn > sections.length + waysOn) {
        onBoard = [this.nodeCount++];
        for (const section of sections) this.#add(section, onBoard[0], 0, 0);
      }
      for (const tail of onBoard) {
        for (const leaving of onward) this.#add(tail, leaving, 0, 0);
        for (const { leaving, weight } of row.stays) this.#add(tail, leaving, weight, 0);
      }

      for (const section of sections) {
        if (!canAlight[section] || row.changes.length === 0) continue;
        if (row.hub === NONE) row.hub = this.#hubOf(row.changes);
        this.#add(section, row.hub, 0, 0);
      }
    }
    for (const sections of arrivingRuns) sections.length = 0;
    for (const sections of leavingRuns) sections.length = 0;
  }

  /** Departures that no range parts are a class. Ranges of several classes go through a tree. */
  joinClasses(): void {
    const { first, items } = this.#prices.index.departures;
    // A station's positions are followed by one more place, for the end of its last range.
    const isCut = new Uint8Array(items.length + this.#lists.length);
    for (const { changes } of this.#classes) {
      for (const { station, start, end } of changes) {
        isCut[first[station] + station + start] = 1;
        isCut[first[station] + station + end] = 1;
      }
    }
    const trees = this.#lists.map((list, station): Tree => {
      const sections = list?.sections ?? [];
      const bounds: number[] = [];
      for (let position = 0; position <= sections.length; position++) {
        if (isCut[first[station] + station + position]) bounds.push(position);
      }
      return { sections, bounds, hubs: new Array(4 * bounds.length).fill(NONE) };
    });
    for (const { hub, changes } of this.#classes) {
      for (const range of changes) {
        const tree = trees[range.station];
        this.#cover(hub, range, tree, 1, 0, tree.bounds.length - 1);
      }
    }
  }

  /** Joins a hub to the fewest tree nodes that make up a range. `node` has the classes `low` to `high - 1`. */
  #cover(from: number, range: Range, tree: Tree, node: number, low: number, high: number): void {
    const { start, end, seconds } = range;
    if (end <= tree.bounds[low] || tree.bounds[high] <= start) return;
    if (start <= tree.bounds[low] && tree.bounds[high] <= end) {
      const to = this.#treeHub(tree, node, low, high);
      this.#add(from, to, this.#prices.changeWeight(seconds), seconds);
      return;
    }
    const middle = (low + high) >> 1;
    this.#cover(from, range, tree, 2 * node, low, middle);
    this.#cover(from, range, tree, 2 * node + 1, middle, high);
  }

  #treeHub(tree: Tree, node: number, low: number, high: number): number {
    if (tree.hubs[node] !== NONE) return tree.hubs[node];
    const hub = this.nodeCount++;
    tree.hubs[node] = hub;
    if (high - low > 1) {
      const middle = (low + high) >> 1;
      this.#add(hub, this.#treeHub(tree, 2 * node, low, middle), 0, 0);
      this.#add(hub, this.#treeHub(tree, 2 * node + 1, middle, high), 0, 0);
      return hub;
    }
    for (let position = tree.bounds[low]; position < tree.bounds[high]; position++) {
      const section = tree.sections[position];
      if (!this.#prices.index.canBoard[section]) continue;
      const wait = this.#prices.waitAfterChange(section);
      this.#add(hub, section, wait * SECOND, wait * WAIT_SECOND);
    }
    return hub;
  }

  #hubOf(changes: readonly Range[]): number {
    let hash = 0;
    for (const { station, start, end, seconds } of changes) {
      hash = mix(mix(mix(mix(hash, station), start), end), seconds);
    }
    const known = this.#classByHash.get(hash);
    if (known && areEqual(known.changes, changes)) return known.hub;
    const created = { hub: this.nodeCount++, changes };
    this.#classByHash.set(hash, created);
    this.#classes.push(created);
    return created.hub;
  }

  #groupByRun({ first, items }: Grouping, station: number, byRun: number[][]): number[][] {
    const groups: number[][] = [];
    for (let at = first[station]; at < first[station + 1]; at++) {
      const run = this.#prices.index.sectionRun[items[at]];
      if (byRun[run].push(items[at]) === 1) groups.push(byRun[run]);
    }
    return groups;
  }

  #listAt(station: number): DepartureList {
    this.#lists[station] ??= new DepartureList(this.#prices, station);
    return this.#lists[station];
  }

  #add(tail: number, head: number, weight: number, tieBreak: number): void {
    this.tails.push(tail);
    this.arcs.add(head, weight, tieBreak);
  }
}

/** A binary tree over one station's classes of departures, with a hub for each node in use. */
interface Tree {
  readonly sections: readonly number[];
  /** Class `c` has the positions `bounds[c]` to `bounds[c + 1] - 1`. */
  readonly bounds: readonly number[];
  readonly hubs: number[];
}

function areEqual(a: readonly Range[], b: readonly Range[]): boolean {
  const isSame = ({ station, start, end, seconds }: Range, at: number): boolean =>
    station === b[at].station &&
    start === b[at].start &&
    end === b[at].end &&
    seconds === b[at].seconds;
  return a.length === b.length && a.every(isSame);
}
