import type { Grouping } from "../grouping.js";
import { visitEndSections, visitMereWalks } from "../journey-ends.js";
import type { PlaceWalks } from "../matrix/rows.js";
import { IMPOSSIBLE, type Link, type Prices } from "../movements.js";
import { type NetworkIndex, NONE } from "../network-index.js";
import { SECOND } from "../weights.js";
import type { Digraph } from "./digraph.js";
import { Dijkstra } from "./dijkstra.js";

/** A look at the destination only tightens the bound, and costs as much as it has arrivals. */
const MOST_LOOKS = 16;

/** A network expanded into a plain digraph. An arc's tag is its section, or NONE inside a station. */
export interface Expansion extends Digraph {
  readonly tag: Int32Array;
  /** For each section, the nodes that its arcs leave from and arrive at. */
  readonly startNodes: Grouping;
  readonly endNodes: Grouping;
}

/** One step of a path: riding a section, or (with `section` NONE) a movement on foot or on board. */
export interface Step {
  readonly section: number;
  readonly weight: number;
  readonly tieBreak: number;
}

/** The best way found to end at a destination. */
export interface Finish {
  /** Infinity where the search has found no way. */
  weight: number;
  tieBreak: number;
  /** The last section ridden; NONE on a journey of none. */
  section: number;
  /** The node that it is ridden from; NONE on a journey of one section or none. */
  node: number;
  /** The seconds of the last walk. */
  walk: number;
}

/**
 * Searches on an expansion, between stations or, given their walks, places.
 *
 * The first wait and the last walk depend on the section taken, which a shared node cannot tell.
 * So the sources are the nodes just after each possible first section, the targets are those just
 * before each possible last one, and journeys too short to have both are priced directly.
 */
export class Router {
  readonly expansion: Expansion;

  readonly #prices: Prices;
  readonly #places: PlaceWalks | undefined;
  readonly #search: Dijkstra;
  readonly #isTarget: Uint8Array;
  // The price of boarding each section first, and the sections that have one.
  readonly #openingWeight: Float64Array;
  readonly #openingTieBreak: Float64Array;
  readonly #opened: number[] = [];
  /** The seconds to each destination that is one walk from the origin, or none. */
  readonly #mereWalks = new Map<number, number>();
  /** After `explore`, the best arrival at each station that a walk to a place has asked for. */
  #arrivals: (Finish | undefined)[] | undefined;

  constructor(prices: Prices, expansion: Expansion, places?: PlaceWalks) {
    this.expansion = expansion;
    this.#prices = prices;
    this.#places = places;
    this.#search = new Dijkstra(expansion);
    this.#isTarget = new Uint8Array(expansion.first.length - 1);
    this.#openingWeight = new Float64Array(prices.index.sectionCount).fill(IMPOSSIBLE);
    this.#openingTieBreak = new Float64Array(prices.index.sectionCount);
  }

  /** The nodes that the latest search visited. */
  get visited(): number {
    return this.#search.visited;
  }

  /** The latest search's best path to each node. */
  get tree(): Pick<Dijkstra, "via" | "weight" | "tieBreak"> {
    return this.#search;
  }

  /** The section ridden into a source of the tree, from its negative `via`. */
  firstSection(via: number): number {
    return ~via;
  }

