import { type Grouping, groupByKey, Heap } from "@aten-transit/core/engine";
import type { Snap } from "./snapping.js";
import type { StreetGraph } from "./street-graph.js";

const FAR = Number.POSITIVE_INFINITY;

/** Dijkstra from a point on a street to a set of others, as far as a walk may go. */
export class StreetSearch {
  readonly #graph: StreetGraph;
  readonly #targets: readonly (Snap | undefined)[];
  readonly #heap: Heap;
  /** Each target has two doors, `2 * target` and the next, at the ends of its street. These are by junction. */
  readonly #doors: Grouping;
  readonly #doorMetres: Float64Array;
  readonly #toJunction: Float64Array;
  readonly #toTarget: Float64Array;
  /** What the search has reached, so that clearing up costs no more than it did. */
  readonly #junctionsReached: Int32Array;
  readonly #targetsReached: Int32Array;
  #junctionCount = 0;
  #targetCount = 0;

  constructor(graph: StreetGraph, targets: readonly (Snap | undefined)[]) {
    const { junctionCount, ends, metres } = graph;
    this.#graph = graph;
    this.#targets = targets;
    this.#heap = new Heap(junctionCount);
    // A target that is off the map has its doors at a junction that does not exist.
    const junctions = new Int32Array(2 * targets.length).fill(junctionCount);
    this.#doorMetres = new Float64Array(2 * targets.length);
    targets.forEach((snap, target) => {
      if (!snap) return;
      const { street, along, away } = snap;
      junctions.set(ends.subarray(2 * street, 2 * street + 2), 2 * target);
      this.#doorMetres[2 * target] = along + away;
      this.#doorMetres[2 * target + 1] = metres[street] - along + away;
    });
    this.#doors = groupByKey(junctions, junctionCount + 1);
    this.#toJunction = new Float64Array(junctionCount).fill(FAR);
    this.#toTarget = new Float64Array(targets.length).fill(FAR);
    this.#junctionsReached = new Int32Array(junctionCount);
    this.#targetsReached = new Int32Array(targets.length);
  }

  run(from: Snap, maxMetres: number, found: (target: number, metres: number) => void): void {
    this.#clear();
    this.#start(from, maxMetres);
    this.#spread(maxMetres);
    for (let at = 0; at < this.#targetCount; at++) {
      const target = this.#targetsReached[at];
      found(target, this.#toTarget[target]);
    }
  }

  #start({ street, along, away }: Snap, maxMetres: number): void {
    const { ends, metres } = this.#graph;
    const { first, items } = this.#doors;
    const junction = ends[2 * street];
    this.#reachJunction(junction, away + along, maxMetres);
    this.#reachJunction(ends[2 * street + 1], away + metres[street] - along, maxMetres);
    // The way to a target on the same street passes no junction.
    for (let slot = first[junction]; slot < first[junction + 1]; slot++) {
      const target = items[slot] >> 1;
      const snap = this.#targets[target];
      if (snap?.street !== street) continue;
      this.#reachTarget(target, away + Math.abs(snap.along - along) + snap.away, maxMetres);
    }
  }

  #spread(maxMetres: number): void {
    const { first, head, arcMetres } = this.#graph;
    const { first: firstDoor, items: doors } = this.#doors;
    const doorMetres = this.#doorMetres;
    const heap = this.#heap;
    while (!heap.isEmpty) {
      const here = heap.lowestKey;
      const junction = heap.pop();
      for (let slot = firstDoor[junction]; slot < firstDoor[junction + 1]; slot++) {
        this.#reachTarget(doors[slot] >> 1, here + doorMetres[doors[slot]], maxMetres);
      }
      for (let arc = first[junction]; arc < first[junction + 1]; arc++) {
        this.#reachJunction(head[arc], here + arcMetres[arc], maxMetres);
      }
    }
  }

  #reachJunction(junction: number, metres: number, maxMetres: number): void {
    const known = this.#toJunction[junction];
    if (metres >= known || metres > maxMetres) return;
    if (known === FAR) this.#junctionsReached[this.#junctionCount++] = junction;
    this.#toJunction[junction] = metres;
    this.#heap.push(junction, metres);
  }

  #reachTarget(target: number, metres: number, maxMetres: number): void {
    const known = this.#toTarget[target];
    if (metres >= known || metres > maxMetres) return;
    if (known === FAR) this.#targetsReached[this.#targetCount++] = target;
    this.#toTarget[target] = metres;
  }

  #clear(): void {
    while (this.#junctionCount > 0)
      this.#toJunction[this.#junctionsReached[--this.#junctionCount]] = FAR;
    while (this.#targetCount > 0) this.#toTarget[this.#targetsReached[--this.#targetCount]] = FAR;
  }
}
