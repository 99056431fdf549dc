import {
  DigraphBuilder,
  Dijkstra,
  type Engine,
  NONE,
  SECOND,
  type Step,
} from "@aten-transit/core/engine";
import { bestFinish, type Finish, markLastSections, stepsOf } from "./finish.js";
import type { Search } from "./search.js";

/**
 * Method 2 (the paper's section 2.4.2): a label for each section, and an arc for each legal
 * movement from one to the next. Exact, at the price of visiting about twice as many objects as
 * there are stations.
 */
export class SectionLabels implements Search {
  readonly nodes: number;
  readonly arcs: number;

  readonly #engine: Engine;
  readonly #search: Dijkstra;
  readonly #movementOfArc: Int32Array;
  readonly #isLast: Uint8Array;
  #origin = NONE;

  constructor(engine: Engine) {
    const { sectionCount } = engine.index;
    const { first, head, tail, tieBreak } = engine.movements;
    this.#engine = engine;
    const arcs = new DigraphBuilder();
    for (let movement = 0; movement < first[sectionCount]; movement++) {
      if (head[movement] >= sectionCount) continue;
      const weight = this.#weightWithRide(movement);
      arcs.add(tail[movement], head[movement], weight, tieBreak[movement], movement);
    }
    const graph = arcs.build(sectionCount);
    this.nodes = sectionCount;
    this.arcs = graph.head.length;
    this.#search = new Dijkstra(graph);
    this.#movementOfArc = graph.tag;
    this.#isLast = new Uint8Array(sectionCount);
  }

  get visited(): number {
    return this.#search.visited;
  }

  route(origin: number, destination: number): Step[] | null {
    this.#startAt(origin);
    markLastSections(this.#engine, destination, this.#isLast, 1);
    let finish = this.#finishAt(destination);
    for (let section = 0; section !== NONE; ) {
      section = this.#search.visitNext(finish.weight);
      if (section !== NONE && this.#isLast[section]) finish = this.#finishAt(destination);
    }
    markLastSections(this.#engine, destination, this.#isLast, 0);
    return finish.ending === NONE ? null : stepsOf(this.#engine, this.#chainTo(finish.ending));
  }

  explore(origin: number): void {
    this.#startAt(origin);
    while (this.#search.visitNext(Number.POSITIVE_INFINITY) !== NONE);
  }

  weightTo(destination: number): number {
    return this.#finishAt(destination).weight;
  }

  #finishAt(destination: number): Finish {
    return bestFinish(this.#engine, this.#search.weight, this.#origin, destination);
  }

  #weightWithRide(movement: number): number {
    const { head, weight } = this.#engine.movements;
    return weight[movement] + this.#engine.index.sectionSeconds[head[movement]] * SECOND;
  }

  #startAt(origin: number): void {
    const { first, head, tieBreak } = this.#engine.movements;
    const start = this.nodes + origin;
    this.#origin = origin;
    this.#search.reset();
    for (let opening = first[start]; opening < first[start + 1]; opening++) {
      if (head[opening] >= this.nodes) continue;
      this.#search.offer(head[opening], this.#weightWithRide(opening), tieBreak[opening], ~opening);
    }
  }

  #chainTo(ending: number): number[] {
    const last = this.#engine.movements.tail[ending];
    if (last >= this.nodes) return [ending];
    const { source, arcs } = this.#search.pathTo(last);
    return [~source, ...arcs.map((arc) => this.#movementOfArc[arc]), ending];
  }
}
