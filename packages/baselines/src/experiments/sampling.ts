import { createHash } from "node:crypto";

export type Pair = readonly [origin: number, destination: number];

/** A few hundred draws are needed, so a hash of the seed and a count is generator enough. */
function drawsFrom(seed: string): (below: number) => number {
  let count = 0;
  return (below) =>
    createHash("sha256").update(`${seed} ${count++}`).digest().readUIntLE(0, 6) % below;
}

/** Pairs of different stations. */
export function drawPairs(stationCount: number, count: number, seed: number): Pair[] {
  const draw = drawsFrom(`pairs ${seed}`);
  return Array.from({ length: count }, () => {
    const origin = draw(stationCount);
    return [origin, (origin + 1 + draw(stationCount - 1)) % stationCount];
  });
}

/** Different stations, in file order. */
export function drawStations(stationCount: number, count: number, seed: number): number[] {
  const draw = drawsFrom(`stations ${seed}`);
  const left = Array.from({ length: stationCount }, (_, station) => station);
  if (count >= stationCount) return left;
  const drawn = Array.from({ length: count }, () => left.splice(draw(left.length), 1)[0]);
  return drawn.sort((a, b) => a - b);
}
