import { type Line, type Network, type Station, validateNetwork } from "@aten-transit/core";
import { plural, quote } from "@aten-transit/core/text";
import { groupBy } from "../collections.js";
import { readLines, readStations } from "./catalogues.js";
import { withDirections } from "./directions.js";
import { type Findings, someOf } from "./findings.js";
import { type Hop, keyOf, type Placed, readSections } from "./hops.js";
import { withoutPointZero } from "./numbers.js";
import { readStopLists } from "./stop-lists.js";
import type { Table } from "./table.js";
import { readTransfers, settleDirection } from "./transfers.js";
import type { TableKind } from "./vocabulary.js";

type Parts = {
  [Key in "stations" | "lines" | "sections" | "transfers"]: Placed<
    NonNullable<Network[Key]>[number]
  >[];
};

/** Joins tables into a network, and records each of its faults against the row that caused it. */
export function assemble(tables: Table[], findings: Findings): Omit<Network, "formatVersion"> {
  const all = (kind: TableKind): Table[] => tables.filter((table) => table.kind === kind);
  const listedStations = all("stations").flatMap(readStations);
  const listedLines = all("lines").flatMap(readLines);
  const stationId = idFinder(listedStations);
  const lineId = idFinder(listedLines);
  const headways = new Map(listedLines.map(({ value, headway }) => [value.id, headway]));

  const hops = [...all("sections").flatMap(readSections), ...all("stops").flatMap(readStopLists)];
  for (const { value } of hops) {
    value.line = lineId(value.line);
    value.from = stationId(value.from);
    value.to = stationId(value.to);
    value.headway ??= headways.get(value.line);
  }
  const sections = withoutRepeats(withDirections(hops, findings), findings);

  // A table of stations or lines is complete: an id that it lacks is far more often a slip than new.
  const stations =
    listedStations.length > 0
      ? listedStations
      : firstOfEach([...all("stops").flatMap(readStations), ...mentioned(hops, "from", "to")]);
  const lines = listedLines.length > 0 ? listedLines : firstOfEach(mentioned(hops, "line"));
  const transfers = all("transfers").flatMap(readTransfers);
  resolveRules(transfers, { stations, lines, sections });
  return validated({ stations, lines, sections, transfers });
}

/** Turns the names and direction codes in rules into the network's own ids and labels. */
function resolveRules(rules: Parts["transfers"], parts: Omit<Parts, "transfers">): void {
  const stationId = idFinder(parts.stations);
  const lineId = idFinder(parts.lines);
  const directions = directionsByLine(parts.sections);
  const isZeroALabel = parts.sections.some(({ value }) => value.direction === "0");
  for (const { value: rule } of rules) {
    rule.station = stationId(rule.station);
    rule.toStation &&= stationId(rule.toStation);
    for (const side of ["from", "to"] as const) {
      rule[`${side}Line`] &&= lineId(rule[`${side}Line`] ?? "");
      const labels = directions.get(rule[`${side}Line`] ?? "") ?? [];
      rule[`${side}Direction`] = settleDirection(rule[`${side}Direction`], labels, isZeroALabel);
    }
  }
}

/** Lets rows refer to a station or a line by its name, where only one has that name. */
function idFinder(rows: Placed<Station | Line>[]): (text: string) => string {
  const ids = new Set(rows.map(({ value }) => value.id));
  const byName = groupBy(rows, ({ value }) => value.name ?? "");
  return (text) => {
    if (ids.has(text)) return text;
    if (ids.has(withoutPointZero(text))) return withoutPointZero(text);
    const namesakes = byName.get(text);
    return namesakes?.length === 1 ? namesakes[0].value.id : text;
  };
}

function mentioned(hops: Hop[], ...fields: ("line" | "from" | "to")[]): Placed<{ id: string }>[] {
  return hops.flatMap((hop) =>
    fields.map((field) => ({ ...hop, value: { id: hop.value[field] } })),
  );
}

function firstOfEach<Value extends { id: string }>(rows: Placed<Value>[]): Placed<Value>[] {
  return [...groupBy(rows, ({ value }) => value.id).values()].map(([first]) => first);
}

function directionsByLine(sections: Hop[]): Map<string, string[]> {
  return new Map(
    [...groupBy(sections, ({ value }) => value.line)].map(([line, hops]) => [
      line,
      [...new Set(hops.map(({ value }) => value.direction))],
    ]),
  );
}

/** Drops a section that only repeats another. One that contradicts another is a problem. */
function withoutRepeats(hops: Hop[], findings: Findings): Hop[] {
  const groups = groupBy(hops, ({ value }) =>
    keyOf(value.line, value.direction, value.from, value.to),
  );
  const repeats = new Set<string>();
  for (const [first, ...others] of groups.values()) {
    for (const { value, table, row } of others) {
      if (JSON.stringify(value) === JSON.stringify(first.value)) {
        repeats.add(table.placeOf(row));
        continue;
      }
      const section = `line ${quote(value.line)} from ${quote(value.from)} to ${quote(value.to)}`;
      table.problem(
        row,
        `duplicate section: ${section} differs in ${first.table.placeOf(first.row)}`,
      );
    }
  }
  if (repeats.size > 0) {
    findings.report.dropped.push(
      `${plural(repeats.size, "repeated section")}: ${someOf([...repeats])}.`,
    );
  }
  return [...groups.values()].map(([first]) => first);
}

function validated(parts: Parts): Omit<Network, "formatVersion"> {
  const values = <Value extends object>(rows: Placed<Value>[]): Value[] =>
    rows.map(({ value }) => withoutUndefined(value));
  const network = {
    stations: values(parts.stations),
    lines: values(parts.lines),
    sections: values(parts.sections),
    ...(parts.transfers.length > 0 && { transfers: values(parts.transfers) }),
  };
  for (const { path, message } of validateNetwork({ formatVersion: 1, ...network })) {
    const { table, row } = parts[path[0] as keyof Parts][path[1] as number];
    table.problem(row, message);
  }
  return network;
}

function withoutUndefined<Value extends object>(value: Value): Value {
  return Object.fromEntries(
    Object.entries(value).filter(([, field]) => field !== undefined),
  ) as Value;
}
