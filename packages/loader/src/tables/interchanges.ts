import type { Line, Station } from "@aten-transit/core";
import { bareName, plural, quote } from "@aten-transit/core/text";
import { groupBy, obtain } from "../collections.js";
import { metresBetween } from "../gtfs/geo.js";
import { lineKey } from "./finders.js";
import { type Findings, someOf } from "./findings.js";
import { type Hop, keyOf, type Placed } from "./hops.js";

/** What follows a name in brackets or after a label: `Euston (City)`, `Welcome [Conn: Red]`. */
const NOTES = /(?<=.)(\s*[([（【][^([（【]*[)\]）】]|\s\p{L}+:[^:]*){1,3}$/u;
const FARTHEST_METRES = 1500;

export interface Interchanges {
  stations: Placed<Station>[];
  /** The station that each merged id is now part of, and its line if it had just one. */
  platforms: Map<string, { station: string; line?: string }>;
}

/**
 * Makes one station of those that are the same place under several ids. Most networks have
 * namesakes that are not, so that is done only where the tables give each line its own ids, or
 * where a name stands both alone and with a note of the line.
 */
export function mergeInterchanges(
  stations: Placed<Station>[],
  rides: Hop[],
  lines: Line[],
  findings: Findings,
): Interchanges {
  const linesAt = new Map<string, Set<string>>();
  const neighbours = new Set<string>();
  for (const { line, from, to } of rides.map(({ value }) => value)) {
    for (const at of [from, to]) obtain(linesAt, at, () => new Set()).add(line);
    neighbours.add(keyOf(from, to)).add(keyOf(to, from));
  }
  const linesOf = ({ id }: Station): string[] => [...(linesAt.get(id) ?? [])];
  const keys = lines.flatMap(({ id, name = id }) => [lineKey(id), lineKey(name)]).filter(Boolean);
  const namesLine = (station: Station): boolean => {
    const words = noteOf(station)
      .split(/[()[\]（）【】:,/;、]/)
      .map(lineKey);
    return words.some((word) =>
      keys.some((key) => key === word || (/^\D{3}/.test(word) && key.startsWith(word))),
    );
  };

  const all = stations.map(({ value }) => value);
  // Under their names alone, stations that differ in case were written so on purpose or by a slip.
  const stemKey = (station: Station): string =>
    (station.name !== undefined && bareName(stemOf(station))) || stemOf(station);
  const groups = [...groupBy(all, stemKey).values()]
    .flatMap((kin) => {
      if (kin.length === 1) return [];
      const hasPlain = kin.some((station) => noteOf(station) === "");
      const sharesLine = (station: Station): boolean =>
        kin.some(
          (other) =>
            other !== station && linesOf(other).some((line) => linesOf(station).includes(line)),
        );
      // Where one note is of a line so are the rest, however they are spelt.
      const notesLines = kin.some(namesLine);
      const isPlatform = (station: Station): boolean =>
        notesLines || (hasPlain && noteOf(station) !== "" && sharesLine(station));
      return [...groupBy(kin, (station) => (isPlatform(station) ? "" : noteOf(station))).values()];
    })
    .filter(
      (group) =>
        group.length > 1 &&
        new Set(group.map(({ id }) => id)).size === group.length &&
        !group.some((a) => group.some((b) => neighbours.has(keyOf(a.id, b.id)))),
    );
  const shared = [...linesAt.values()].filter(({ size }) => size > 1).length;
  const isByLine = shared < groups.length;
  const isNoted = (group: Station[]): boolean =>
    group.every(({ name }) => name === undefined) &&
    group.some((station) => noteOf(station) === "");
  const [near, far] = [true, false].map((wanted) =>
    groups.filter((group) => (isByLine || isNoted(group)) && isOnePlace(group) === wanted),
  );
  report(near, far, findings);

  const platforms: Interchanges["platforms"] = new Map();
  const merged = new Map<Station, Station | undefined>();
  for (const group of near) {
    const whole = joined(group);
    for (const [index, station] of group.entries()) {
      const [line, other] = linesOf(station);
      platforms.set(station.id, {
        station: whole.id,
        line: other === undefined ? line : undefined,
      });
      merged.set(station, index === 0 ? whole : undefined);
    }
  }
  return {
    platforms,
    stations: stations.flatMap((placed) => {
      const value = merged.has(placed.value) ? merged.get(placed.value) : placed.value;
      return value ? { ...placed, value } : [];
    }),
  };
}

/** The hops between merged stations. Of those that differed only in their platforms, the quickest is kept. */
export function betweenInterchanges(
  rides: Hop[],
  platforms: Interchanges["platforms"],
  { report }: Findings,
): Hop[] {
  const stationOf = (id: string): string => platforms.get(id)?.station ?? id;
  const alike = groupBy(rides, ({ value: { line, direction, from, to } }) =>
    keyOf(line, direction, stationOf(from), stationOf(to)),
  );
  const slower = new Set<Hop>();
  for (const hops of alike.values()) {
    const [{ value: best }] = hops.sort((a, b) => a.value.seconds - b.value.seconds);
    for (const hop of hops)
      if (hop.value.from !== best.from || hop.value.to !== best.to) slower.add(hop);
  }
  if (slower.size > 0) {
    const rows = someOf([...slower].map(({ table, row }) => table.placeOf(row)));
    report.dropped.push(
      `${plural(slower.size, "slower section")} between other platforms of the same stations: ${rows}.`,
    );
  }
  return rides
    .filter((hop) => !slower.has(hop))
    .map((hop) => ({
      ...hop,
      value: { ...hop.value, from: stationOf(hop.value.from), to: stationOf(hop.value.to) },
    }));
}

function stemOf({ id, name = id }: Station): string {
  return name.length > 200 ? name : name.replace(NOTES, "");
}

function noteOf(station: Station): string {
  return (station.name ?? station.id).slice(stemOf(station).length).trim();
}

function isOnePlace(group: Station[]): boolean {
  const points = group.flatMap(({ lat, lon }) =>
    lat === undefined || lon === undefined ? [] : { lat, lon },
  );
  // A note of the line says more than coordinates, which are often looked up by name and wrong.
  const isNoted = group.some((station) => noteOf(station) !== "");
  return isNoted || points.every((point) => metresBetween(points[0], point) <= FARTHEST_METRES);
}

/** The first id stands for them all, and the others still find the station. */
function joined(group: Station[]): Station {
  const [first] = group;
  const stem = stemOf(first);
  const [id, name] = first.name === undefined ? [stem, undefined] : [first.id, stem];
  const others = group.flatMap((station) => [
    station.id,
    station.name ?? station.id,
    ...(station.aliases ?? []),
  ]);
  const aliases = [...new Set(others)].filter((alias) => alias !== id && alias !== name);
  return { ...(group.find(({ lat }) => lat !== undefined) ?? first), id, name, aliases };
}

function report(near: Station[][], far: Station[][], { report }: Findings): void {
  const list = (groups: Station[][]): string =>
    someOf(
      groups.map((group) => `${quote(stemOf(group[0]))} (${group.map(({ id }) => id).join(", ")})`),
    );
  if (near.length > 0) {
    report.assumed.push(
      `Stations of one name are one interchange, in ${plural(near.length, "case")}: ${list(near)}.`,
    );
  }
  if (far.length > 0) {
    report.warnings.push(
      `These stations share a name but lie far apart, and were not joined: ${list(far)}.`,
    );
  }
}
