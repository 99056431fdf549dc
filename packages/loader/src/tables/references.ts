import type { Station } from "@aten-transit/core";
import { quote } from "@aten-transit/core/text";
import { groupBy } from "../collections.js";
import type { ListedStation } from "./catalogues.js";
import { stationFinder } from "./finders.js";
import { type Findings, someOf } from "./findings.js";
import { type Hop, type Placed, WALK } from "./hops.js";
import { wordingOf } from "./words.js";

/**
 * Turns the stations that hops name into the ids of the stations table, and gives the stations. An
 * id that the table lacks is left to be refused. A name is enough to make a station of.
 */
export function resolveStations(
  hops: Hop[],
  listed: ListedStation[],
  { report }: Findings,
): Placed<Station>[] {
  const used = new Set(hops.flatMap(({ value }) => [value.from, value.to]));
  // Hops that give a name mean one station by it, though the table has a row for each line.
  const kept = [...groupBy(listed, ({ value }) => value.name).values()].flatMap((namesakes) => {
    const isByName =
      used.has(namesakes[0].value.name ?? "") && !namesakes.some(({ value }) => used.has(value.id));
    return isByName && namesakes[0].table.columns.has("line") ? [namesakes[0]] : namesakes;
  });
  const isKept = new Set(kept);
  const stations: Placed<Station>[] = listed.filter((station) => isKept.has(station));
  const find = stationFinder(stations.map(({ value }) => value));
  const { concepts } = wordingOf(listed[0].table.columns.get("id")?.title ?? "id");
  const listsNames = !concepts.has("id") && listed.every(({ value }) => value.name === undefined);
  const added = new Map<string, Placed<Station>>();
  for (const { value, table, row } of hops) {
    for (const end of ["from", "to"] as const) {
      const id = find(value[end]);
      if (id !== undefined) value[end] = id;
      else if (listsNames) added.set(value[end], { value: { id: value[end] }, table, row });
    }
  }
  const names = new Set(
    stations.flatMap(({ value }) => [value.id, value.name, ...(value.aliases ?? [])]),
  );
  const respelt = [...used].filter((text) => !names.has(text) && find(text) !== undefined);
  if (respelt.length > 0) {
    const pairs = respelt.map((text) => `${quote(text)} is ${quote(find(text))}`);
    report.assumed.push(`Of the stations in sections, ${someOf(pairs)}.`);
  }
  if (added.size > 0) {
    report.warnings.push(
      `${listed[0].table.label} lacks these stations, which were added: ${someOf([...added.keys()].map(quote))}.`,
    );
  }
  return [...stations, ...added.values()];
}

/**
 * For hops with no line: where the stations table puts every id on one line, a hop is on the line
 * of its ends, or is a walk between namesakes. Gives whether it does.
 */
export function linesFromStations(
  hops: Hop[],
  listed: ListedStation[],
  { report }: Findings,
): boolean {
  const byId = new Map(listed.map((station) => [station.value.id, station]));
  const lines = hops.map(({ value, table }) => {
    if (value.line === WALK && table.name !== WALK) return WALK;
    const [from, to] = [byId.get(value.from), byId.get(value.to)];
    if (from?.line === undefined || to?.line === undefined) return undefined;
    if (from.line === to.line) return from.line;
    return from.value.name !== undefined && from.value.name === to.value.name ? WALK : undefined;
  });
  if (hops.length === 0) return true;
  if (lines.includes(undefined)) {
    report.warnings.push(
      `${hops[0].table.label} has no column for the line, so there are no lines to change between, and no journey has a transfer.`,
    );
    return false;
  }
  for (const [index, { value }] of hops.entries()) value.line = lines[index] ?? value.line;
  report.assumed.push(`Each hop is on the line that ${listed[0].table.label} gives its stations.`);
  return true;
}
