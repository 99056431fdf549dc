/** For each station, the stations one hop away. */
export type Neighbours = readonly (readonly number[])[];

/** The hops from `source` to its `most` nearest stations, itself included, nearest first. */
export function hopsFrom(
  neighbours: Neighbours,
  source: number,
  most = Infinity,
): Map<number, number> {
  const hops = new Map([[source, 0]]);
  // A map's iterator visits what is added on the way, so the map is also the queue.
  for (const [station, count] of hops) {
    for (const next of neighbours[station]) {
      if (hops.size >= most) return hops;
      if (!hops.has(next)) hops.set(next, count + 1);
    }
  }
  return hops;
}

export function connectedParts(neighbours: Neighbours): number[][] {
  const seen = new Set<number>();
  const parts: number[][] = [];
  for (const station of neighbours.keys()) {
    if (seen.has(station)) continue;
    const part = [...hopsFrom(neighbours, station).keys()];
    for (const member of part) seen.add(member);
    parts.push(part);
  }
  return parts;
}
