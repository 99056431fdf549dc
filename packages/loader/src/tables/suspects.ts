import type { Network, Section, Station, TransferRule } from "@aten-transit/core";
import { bareName, foldName, plural, quote } from "@aten-transit/core/text";
import { groupBy, obtain } from "../collections.js";
import { someOf } from "./findings.js";
import { keyOf } from "./hops.js";
import { withoutPointZero } from "./numbers.js";

const MOST_WORDS = 8;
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
    [
      lengthenedNames(stations, sections, transfers),
      "Each pair may be one station, but nobody can change between them. If so, spell them alike",
    ],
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

/**
 * A name of several words, and one that adds more to it on other lines, with no walk between them.
 * Stations with an id or a position of their own were told apart on purpose.
 */
function lengthenedNames(
  stations: Station[],
  sections: Section[],
  rules: TransferRule[],
): string[] {
  const linesAt = new Map<string, Set<string>>();
  for (const { line, from, to } of sections) {
    for (const at of [from, to]) obtain(linesAt, at, () => new Set()).add(line);
  }
  const named = stations.filter(({ name, lat }) => name === undefined && lat === undefined);
  const byName = new Map(named.map(({ id }) => [bareName(id), id]));
  const walks = new Set(rules.map(({ station, toStation = station }) => keyOf(station, toStation)));
  return named.flatMap(({ id: long }) => {
    const words = long.split(" ", MOST_WORDS);
    return words.slice(2).flatMap((_, index) => {
      const short = byName.get(bareName(words.slice(0, index + 2).join(" ")));
      if (short === undefined || short === long) return [];
      const isJoined =
        walks.has(keyOf(short, long)) ||
        walks.has(keyOf(long, short)) ||
        [...(linesAt.get(short) ?? [])].some((line) => linesAt.get(long)?.has(line));
      return isJoined ? [] : `${quote(short)} and ${quote(long)}`;
    });
  });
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
