import { compareNames, sum } from "../../collections.js";

/** One line's track: the neighbours of each station, in order of name. */
export type Track = Map<string, string[]>;

/** What helps to tell a trunk from a branch. None of it depends on the order of the rows. */
export interface Geography {
  /** How much a station counts for: more where other lines call. */
  weightOf(station: string): number;
  /** In a flat frame with equal axes, if known. */
  placeOf(station: string): [number, number] | undefined;
}

export interface Junction {
  /** The neighbours, in sides. Trains run through between sides, and not within one. */
  sides: string[][];
  basis: "ring" | "bearings" | "size" | "guess";
}

/** The arms of a junction that meet again, with all that lies beyond them. */
interface Limb {
  arms: string[];
  weight: number;
}

/** A loop with more than this share of a line's stations is its ring, not two ways through town. */
const RING_SHARE = 2 / 3;
/** A branch's bearing is taken this many stops out, as it may leave in a curve. */
const SIGHTED_STOPS = 3;
const CLEAR_ANGLE = Math.PI / 6;

/** How trains run through a station with three or more neighbours. */
export function readJunction(track: Track, at: string, geography: Geography): Junction {
  const arms = track.get(at) ?? [];
  const limbs: Limb[] = [];
  let size = 1;
  let ring = { arms: [] as string[], length: 0 };
  for (const arm of arms) {
    if (limbs.some((limb) => limb.arms.includes(arm))) continue;
    const stops = stopsFrom(track, arm, at);
    const joined = arms.filter((other) => stops.has(other));
    limbs.push({ arms: joined, weight: sum(stops.keys(), geography.weightOf) });
    size += stops.size;
    const length = (stops.get(joined[1]) ?? -2) + 2;
    if (joined.length === 2 && length > ring.length) ring = { arms: joined, length };
  }
  if (ring.length > RING_SHARE * size) {
    const spurs = arms.filter((arm) => !ring.arms.includes(arm));
    return { sides: [[ring.arms[0]], [ring.arms[1]], spurs], basis: "ring" };
  }
  // Every arm meets every other again, as where express trains skip stops.
  if (limbs.length === 1) return { sides: arms.map((arm) => [arm]), basis: "guess" };
  limbs.sort((a, b) => b.weight - a.weight || compareNames(a.arms[0], b.arms[0]));
  const sighted = limbs.length > 2 ? trunkByBearings(track, at, limbs, geography) : undefined;
  const trunk = (sighted ?? [limbs[0]]).flatMap((limb) => limb.arms);
  const isClear =
    limbs.length === 2 || (limbs.length === 3 && limbs[0].weight > 1.5 * limbs[1].weight);
  return {
    sides: [trunk, arms.filter((arm) => !trunk.includes(arm))],
    basis: sighted ? "bearings" : isClear ? "size" : "guess",
  };
}

/** How many stops each station is from `start`, without passing `barred`. */
function stopsFrom(track: Track, start: string, barred: string): Map<string, number> {
  const stops = new Map([[start, 0]]);
  for (const [station, count] of stops) {
    for (const next of track.get(station) ?? []) {
      if (next !== barred && !stops.has(next)) stops.set(next, count + 1);
    }
  }
  return stops;
}

/** Trains do not turn sharp corners, so limbs that leave the same way are on the same side. */
function trunkByBearings(
  track: Track,
  at: string,
  limbs: Limb[],
  { placeOf }: Geography,
): Limb[] | undefined {
  const origin = placeOf(at);
  const bearings = limbs.map(({ arms }) => {
    const place = placeOf(
      chainFrom(track, at, arms[0])
        .slice(0, SIGHTED_STOPS + 1)
        .at(-1) ?? at,
    );
    if (!origin || !place || String(place) === String(origin)) return Number.NaN;
    return Math.atan2(place[1] - origin[1], place[0] - origin[0]);
  });
  if (bearings.some(Number.isNaN)) return undefined;
  const angle = (a: number, b: number): number => Math.acos(Math.cos(bearings[a] - bearings[b]));
  if (limbs.length > 3) {
    const trunk = limbs.filter((_, index) => angle(0, index) < Math.PI / 2);
    return trunk.length < limbs.length ? trunk : undefined;
  }
  const [best, next] = limbs
    .map((limb, index) => ({ limb, fork: angle((index + 1) % 3, (index + 2) % 3) }))
    .sort((a, b) => a.fork - b.fork);
  return next.fork - best.fork > CLEAR_ANGLE ? [best.limb] : undefined;
}

/** The stations from `start` through `next`, as far as a junction, a terminus or `start` again. */
export function chainFrom(track: Track, start: string, next: string): string[] {
  const chain = [start, next];
  for (let at = next; at !== start; at = chain[chain.length - 1]) {
    const neighbours = track.get(at) ?? [];
    if (neighbours.length !== 2) break;
    chain.push(neighbours[neighbours[0] === chain[chain.length - 2] ? 1 : 0]);
  }
  return chain;
}
