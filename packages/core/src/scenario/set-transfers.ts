import { quote } from "../errors.js";
import type { TransferRule } from "../model.js";
import { takesIn } from "../pooling/links.js";
import { type Hop, lastOf, type Pattern, partsOf } from "../pooling/patterns.js";
import { keyOfRule } from "../pooling/pool-of.js";
import { NOT_ALLOWED, type RouteRule, type RuleSide } from "../pooling/stored.js";
import { type Draft, NotAnEditOfTrips } from "./draft.js";

/**
 * Sets transfer rules as rows of transfers.txt would: a rule that names a route holds for its
 * trains on every common line, and one that names none for every platform.
 *
 * @param present the network's rules before the scenario
 */
export function setTransfers(draft: Draft, rows: TransferRule[], present: TransferRule[]): void {
  const keyOf = (rule: TransferRule): string => JSON.stringify(keyOfRule(rule));
  const throughRuns = new Set(present.filter(({ stayOnBoard }) => stayOnBoard).map(keyOf));
  const timeOf = ({ seconds = Infinity }: TransferRule): number => seconds;
  // Of rows with one key the slowest wins, so it is set last.
  for (const row of rows.toSorted((a, b) => Math.sign(timeOf(a) - timeOf(b)) || 0)) {
    const [from, to] = [draft.station(row.station), draft.station(row.toStation ?? row.station)];
    const rule: RouteRule = {
      from,
      to,
      ...(row.fromLine !== undefined && {
        arriving: sideOf(draft, row.fromLine, row.fromDirection, from, "to"),
      }),
      ...(row.toLine !== undefined && {
        leaving: sideOf(draft, row.toLine, row.toDirection, to, "from"),
      }),
      seconds: row.seconds ?? NOT_ALLOWED,
    };
    const staysOn = row.stayOnBoard === true && row.seconds !== undefined;
    if (staysOn || throughRuns.has(keyOf(row))) setThroughRun(draft, rule, row, staysOn);
    if (staysOn) continue;
    if (rule.arriving || rule.leaving) setRouteRule(draft, rule);
    else setForAllPlatforms(draft, rule);
  }
}

/** @param end the end of a hop that is at `station` */
function sideOf(
  draft: Draft,
  line: string,
  direction: string | undefined,
  station: number,
  end: "from" | "to",
): RuleSide {
  const { routes, patterns } = draft.service;
  const side = { routes: draft.routes(line).map((route) => routes.indexOf(route)) };
  if (direction === undefined) return side;
  const labelled = patterns.filter((one) => one.route.line === line && one.direction === direction);
  const hops = [
    ...draft.tracks(line, direction).flatMap(({ steps }) => steps.flat().flatMap(partsOf)),
    ...labelled.flatMap((pattern) => pattern.hops),
  ];
  const neighbours = hops
    .filter((hop) => hop[end] === station)
    .map((hop) => (end === "to" ? hop.from : hop.to));
  return { ...side, neighbours: [...new Set(neighbours)] };
}

function setRouteRule({ service }: Draft, rule: RouteRule): void {
  const keyOf = ({ from, to, arriving, leaving }: RouteRule): string =>
    JSON.stringify([
      from,
      to,
      ...[arriving, leaving].map((side) => [side?.routes, side?.neighbours]),
    ]);
  service.rules = [...(service.rules ?? []).filter((other) => keyOf(other) !== keyOf(rule)), rule];
}

function setForAllPlatforms({ service }: Draft, { from, to, seconds }: RouteRule): void {
  const isOther = (link: { from: number; to: number }): boolean =>
    link.from !== from || link.to !== to;
  const byRoute = service.platformChanges.find((link) => !isOther(link))?.byRoute;
  service.changes = service.changes.filter(([from, to]) => isOther({ from, to }));
  service.platformChanges = service.platformChanges.filter(isOther);
  if (byRoute) service.platformChanges.push({ from, to, seconds, byRoute });
  else service.changes.push([from, to, seconds]);
}

/** Joins the trips that end at the rule's station to those that start there, or parts them. */
function setThroughRun(draft: Draft, rule: RouteRule, row: TransferRule, joins: boolean): void {
  const { routes, patterns } = draft.service;
  const arrives = ({ route, from, to }: Hop): boolean =>
    to === rule.from && takesIn(rule.arriving, { route: routes.indexOf(route), neighbour: from });
  const leaves = ({ route, from, to }: Hop): boolean =>
    from === rule.to && takesIn(rule.leaving, { route: routes.indexOf(route), neighbour: to });
  const ending: Pattern[] = patterns.filter(({ hops }) => arrives(lastOf(hops)));
  const starting = patterns.filter(({ hops }) => leaves(hops[0]));
  if (ending.length === 0 || starting.length === 0) {
    const lines = `from line ${quote(row.fromLine)} to ${quote(row.toLine)} at ${quote(row.station)}`;
    throw new NotAnEditOfTrips(`Staying on board ${lines} is not at the ends of their trips`);
  }
  for (const { onward } of ending) {
    for (const next of starting) {
      if (joins) onward.set(next, rule.seconds);
      else onward.delete(next);
    }
  }
}
