/**
 * Journeys are ranked by time (with any transfer penalty), then transfers, then wait, then walk.
 * Two doubles hold the four, so that plain addition and comparison do the ranking: a `weight`
 * packs the first two and a `tieBreak` the others. Every search uses this one order, which is why
 * a route and a matrix cell always describe the same journey.
 */

/** One second of weight. Transfers are counted in the bits below it. */
export const SECOND = 2 ** 20;

/** One second of wait in a tie-break. Seconds of walk are counted in the bits below it. */
export const WAIT_SECOND = 2 ** 26;

export function transfersOf(weight: number): number {
  return weight % SECOND;
}

/** The time that the search minimises: the real time plus the penalty for each transfer. */
export function penalisedSecondsOf(weight: number): number {
  return Math.floor(weight / SECOND);
}

export function secondsOf(weight: number, transferPenalty: number): number {
  return penalisedSecondsOf(weight) - transfersOf(weight) * transferPenalty;
}

export function waitOf(tieBreak: number): number {
  return Math.floor(tieBreak / WAIT_SECOND);
}

export function walkOf(tieBreak: number): number {
  return tieBreak % WAIT_SECOND;
}
