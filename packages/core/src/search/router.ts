import type { Grouping } from "../grouping.js";
import type { Movements } from "../movements.js";
import { type NetworkIndex, NONE } from "../network-index.js";
import { SECOND } from "../weights.js";
import type { Digraph } from "./digraph.js";
import { Dijkstra } from "./dijkstra.js";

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
interface Finish {
  weight: number;
  tieBreak: number;
  /** The last movement. */
  ending: number;
  /** The node that the last section is ridden from; NONE on a journey of one section or none. */
  node: number;
  /** The movement before the only section, on a journey of one. */
  opening: number;
}

/**
 * Station-to-station searches on an expansion.
 *
 * The first wait and the last walk depend on the section taken, which a shared node cannot tell.
 * So the sources are the nodes just after each possible first section, the targets are those just
 * before each possible last one, and journeys too short to have both are read from the movements.
 */
export class Router {
  readonly #index: NetworkIndex;
  readonly #movements: Movements;
  readonly #expansion: Expansion;
  readonly #search: Dijkstra;
  readonly #isTarget: Uint8Array;
  /** For each end, the movement that leads straight to it from the origin, or NONE. */
  readonly #opening: Int32Array;
  #origin = NONE;

  constructor(index: NetworkIndex, movements: Movements, expansion: Expansion) {
    this.#index = index;
    this.#movements = movements;
    this.#expansion = expansion;
    this.#search = new Dijkstra(expansion);
    this.#isTarget = new Uint8Array(expansion.first.length - 1);
    this.#opening = new Int32Array(movements.first.length - 1).fill(NONE);
  }

  /** The nodes that the latest search visited. */
  get visited(): number {
    return this.#search.visited;
  }

  /** The steps of the best path, or null. */
  route(origin: number, destination: number): Step[] | null {
    this.#startAt(origin);
    this.#markTargets(destination, 1);
    let finish = this.finishAt(destination);
    for (let node = 0; node !== NONE; ) {
      node = this.#search.visitNext(finish.weight);
      if (node !== NONE && this.#isTarget[node]) finish = this.finishAt(destination);
    }
    this.#markTargets(destination, 0);
    return finish.ending === NONE ? null : this.#stepsOf(finish);
  }

  /** Searches the whole graph, after which `finishAt` answers for any destination. */
  explore(origin: number): void {
    this.#startAt(origin);
    while (this.#search.visitNext(Number.POSITIVE_INFINITY) !== NONE);
  }

  /** The weight is Infinity where the search has found no way. */
  finishAt(destination: number): Finish {
    const { into, tail, weight, tieBreak } = this.#movements;
    const { startNodes } = this.#expansion;
    const { sectionCount, sectionSeconds } = this.#index;
    const search = this.#search;
    const best = { weight: Infinity, tieBreak: 0, ending: NONE, node: NONE, opening: NONE };
    const end = sectionCount + destination;
    for (let at = into.first[end]; at < into.first[end + 1]; at++) {
      const ending = into.items[at];
      const last = tail[ending];
      if (last >= sectionCount) {
        if (last === this.#origin)
          keepBest(best, weight[ending], tieBreak[ending], ending, NONE, NONE);
        continue;
      }
      const rest = sectionSeconds[last] * SECOND + weight[ending];
      const opening = this.#opening[last];
      if (opening !== NONE) {
        const tie = tieBreak[opening] + tieBreak[ending];
        keepBest(best, weight[opening] + rest, tie, ending, NONE, opening);
      }
      for (let slot = startNodes.first[last]; slot < startNodes.first[last + 1]; slot++) {
        const node = startNodes.items[slot];
        const tie = search.tieBreak[node] + tieBreak[ending];
        keepBest(best, search.weight[node] + rest, tie, ending, node, NONE);
      }
    }
    return best;
  }

  #startAt(station: number): void {
    const { first, head, weight, tieBreak } = this.#movements;
    const { sectionCount, sectionSeconds } = this.#index;
    const { endNodes } = this.#expansion;
    if (this.#origin !== NONE) {
      for (let opening = first[this.#origin]; opening < first[this.#origin + 1]; opening++) {
        this.#opening[head[opening]] = NONE;
      }
    }
    this.#origin = sectionCount + station;
    this.#search.reset();
    for (let opening = first[this.#origin]; opening < first[this.#origin + 1]; opening++) {
      const section = head[opening];
      if (section >= sectionCount) continue;
      this.#opening[section] = opening;
      const ridden = weight[opening] + sectionSeconds[section] * SECOND;
      for (let slot = endNodes.first[section]; slot < endNodes.first[section + 1]; slot++) {
        this.#search.offer(endNodes.items[slot], ridden, tieBreak[opening], ~opening);
      }
    }
  }

  #markTargets(destination: number, mark: 0 | 1): void {
    const { into, tail } = this.#movements;
    const { first, items } = this.#expansion.startNodes;
    const end = this.#index.sectionCount + destination;
    for (let at = into.first[end]; at < into.first[end + 1]; at++) {
      const last = tail[into.items[at]];
      if (last >= this.#index.sectionCount) continue;
      for (let slot = first[last]; slot < first[last + 1]; slot++)
        this.#isTarget[items[slot]] = mark;
    }
  }

  #stepsOf({ ending, node, opening }: Finish): Step[] {
    const { head, tail, weight, tieBreak } = this.#movements;
    const arcs = this.#expansion;
    const move = (at: number): Step => ({
      section: NONE,
      weight: weight[at],
      tieBreak: tieBreak[at],
    });
    const ride = (section: number): Step => rideStep(this.#index, section);
    if (node === NONE) {
      return opening === NONE ? [move(ending)] : [move(opening), ride(head[opening]), move(ending)];
    }
    const path = this.#search.pathTo(node);
    const middle = path.arcs.map(
      (arc): Step => ({
        section: arcs.tag[arc],
        weight: arcs.weight[arc],
        tieBreak: arcs.tieBreak[arc],
      }),
    );
    return [
      move(~path.source),
      ride(head[~path.source]),
      ...middle,
      ride(tail[ending]),
      move(ending),
    ];
  }
}

export function rideStep(index: NetworkIndex, section: number): Step {
  return { section, weight: index.sectionSeconds[section] * SECOND, tieBreak: 0 };
}

function keepBest(
  best: Finish,
  weight: number,
  tieBreak: number,
  ending: number,
  node: number,
  opening: number,
): void {
  if (weight > best.weight || (weight === best.weight && tieBreak >= best.tieBreak)) return;
  best.weight = weight;
  best.tieBreak = tieBreak;
  best.ending = ending;
  best.node = node;
  best.opening = opening;
}
