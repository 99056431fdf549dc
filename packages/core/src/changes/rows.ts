import { IMPOSSIBLE, type Link, type Prices } from "../movements.js";
import { NONE } from "../network-index.js";
import { pairRules, stronger, winningRule } from "../rules.js";
import { SECOND } from "../weights.js";
import { type Band, type DepartureList, NOWHERE } from "./departure-list.js";

/** A change onto any of the departures `start` to `end - 1` of a station's list. */
export interface Range {
  readonly station: number;
  readonly start: number;
  end: number;
  readonly seconds: number;
}

/** Everything that riders can do, besides riding on, when they arrive by one run. */
export interface Row {
  readonly changes: Range[];
  readonly stays: { leaving: number; weight: number }[];
  /** The hub that its changes start from, once it has one. */
  hub: number;
}

/** A link, with the departures at its far end. */
export interface Reach {
  readonly link: Link;
  readonly departures: DepartureList;
  readonly bands: readonly Band[];
}

/**
 * Prices whole bands at once, and single departures only where a rule names both lines. With NONE
 * for `arriving`, it is the row of every arrival that no rule names.
 */
export function priceRow(prices: Prices, reaches: readonly Reach[], arriving: number): Row {
  const { index } = prices;
  const row: Row = { changes: [], stays: [], hub: NONE };
  for (const { link, departures, bands } of reaches) {
    const rowRule = winningRule(index, link.rules, arriving, NONE);
    const named =
      arriving === NONE
        ? NOWHERE
        : (departures.allIfFew ?? namedPositions(prices, link, departures, arriving));
    let next = 0;
    let start = 0;
    for (const band of bands) {
      const seconds = prices.changeSeconds(link, stronger(rowRule, band.rule));
      for (; next < named.length && named[next] < band.end; next++) {
        const position = named[next];
        if (next > 0 && position === named[next - 1]) continue;
        const leaving = departures.sections[position];
        const rule = winningRule(index, link.rules, arriving, leaving);
        if (rule?.stayOnBoard && rule.seconds !== IMPOSSIBLE) {
          const weight = rule.seconds * SECOND;
          row.stays.push({ leaving, weight });
          // Nobody may change where they can stay, but a change that is dearer does no harm.
          const change = prices.changeWeight(seconds) + prices.waitAfterChange(leaving) * SECOND;
          if (weight < change) continue;
        }
        extend(row.changes, link.to, start, position, seconds);
        const own = rule?.stayOnBoard ? IMPOSSIBLE : prices.changeSeconds(link, rule);
        extend(row.changes, link.to, position, position + 1, own);
        start = position + 1;
      }
      extend(row.changes, link.to, start, band.end, seconds);
      start = band.end;
    }
  }
  return row;
}

/** In order, and perhaps with repeats. */
export function namedPositions(
  { index }: Prices,
  { rules }: Link,
  departures: DepartureList,
  arriving: number,
): number[] {
  const positions: number[] = [];
  for (const { toLine, toRun } of pairRules(index, rules, arriving)) {
    for (const position of departures.positionsOf(toLine, toRun)) positions.push(position);
  }
  return positions.sort((a, b) => a - b);
}

function extend(
  changes: Range[],
  station: number,
  start: number,
  end: number,
  seconds: number,
): void {
  if (start === end || seconds === IMPOSSIBLE) return;
  const last = changes.length > 0 ? changes[changes.length - 1] : undefined;
  if (last?.station === station && last.end === start && last.seconds === seconds) last.end = end;
  else changes.push({ station, start, end, seconds });
}
