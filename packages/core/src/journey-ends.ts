import type { WalkLists } from "./matrix/rows.js";
import { IMPOSSIBLE, type Prices } from "./movements.js";
import { NONE } from "./network-index.js";
import { SECOND } from "./weights.js";

/** Takes a section, or a station or place, with the price of the movement to or from it. */
export type Visit = (item: number, weight: number, tieBreak: number) => void;

/**
 * The sections that a journey from `end` can start on, or (`isFinish`) that one to it can end on.
 * `end` is a place if `walks` is given, and otherwise a station.
 */
export function visitEndSections(
  prices: Prices,
  isFinish: boolean,
  end: number,
  walks: WalkLists | undefined,
  visit: Visit,
): void {
  const { first, items } = isFinish ? prices.index.arrivals : prices.index.departures;
  const count = walks
    ? walks.first[end + 1] - walks.first[end]
    : (isFinish ? prices.linksTo : prices.linksFrom)[end].length;
  for (let way = 0; way < count; way++) {
    const walk = walks ? walks.seconds[walks.first[end] + way] : 0;
    const link = walks
      ? prices.linksFrom[walks.other[walks.first[end] + way]][0]
      : (isFinish ? prices.linksTo : prices.linksFrom)[end][way];
    const station = isFinish ? link.from : link.to;
    for (let at = first[station]; at < first[station + 1]; at++) {
      const section = items[at];
      const weight = prices.weightOf(link, isFinish ? section : NONE, isFinish ? NONE : section);
      if (weight !== IMPOSSIBLE) visit(section, weight + walk * SECOND, prices.tieBreak + walk);
    }
  }
}

/**
 * The other ends of the journeys from `end`, or (`isFinish`) to it, that are one walk or none.
 * `walks` lists them, if places are involved.
 */
export function visitMereWalks(
  prices: Prices,
  isFinish: boolean,
  end: number,
  walks: WalkLists | undefined,
  visit: Visit,
): void {
  if (walks) {
    for (let at = walks.first[end]; at < walks.first[end + 1]; at++) {
      visit(walks.other[at], walks.seconds[at] * SECOND, walks.seconds[at]);
    }
    return;
  }
  for (const link of (isFinish ? prices.linksTo : prices.linksFrom)[end]) {
    const seconds = prices.endSeconds(link, NONE, NONE);
    if (seconds !== IMPOSSIBLE) visit(isFinish ? link.from : link.to, seconds * SECOND, seconds);
  }
}
