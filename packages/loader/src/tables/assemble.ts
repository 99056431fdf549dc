import { type Network, type Station, validateNetwork } from "@aten-transit/core";
import { plural, quote } from "@aten-transit/core/text";
import { groupBy } from "../collections.js";
import { readLines, readStations, stationsAtEnds, withoutRelistings } from "./catalogues.js";
import { lineFinder } from "./finders.js";
import { type Findings, someOf } from "./findings.js";
import { headingOf } from "./headings.js";
import { type Hop, isWalk, keyOf, type Placed, WALK } from "./hops.js";
import { betweenInterchanges, mergeInterchanges } from "./interchanges.js";
import { withDirections } from "./lines/directions.js";
import { linesFromStations, resolveStations } from "./references.js";
import { resolveRules, walksAsRules } from "./rules.js";
import { readEdgeList } from "./shapes/edge-list.js";
import { readStopList } from "./shapes/stop-list.js";
import type { Table } from "./table.js";
import { defaultTransferOf, forksIn, readTransfers } from "./transfers.js";
import type { TableKind } from "./vocabulary.js";

type Parts = {
  [Key in "stations" | "lines" | "sections" | "transfers"]: Placed<
    NonNullable<Network[Key]>[number]
  >[];
};

/** Joins tables into a network, and records each of its faults against the row that caused it. */
export function assemble(tables: Table[], findings: Findings): Omit<Network, "formatVersion"> {
  const all = (kind: TableKind): Table[] => tables.filter((table) => table.kind === kind);
  const listedStations = withoutRelistings(all("stations").flatMap(readStations));
  const listedLines = all("lines").flatMap(readLines);
  const hops = [
    ...all("sections").flatMap(readEdgeList),
    ...all("stops").flatMap((table) =>
      readStopList(table, (line) => forksIn(all("transfers"), line)),
    ),
  ];
  const written =
    listedStations.length > 0
      ? resolveStations(hops, listedStations, findings)
      : firstOfEach([...all("stops").flatMap(readStations), ...stationsAtEnds(hops)]);
  const [sole, second] = all("sections");
  const lacksLines = sole !== undefined && !second && !sole.columns.has("line");
  const hasLines = !lacksLines || linesFromStations(hops, listedStations, findings);

  const findLine = lineFinder(valuesOf(listedLines));
  const lineById = new Map(listedLines.map((line) => [line.value.id, line]));
  for (const { value } of hops) {
    value.line = findLine(value.line) ?? value.line;
    value.headway ??= lineById.get(value.line)?.headway;
  }
  const isOnFoot = (id: string): boolean =>
    hasLines
      ? isWalk(id) || isWalk(lineById.get(id)?.value.name ?? "")
      : id !== sole.name && id === WALK;
  const walkLines = new Set([...groupBy(hops, ({ value }) => value.line).keys()].filter(isOnFoot));
  const walks = hops.filter(({ value }) => walkLines.has(value.line));
  const rides = hops.filter(({ value }) => !walkLines.has(value.line));
  settleTimes(rides, walks, findings);
  // A table of lines is complete: an id that it lacks is far more often a slip than new.
  const lines =
    listedLines.length > 0 && hasLines
      ? listedLines.filter(({ value }) => !walkLines.has(value.id))
      : firstOfEach(rides.map((hop) => ({ ...hop, value: { id: hop.value.line } })));

  const { stations, platforms } = all("transfers").some(saysWhichStationsAreJoined)
    ? { stations: written, platforms: new Map() }
    : mergeInterchanges(written, rides, valuesOf(lines), findings);
  const joined = betweenInterchanges(rides, platforms, findings);
  const directed = withDirections(joined, valuesOf<Station>(stations), hasLines, findings);
  const sections = withoutRepeats(directed.sections, findings);
  const rules = resolveRules(
    [...all("transfers").flatMap(readTransfers), ...walksAsRules(walks, findings)],
    { stations: valuesOf(stations), lines: valuesOf(lines), sections, platforms },
    findings,
  );
  return validated({ stations, lines, sections, transfers: [...rules, ...directed.throughRuns] });
}

/** "station" and "to station" are the network file's keys, and there each id is a station of its own. */
function saysWhichStationsAreJoined(table: Table): boolean {
  const wordOf = (field: "station" | "toStation"): string | undefined =>
    headingOf(table.columns.get(field)?.title ?? "")?.word;
  const hasWalks = table.rows.some((row) => table.text(row, "toStation") !== "");
  return wordOf("station") === "station" && wordOf("toStation") === "tostation" && hasWalks;
}

/** Fills in the times that the rows lack, from the options alone, and adds the dwell. */
function settleTimes(rides: Hop[], walks: Hop[], { report }: Findings): void {
  const { sectionTime, dwell = 0 } = rides[0]?.table.options ?? {};
  const [untimed, untimedWalks] = [rides, walks].map((hops) => hops.filter((hop) => hop.isUntimed));
  for (const { value, table, row } of untimed) {
    value.seconds = sectionTime ?? 0;
    // A list of stops has already said where it has a gap.
    if (sectionTime !== undefined || table.kind === "stops") continue;
    const field = (["seconds", "arrival", "distance"] as const).find((one) =>
      table.columns.has(one),
    );
    const fault = field === "distance" ? "is not a distance" : "is not a time";
    table.problem(row, `${fault}; --section-time gives one to every hop that has none`, field);
  }
  for (const { value, table } of untimedWalks) value.seconds = defaultTransferOf(table);
  for (const { value } of rides) value.seconds += dwell;
  if (untimed.length > 0) {
    report.assumed.push(
      `Every hop with no time takes ${sectionTime} s (${plural(untimed.length, "hop")}).`,
    );
  }
  if (untimedWalks.length > 0) {
    report.assumed.push(
      `A walk with no time takes that of a change (${plural(untimedWalks.length, "walk")}).`,
    );
  }
  if (dwell > 0) report.assumed.push(`Each hop takes ${dwell} s more, for the stop that ends it.`);
}

function valuesOf<Value>(rows: Placed<Value>[]): Value[] {
  return rows.map(({ value }) => value);
}

function firstOfEach<Value extends { id: string }>(rows: Placed<Value>[]): Placed<Value>[] {
  return [...groupBy(rows, ({ value }) => value.id).values()].map(([first]) => first);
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
