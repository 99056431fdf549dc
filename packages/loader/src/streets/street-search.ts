import { type Grouping, groupByKey } from "@aten-transit/core/engine";
import type { Snap } from "./snapping.js";
import type { StreetGraph } from "./street-graph.js";

const FAR = Number.POSITIVE_INFINITY;
const NONE = -1;

/** Shorter than nearly every street, so that few junctions are taken out of turn. */
const BUCKET_METRES = 8;

/**
 * Dijkstra from a point on a street to a set of others, as far as a walk may go. Junctions wait in
 * buckets by their distance, which is twice as quick as a heap. One that was taken too early comes
 * round again when a shorter way to it is found, so the result is exact all the same.
 */
export class StreetSearch {
  readonly #graph: StreetGraph;
  readonly #targets: readonly (Snap | undefined)[];
  readonly #maxMetres: number;
  /** Each target has two doors, `2 * target` and the next, at the ends of its street. These are by junction. */
  readonly #doors: Grouping;
  readonly #doorMetres: Float64Array;
  readonly #toJunction: Float64Array;
  readonly #toTarget: Float64Array;
  readonly #targetsReached: Int32Array;
  #targetCount = 0;
  /** A bucket is a chain of offers: its latest, and for each offer the one before it. */
  readonly #latest: Int32Array;
  readonly #earlier: number[] = [];
  readonly #offered: number[] = [];
  readonly #offeredMetres: number[] = [];
  #offerCount = 0;

  constructor(graph: StreetGraph, targets: readonly (Snap | undefined)[], maxMetres: number) {
    const { junctionCount, ends, metres } = graph;
    this.#graph = graph;
    this.#targets = targets;
    this.#maxMetres = maxMetres;
    // A target that is off the map has its doors at a junction that does not exist.
    const junctions = new Int32Array(2 * targets.length).fill(junctionCount);
    this.#doorMetres = new Float64Array(2 * targets.length);
    targets.forEach((snap, target) => {
      if (!snap) return;
      const { street, along, away } = snap;
      junctions[2 * target] = ends[2 * street];
      junctions[2 * target + 1] = ends[2 * street + 1];
      this.#doorMetres[2 * target] = along + away;
      this.#doorMetres[2 * target + 1] = metres[street] - along + away;
    });
    this.#doors = groupByKey(junctions, junctionCount + 1);
    this.#toJunction = new Float64Array(junctionCount).fill(FAR);
    this.#toTarget = new Float64Array(targets.length).fill(FAR);
    this.#targetsReached = new Int32Array(targets.length);
    this.#latest = new Int32Array(Math.floor(maxMetres / BUCKET_METRES) + 1).fill(NONE);
  }

  run(from: Snap, found: (target: number, metres: number) => void): void {
    this.#clear();
    this.#start(from);
    this.#spread();
    for (let at = 0; at < this.#targetCount; at++) {
      const target = this.#targetsReached[at];
      found(target, this.#toTarget[target]);
    }
  }

  #start({ street, along, away }: Snap): void {
    const { ends, metres } = this.#graph;
    const { first, items } = this.#doors;
    const junction = ends[2 * street];
    this.#offer(junction, away + along);
    this.#offer(ends[2 * street + 1], away + metres[street] - along);
    // The way to a target on the same street passes no junction.
    for (let slot = first[junction]; slot < first[junction + 1]; slot++) {
      const target = items[slot] >> 1;
      const snap = this.#targets[target];
      if (snap?.street === street)
        this.#reach(target, away + Math.abs(snap.along - along) + snap.away);
    }
  }

  #spread(): void {
    const { first, head, arcMetres } = this.#graph;
    const { first: firstDoor, items: doors } = this.#doors;
    const latest = this.#latest;
    const toJunction = this.#toJunction;
    for (let bucket = 0; bucket < latest.length; bucket++) {
      for (let offer = latest[bucket]; offer !== NONE; offer = latest[bucket]) {
        latest[bucket] = this.#earlier[offer];
        const junction = this.#offered[offer];
        const here = this.#offeredMetres[offer];
        if (here > toJunction[junction]) continue;
        for (let slot = firstDoor[junction]; slot < firstDoor[junction + 1]; slot++) {
          this.#reach(doors[slot] >> 1, here + this.#doorMetres[doors[slot]]);
        }
        for (let arc = first[junction]; arc < first[junction + 1]; arc++) {
          this.#offer(head[arc], here + arcMetres[arc]);
        }
      }
    }
  }

  #offer(junction: number, metres: number): void {
    if (metres >= this.#toJunction[junction] || metres > this.#maxMetres) return;
    this.#toJunction[junction] = metres;
    const bucket = (metres / BUCKET_METRES) | 0;
    const offer = this.#offerCount++;
    this.#offered[offer] = junction;
    this.#offeredMetres[offer] = metres;
    this.#earlier[offer] = this.#latest[bucket];
    this.#latest[bucket] = offer;
  }

  #reach(target: number, metres: number): void {
    const known = this.#toTarget[target];
    if (metres >= known || metres > this.#maxMetres) return;
    if (known === FAR) this.#targetsReached[this.#targetCount++] = target;
    this.#toTarget[target] = metres;
  }

  /** Costs no more than the last search did. */
  #clear(): void {
    while (this.#offerCount > 0) this.#toJunction[this.#offered[--this.#offerCount]] = FAR;
    while (this.#targetCount > 0) this.#toTarget[this.#targetsReached[--this.#targetCount]] = FAR;
  }
}
