import { type Difference, UNREACHABLE } from "@aten-transit/core";

/**
 * For each origin of a block, the mean seconds added to its journeys that remain; `UNREACHABLE` for
 * one that has lost most of them.
 */
export function meanDelays({ origins, destinations, before, after }: Difference): number[] {
  const width = destinations.length;
  return origins.map((_, row) => {
    // The journey from a station to itself always remains, and is not counted.
    let kept = -1;
    let lost = 0;
    let added = 0;
    for (let cell = row * width; cell < (row + 1) * width; cell++) {
      if (before[cell] === UNREACHABLE) continue;
      if (after[cell] === UNREACHABLE) lost++;
      else {
        kept++;
        added += after[cell] - before[cell];
      }
    }
    return lost > kept ? UNREACHABLE : added / Math.max(kept, 1);
  });
}
