import type { Network, Section, TransferRule } from "@aten-transit/core";
import { foldName, plural, quote } from "@aten-transit/core/text";
import { groupBy } from "../collections.js";
import { someOf } from "./findings.js";
import { withoutPointZero } from "./numbers.js";

const MONTH = "(Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec)";
/** What Excel saves for a typed 1-2. */
const DATE = new RegExp(`^(\\d\\d?-${MONTH}|${MONTH}-\\d\\d|\\d\\d?月\\d\\d?日)$`);

/** Warnings of the slips that typing into a spreadsheet invites, and that leave a valid network. */
export function suspectedSlips({ stations, lines, sections, transfers = [] }: Network): string[] {
  const stationIds = stations.map(({ id }) => id);
  const byLine = [...groupBy(sections, ({ line }) => line)];
  const alike = [...lookAlikes(stationIds), ...lookAlikes(lines.map(({ id }) => id))];
  const shortened = stationIds.filter((id) => /^\d[.,]\d+E\+\d+$/.test(id)).map(quote);
  const dates = [...stationIds, ...lines.map(({ id }) => id)].filter((id) => DATE.test(id));
  const oneWay = byLine.filter(([, hops]) => neverReturns(hops)).map(([line]) => quote(line));
  const patchy = byLine
    .filter(([, hops]) => new Set(hops.map(({ headway }) => headway === undefined)).size > 1)
    .map(([line]) => quote(line));
  const warnings: [string[], string][] = [
    [alike, "These look alike, but are kept apart as written"],
    [shortened, "These station ids look like long numbers that a spreadsheet cut short"],
    [dates.map(quote), "These ids look like text that a spreadsheet turned into dates"],
    [oneWay, "These lines run one way only, as no row gives the way back"],
    [oneWayWalks(transfers), "A rule holds one way, and these walks have no row for the way back"],
    [patchy, `There is no headway, and so no wait, on part of ${plural(patchy.length, "line")}`],
  ];
  return warnings
    .filter(([examples]) => examples.length > 0)
    .map(([examples, message]) => `${message}: ${someOf(examples)}.`);
}

/** Whether a line has one direction, and an end from which it does not come round again. */
function neverReturns(hops: Section[]): boolean {
  const starts = new Set(hops.map(({ from }) => from));
  const isOneDirection = hops.every(({ direction }) => direction === hops[0].direction);
  return isOneDirection && hops.some(({ to }) => !starts.has(to));
}

function oneWayWalks(rules: TransferRule[]): string[] {
  const walk = (from: string, to = from): string => `${quote(from)} to ${quote(to)}`;
  const written = new Set(rules.map(({ station, toStation }) => walk(station, toStation)));
  const oneWay = rules.filter(
    ({ station, toStation = station, forbidden }) =>
      !forbidden && !written.has(walk(toStation, station)),
  );
  return [...new Set(oneWay.map(({ station, toStation }) => walk(station, toStation)))];
}

/** Ids that differ only in case, accents, spaces, idle zeros or a closing full stop. */
function lookAlikes(ids: string[]): string[] {
  const groups = groupBy([...new Set(ids)], (id) =>
    foldName(withoutPointZero(id)).replace(/^0+(?=\d)| |[.。]$/g, ""),
  );
  return [...groups.values()]
    .filter((group) => group.length > 1)
    .map((group) => group.map(quote).join(" and "));
}