  /** The steps of the best path, or null. */
  route(origin: number, destination: number): Step[] | null {
    this.#startAt(origin);
    this.#markTargets(destination, 1);
    let limit = this.finishAt(destination).weight;
    let looksLeft = MOST_LOOKS;
    for (let node = 0; node !== NONE; ) {
      node = this.#search.visitNext(limit);
      if (node === NONE || !this.#isTarget[node] || looksLeft-- <= 0) continue;
      limit = this.finishAt(destination).weight;
    }
    this.#markTargets(destination, 0);
    const finish = this.finishAt(destination);
    return finish.weight === IMPOSSIBLE ? null : this.#stepsOf(finish);
  }

  /** Searches the whole graph, after which `finishAt` answers for any destination. */
  explore(origin: number): void {
    this.#startAt(origin);
    while (this.#search.visitNext(IMPOSSIBLE) !== NONE);
    if (this.#places?.egress) this.#arrivals = new Array(this.#prices.index.stationCount);
  }

  finishAt(destination: number): Finish {
    const best = noFinish();
    const egress = this.#places?.egress;
    if (egress) {
      for (let at = egress.first[destination]; at < egress.first[destination + 1]; at++) {
        const { weight, tieBreak, section, node } = this.#arrivalAt(egress.other[at]);
        keepBest(best, weight, tieBreak, section, node, egress.seconds[at]);
      }
    } else {
      for (const link of this.#prices.linksTo[destination]) this.#alight(link, best);
    }
    const walk = this.#mereWalks.get(destination);
    if (walk !== undefined) keepBest(best, 0, 0, NONE, NONE, walk);
    return best;
  }

  #arrivalAt(station: number): Finish {
    const known = this.#arrivals?.[station];
    if (known) return known;
    const best = noFinish();
    this.#alight(this.#prices.linksTo[station][0], best);
    if (this.#arrivals) this.#arrivals[station] = best;
    return best;
  }

  /** Tries each arrival at a link's start as the journey's last ride. */
  #alight(link: Link, best: Finish): void {
    const { arrivals, canAlight, sectionSeconds } = this.#prices.index;
    const { first, items } = this.expansion.startNodes;
    const { weight, tieBreak } = this.#search;
    for (let at = arrivals.first[link.from]; at < arrivals.first[link.from + 1]; at++) {
      const last = arrivals.items[at];
      if (!canAlight[last]) continue;
      const walk = this.#prices.endSeconds(link, last, NONE);
      const ride = sectionSeconds[last] * SECOND;
      keepBest(
        best,
        this.#openingWeight[last] + ride,
        this.#openingTieBreak[last],
        last,
        NONE,
        walk,
      );
      for (let slot = first[last]; slot < first[last + 1]; slot++) {
        const node = items[slot];
        keepBest(best, weight[node] + ride, tieBreak[node], last, node, walk);
      }
    }
  }

  #startAt(origin: number): void {
    const prices = this.#prices;
    const { first, items } = this.expansion.endNodes;
    for (const section of this.#opened.splice(0)) this.#openingWeight[section] = IMPOSSIBLE;
    this.#mereWalks.clear();
    this.#arrivals = undefined;
    this.#search.reset();
    visitMereWalks(prices, false, origin, this.#places?.direct, (destination, _, seconds) => {
      this.#mereWalks.set(
        destination,
        Math.min(seconds, this.#mereWalks.get(destination) ?? seconds),
      );
    });
    visitEndSections(prices, false, origin, this.#places?.access, (section, weight, tieBreak) => {
      if (weight >= this.#openingWeight[section]) return;
      this.#opened.push(section);
      this.#openingWeight[section] = weight;
      this.#openingTieBreak[section] = tieBreak;
      const ridden = weight + prices.index.sectionSeconds[section] * SECOND;
      for (let slot = first[section]; slot < first[section + 1]; slot++) {
        this.#search.offer(items[slot], ridden, tieBreak, ~section);
      }
    });
  }

  #markTargets(destination: number, mark: 0 | 1): void {
    const { first, items } = this.expansion.startNodes;
    visitEndSections(this.#prices, true, destination, this.#places?.egress, (last) => {
      for (let slot = first[last]; slot < first[last + 1]; slot++)
        this.#isTarget[items[slot]] = mark;
    });
  }

  #stepsOf({ section, node, walk }: Finish): Step[] {
    const { index } = this.#prices;
    const ending: Step = { section: NONE, weight: walk * SECOND, tieBreak: walk };
    const boarding = (first: number): Step[] => [
      { section: NONE, weight: this.#openingWeight[first], tieBreak: this.#openingTieBreak[first] },
      rideStep(index, first),
    ];
    if (section === NONE) return [ending];
    if (node === NONE) return [...boarding(section), ending];
    const { tag, weight, tieBreak } = this.expansion;
    const path = this.#search.pathTo(node);
    return [
      ...boarding(this.firstSection(path.source)),
      ...path.arcs.map((arc) => ({
        section: tag[arc],
        weight: weight[arc],
        tieBreak: tieBreak[arc],
      })),
      rideStep(index, section),
      ending,
    ];
  }
}

export function rideStep(index: NetworkIndex, section: number): Step {
  return { section, weight: index.sectionSeconds[section] * SECOND, tieBreak: 0 };
}

function noFinish(): Finish {
  return { weight: IMPOSSIBLE, tieBreak: 0, section: NONE, node: NONE, walk: 0 };
}

/** The weight and the tie-break are those before the last walk. */
function keepBest(
  best: Finish,
  weightSoFar: number,
  tieBreakSoFar: number,
  section: number,
  node: number,
  walk: number,
): void {
  const weight = weightSoFar + walk * SECOND;
  const tieBreak = tieBreakSoFar + walk;
  if (weight > best.weight || (weight === best.weight && tieBreak >= best.tieBreak)) return;
  best.weight = weight;
  best.tieBreak = tieBreak;
  best.section = section;
  best.node = node;
  best.walk = walk;
}
