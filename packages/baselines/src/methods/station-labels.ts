import { type Engine, Heap, NONE, SECOND, type Step } from "@aten-transit/core/engine";
import { bestFinish, type Finish, markLastSections, stepsOf } from "./finish.js";
import type { Search } from "./search.js";

/**
 * Method 1 (the paper's Algorithm 1): one label a station, and every way on is priced from the
 * section that got there first. Its journeys are real, but too long where a later arrival would
 * have been on a better line.
 */
export class StationLabels implements Search {
  readonly nodes: number;
  readonly arcs: number;
  visited = 0;

  readonly #engine: Engine;
  readonly #heap: Heap;
  readonly #label: Float64Array;
  /** For each station, the movement onto the section that gave it its label. */
  readonly #parent: Int32Array;
  // The same two for each section, used only to end a journey. So an early train that cannot be
  // left at the destination does not hide a later one that can.
  readonly #arrival: Float64Array;
  readonly #boarding: Int32Array;
  readonly #isLast: Uint8Array;
  #origin = NONE;

  constructor(engine: Engine) {
    const { stationCount, sectionCount, rules } = engine.index;
    const walks = rules.flatMap((byTarget) => [...byTarget.values()].slice(1));
    this.nodes = stationCount;
    this.arcs = sectionCount + walks.filter((walk) => walk.some(isAllowed)).length;
    this.#engine = engine;
    this.#heap = new Heap(stationCount);
    this.#label = new Float64Array(stationCount);
    this.#parent = new Int32Array(stationCount);
    this.#arrival = new Float64Array(sectionCount);
    this.#boarding = new Int32Array(sectionCount);
    this.#isLast = new Uint8Array(sectionCount);
  }

  route(origin: number, destination: number): Step[] | null {
    const heap = this.#heap;
    this.#startAt(origin);
    markLastSections(this.#engine, destination, this.#isLast, 1);
    let finish = this.#finishAt(destination);
    while (!heap.isEmpty && heap.lowestKey <= finish.weight) {
      if (this.#visitNext()) finish = this.#finishAt(destination);
    }
    markLastSections(this.#engine, destination, this.#isLast, 0);
    return finish.ending === NONE ? null : stepsOf(this.#engine, this.#chainTo(finish.ending));
  }

  explore(origin: number): void {
    this.#startAt(origin);
    while (!this.#heap.isEmpty) this.#visitNext();
  }

  weightTo(destination: number): number {
    return this.#finishAt(destination).weight;
  }

  #finishAt(destination: number): Finish {
    return bestFinish(this.#engine, this.#arrival, this.#origin, destination);
  }

  #startAt(origin: number): void {
    this.#origin = origin;
    this.visited = 0;
    this.#label.fill(Number.POSITIVE_INFINITY);
    this.#arrival.fill(Number.POSITIVE_INFINITY);
    this.#label[origin] = 0;
    this.#heap.clear();
    this.#heap.push(origin, 0);
  }

  /** Settles the nearest station. True if that reached a section that may end the journey. */
  #visitNext(): boolean {
    const { first, head, weight } = this.#engine.movements;
    const { sectionCount, sectionSeconds, sectionTo } = this.#engine.index;
    const label = this.#label;
    const arrival = this.#arrival;
    const station = this.#heap.pop();
    const cameBy = station === this.#origin ? sectionCount + station : head[this.#parent[station]];
    let reachedLast = false;
    for (let movement = first[cameBy]; movement < first[cameBy + 1]; movement++) {
      const section = head[movement];
      if (section >= sectionCount) continue;
      const there = label[station] + weight[movement] + sectionSeconds[section] * SECOND;
      if (there >= arrival[section]) continue;
      arrival[section] = there;
      this.#boarding[section] = movement;
      if (this.#isLast[section]) reachedLast = true;
      const next = sectionTo[section];
      if (there >= label[next]) continue;
      label[next] = there;
      this.#parent[next] = movement;
      this.#heap.push(next, there);
    }
    this.visited++;
    return reachedLast;
  }

  #chainTo(ending: number): number[] {
    const { tail } = this.#engine.movements;
    const chain = [ending];
    for (let end = tail[ending]; end < this.#boarding.length; end = tail[this.#boarding[end]]) {
      chain.push(this.#boarding[end]);
    }
    return chain.reverse();
  }
}

function isAllowed(rule: { seconds: number }): boolean {
  return Number.isFinite(rule.seconds);
}
