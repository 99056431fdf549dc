import { AtenError, formatCount } from "./errors.js";
import { type Grouping, groupByKey, groupSize } from "./grouping.js";
import { IMPOSSIBLE, type Link, type Prices } from "./movements.js";
import { NONE } from "./network-index.js";

/** About 1.3 GB of arrays. */
const MAX_MOVEMENTS = 40_000_000;

/**
 * Legal movements, one by one, with their prices.
 *
 * A movement joins two ends. Ends below `sectionCount` are sections. End `sectionCount + s` is
 * station `s`: as a tail the origin of a journey, as a head its destination.
 */
export interface Movements {
  /** The movements that leave end `e` are numbered `first[e]` to `first[e + 1] - 1`. */
  readonly first: Int32Array;
  readonly tail: Int32Array;
  readonly head: Int32Array;
  /** Movements by their head. */
  readonly into: Grouping;
  /** See weights.ts. Time that is neither wait nor walk is spent on board. */
  readonly weight: Float64Array;
  readonly tieBreak: Float64Array;
}

/**
 * The movements that start at the stations that are `isListed`. A station costs its arrivals times
 * its departures, so this is for small ones and for the paper's baselines: changes/ costs their sum.
 */
export function listMovements(prices: Prices, isListed: (station: number) => boolean): Movements {
  const { sectionCount, stationCount, sectionTo, departures } = prices.index;
  const endCount = sectionCount + stationCount;
  const capacity = countCandidates(prices, isListed);
  const first = new Int32Array(endCount + 1);
  const tail = new Int32Array(capacity);
  const head = new Int32Array(capacity);
  const weight = new Float64Array(capacity);
  const tieBreak = new Float64Array(capacity);
  let count = 0;

  function consider(link: Link, end: number, leaving: number): void {
    const price = prices.weightOf(link, end < sectionCount ? end : NONE, leaving);
    if (price === IMPOSSIBLE) return;
    tail[count] = end;
    head[count] = leaving === NONE ? sectionCount + link.to : leaving;
    weight[count] = price;
    tieBreak[count++] = prices.tieBreak;
  }

  for (let end = 0; end < endCount; end++) {
    const station = end < sectionCount ? sectionTo[end] : end - sectionCount;
    for (const link of isListed(station) ? prices.linksFrom[station] : []) {
      for (let at = departures.first[link.to]; at < departures.first[link.to + 1]; at++) {
        consider(link, end, departures.items[at]);
      }
      consider(link, end, NONE);
    }
    first[end + 1] = count;
  }

  const heads = head.subarray(0, count);
  return {
    first,
    tail: tail.subarray(0, count),
    head: heads,
    into: groupByKey(heads, endCount),
    weight: weight.subarray(0, count),
    tieBreak: tieBreak.subarray(0, count),
  };
}

/** The movement from one end to another, or NONE where that is not allowed. */
export function findMovement({ first, head }: Movements, from: number, to: number): number {
  for (let movement = first[from]; movement < first[from + 1]; movement++) {
    if (head[movement] === to) return movement;
  }
  return NONE;
}

function countCandidates(prices: Prices, isListed: (station: number) => boolean): number {
  const { arrivals, departures } = prices.index;
  let count = 0;
  for (const links of prices.linksFrom) {
    for (const { from, to } of links) {
      if (isListed(from))
        count += (groupSize(arrivals, from) + 1) * (groupSize(departures, to) + 1);
    }
  }
  if (count <= MAX_MOVEMENTS) return count;
  const found = `The network has ${formatCount(count)} possible movements to list`;
  throw new AtenError("limit_exceeded", `${found}; the limit is ${formatCount(MAX_MOVEMENTS)}.`);
}
