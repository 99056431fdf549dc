import { entry, lowerLane } from "./labels";

// A journey's first ride is taken for one source at a time, since few sources share their lines.

const UNSET: u32 = u32.MAX_VALUE;

// Addresses of arrays, by position in the chains.
let chainOf: usize = 0;
let ridden: usize = 0;
let firstArc: usize = 0;
/** The best price of boarding, as 64 bits; all ones where there is none. */
let boardingPrice: usize = 0;
// By chain.
let firstPosition: usize = 0;
let firstBoarded: usize = 0;
// By arc.
let arcLabels: usize = 0;
let arcPrices: usize = 0;

export function useChains(
  chains: usize,
  firstPositions: usize,
  riddenAt: usize,
  positionScratch: usize,
  chainScratch: usize,
): void {
  chainOf = chains;
  firstPosition = firstPositions;
  ridden = riddenAt;
  boardingPrice = positionScratch;
  firstBoarded = chainScratch;
}

export function useFirstRides(first: usize, labels: usize, prices: usize): void {
  firstArc = first;
  arcLabels = labels;
  arcPrices = prices;
}

/** Boards one lane at the positions numbered `first` to `end - 1` in a list, and rides each chain once. */
export function rideFirst<T>(
  lane: usize,
  list: usize,
  prices: usize,
  first: usize,
  end: usize,
): void {
  for (let at = first; at < end; at++) {
    const position = entry(list, at);
    const cell = boardingPrice + (position << 3);
    store<u64>(cell, min(load<u64>(cell), u64(load<T>(prices + at * sizeof<T>()))));
    const start = firstBoarded + (entry(chainOf, position) << 2);
    store<u32>(start, min(load<u32>(start), position));
  }
  for (let at = first; at < end; at++) {
    const chain = entry(chainOf, entry(list, at));
    const start = entry(firstBoarded, chain);
    if (start === UNSET) continue;
    store<u32>(firstBoarded + (chain << 2), UNSET);
    ride<T>(lane, start, entry(firstPosition, chain + 1));
  }
}

function ride<T>(lane: usize, start: usize, end: usize): void {
  // Counted from the start of the chain, as the arcs' prices are, so it may be negative.
  let best = i64.MAX_VALUE;
  let arc = entry(firstArc, start);
  for (let position = start; position < end; position++) {
    const price = load<i64>(boardingPrice + (position << 3));
    if (price >= 0) {
      best = min(best, price - i64(load<T>(ridden + position * sizeof<T>())));
      store<i64>(boardingPrice + (position << 3), -1);
    }
    for (const last = entry(firstArc, position + 1); arc < last; arc++) {
      const value = best + i64(load<T>(arcPrices + arc * sizeof<T>()));
      inline.always(lowerLane<T>(entry(arcLabels, arc), lane, u64(value)));
    }
  }
}
