import type { ChangeGraph } from "../changes/change-graph.js";
import { NONE } from "../network-index.js";

/** Sections in rows that a rider can pass along for free. Each section is in exactly one. */
export interface Chains {
  /** Chain `c` has the positions `first[c]` to `first[c + 1] - 1`. */
  readonly first: number[];
  readonly sectionAt: Int32Array;
  readonly positionOf: Int32Array;
  /** The section that follows each one in its chain, or NONE. */
  readonly next: Int32Array;
}

/** A fork's second branch starts a chain of its own, and a ring is cut at its first section. */
export function findChains({ tail, head, weight }: ChangeGraph, sectionCount: number): Chains {
  const next = new Int32Array(sectionCount).fill(NONE);
  const isLed = new Uint8Array(sectionCount);
  for (let arc = 0; arc < tail.length; arc++) {
    const isRideOn = weight[arc] === 0 && tail[arc] < sectionCount && head[arc] < sectionCount;
    if (!isRideOn || next[tail[arc]] !== NONE || isLed[head[arc]]) continue;
    next[tail[arc]] = head[arc];
    isLed[head[arc]] = 1;
  }

  const first = [0];
  const sectionAt = new Int32Array(sectionCount);
  const positionOf = new Int32Array(sectionCount).fill(NONE);
  let placed = 0;
  for (const cutsRings of [false, true]) {
    for (let start = 0; start < sectionCount; start++) {
      if (positionOf[start] !== NONE || (isLed[start] && !cutsRings)) continue;
      for (let section = start; section !== NONE; section = next[section]) {
        positionOf[section] = placed;
        sectionAt[placed++] = section;
        if (next[section] === start) next[section] = NONE;
      }
      first.push(placed);
    }
  }
  return { first, sectionAt, positionOf, next };
}
