import type { Prices } from "../movements.js";
import { NONE } from "../network-index.js";
import { winningRule } from "../rules.js";
import { DepartureList } from "./departure-list.js";
import { namedPositions } from "./rows.js";

/**
 * The changes inside a station that take the default time, counted without listing them. Turning
 * back is left out: it is possible at nearly every station, and nobody writes a rule for it.
 */
export function countUnruledChanges(prices: Prices, station: number): number {
  const { index } = prices;
  const { arrivals, canAlight, canBoard, sectionFrom, sectionTo, sectionRun } = index;
  const [link] = prices.linksFrom[station];
  const list = new DepartureList(prices, station);
  const isOpen = list.sections.map(
    (section) => canBoard[section] === 1 && !winningRule(index, link.rules, NONE, section),
  );
  const openTowards = new Map<number, number>();
  let openCount = 0;
  for (const [position, section] of list.sections.entries()) {
    if (!isOpen[position]) continue;
    openTowards.set(sectionTo[section], (openTowards.get(sectionTo[section]) ?? 0) + 1);
    openCount++;
  }

  let count = 0;
  for (let at = arrivals.first[station]; at < arrivals.first[station + 1]; at++) {
    const arriving = arrivals.items[at];
    if (!canAlight[arriving] || winningRule(index, link.rules, arriving, NONE)) continue;
    const back = sectionFrom[arriving];
    count += openCount - (openTowards.get(back) ?? 0);
    const otherwisePriced = new Set([
      ...namedPositions(prices, link, list, arriving),
      ...list.positionsOf(NONE, sectionRun[arriving]),
    ]);
    for (const position of otherwisePriced) {
      if (isOpen[position] && sectionTo[list.sections[position]] !== back) count--;
    }
  }
  return count;
}
