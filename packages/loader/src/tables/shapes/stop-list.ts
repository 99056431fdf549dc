import { plural, quote } from "@aten-transit/core/text";
import { compareNames, groupBy } from "../../collections.js";
import { elapsed } from "../clocks.js";
import { someOf } from "../findings.js";
import { type Hop, keyOf, readServices } from "../hops.js";
import { numberReader } from "../numbers.js";
import type { Table } from "../table.js";
import { readTimes } from "../times.js";
import { type Clues, type Stop, splitIntoRuns } from "./stop-runs.js";
import { type Measure, readStopDistances, readStopTimes } from "./stop-times.js";

/** So many names are not in the order of the alphabet by chance. */
const SUSPECT_SORTED = 8;

/** Reads a table that lists each line's stations in order. `forksOf` gives what is known of a line's forks. */
export function readStopList(table: Table, forksOf: (line: string) => string[]): Hop[] {
  const headways = readTimes(table, "headway");
  const services = readServices(table);
  const stops = table.rows
    .map((row, index) => ({
      row,
      ...services[index],
      station: table.required(row, "station"),
      headway: headways.get(row),
    }))
    .filter(({ line, station }) => line !== "" && station !== "");
  const lists = [
    ...groupBy(stops, ({ line, direction, row }) =>
      keyOf(line, direction, table.text(row, "trip")),
    ).values(),
  ].map((list) => inOrder(table, list));
  const rows = lists.map((list) => list.map(({ row }) => row));
  const times = readStopTimes(table, rows);
  const hasSpeed = table.options.speed !== undefined;
  const distances = times && !hasSpeed ? undefined : readStopDistances(table, rows);
  const measures = [times, hasSpeed ? distances : undefined].filter((one) => one !== undefined);
  const leading = times ?? distances;

  const byStation = groupBy(stops, ({ station }) => station);
  const hops = lists.flatMap((written) => {
    const list = leading?.span === "start" ? alongTheLine(table, written, leading) : written;
    if (list.length === 0) return [];
    if (!leading) warnIfAlphabetical(table, list);
    for (const measure of measures) setGaps(list, measure);
    const clues: Clues = {
      measure: measures[0],
      forks: forksOf(list[0].line),
      isInterchange: ({ station, line }) =>
        byStation.get(station)?.some((other) => other.line !== line) ?? false,
    };
    return splitIntoRuns(table, list, clues).flatMap((run) =>
      hopsOf(table, run, measures[0]?.span === "next", soleHeadway(list)),
    );
  });
  return table.columns.has("trip") ? ofFirstTrains(table, hops) : hops;
}

function inOrder(table: Table, stops: Stop[]): Stop[] {
  if (!table.columns.has("order")) return stops;
  const readOrder = numberReader(table, "order", "coordinates");
  const orders = new Map(
    stops.map((stop) => [stop, readOrder(stop.row, table.required(stop.row, "order")) ?? 0]),
  );
  // Branches may each count from 1, and then only the order of the rows can tell them apart.
  if (new Set(orders.values()).size < stops.length) return stops;
  return stops.toSorted((a, b) => (orders.get(a) ?? 0) - (orders.get(b) ?? 0));
}

/** What is counted from the start of the line also gives the order of its stops. */
function alongTheLine(table: Table, written: Stop[], { amounts, isTimeOfDay }: Measure): Stop[] {
  const { assumed, warnings } = table.findings.report;
  const place = `${table.label}: line ${quote(written[0].line)}`;
  const stops = isTimeOfDay ? written.filter(({ row }) => amounts.has(row)) : written;
  if (stops.length < written.length) {
    const passed = written
      .filter(({ row }) => !amounts.has(row))
      .map(({ station }) => quote(station));
    warnings.push(`${place} has no time at ${someOf(passed)}, so its trains do not stop there.`);
  }
  const at = ({ row }: Stop): number => amounts.get(row) ?? 0;
  const seen = new Set<string>();
  const falls = stops.filter((stop, index) => {
    const isRestart = seen.has(stop.station);
    seen.add(stop.station);
    if (index === 0 || isRestart || !amounts.has(stop.row)) return false;
    return (
      (isTimeOfDay ? elapsed(at(stops[index - 1]), at(stop)) : at(stop) - at(stops[index - 1])) < 0
    );
  });
  if (falls.length === 0) return stops;
  // A list may count down to its start. With a direction, it still runs the way that it is written.
  if (falls.length === stops.length - 1) return isTimeOfDay ? stops.toReversed() : stops;
  const isComplete = stops.every(({ row }) => amounts.has(row));
  if (isTimeOfDay || !isComplete || table.columns.has("order") || seen.size < stops.length) {
    const advice = "A branch starts again from a station above";
    table.problem(
      falls[0].row,
      `${quote(falls[0].station)} comes before the stop above it. ${advice}`,
    );
    return [];
  }
  const sorted = `${place} was put in order by what is counted from its start`;
  if (falls.length > stops.length / 5) assumed.push(`${sorted}.`);
  else {
    const rows = someOf(falls.map(({ row }) => row.number));
    warnings.push(
      `${sorted}. If a branch begins at row ${rows}, repeat its junction above that row.`,
    );
  }
  return stops.toSorted((a, b) => at(a) - at(b));
}

/** Gives each stop that still has none its time from the stop above. */
function setGaps(stops: Stop[], { span, amounts, isTimeOfDay }: Measure): void {
  const seen = new Set<string>();
  for (const [index, stop] of stops.entries()) {
    const isRevisit = seen.has(stop.station);
    seen.add(stop.station);
    if (index === 0) continue;
    const above = amounts.get(stops[index - 1].row);
    const own = amounts.get(stop.row);
    if (span !== "start") {
      stop.gap ??= span === "next" ? above : own;
      continue;
    }
    const start = above ?? (index === 1 ? 0 : undefined);
    if (start === undefined || own === undefined) continue;
    const gap = isTimeOfDay ? elapsed(start, own) : own - start;
    // The count goes back where a branch starts again from its junction.
    if (gap >= 0 || !isRevisit) stop.gap ??= Math.abs(gap);
  }
}

function warnIfAlphabetical(table: Table, stops: Stop[]): void {
  const names = stops.map(({ station }) => station);
  const isSorted = names.slice(1).every((name, index) => compareNames(names[index], name) < 0);
  if (names.length < SUSPECT_SORTED || !isSorted || names.some((name) => /\d$/.test(name))) return;
  table.findings.report.warnings.push(
    `${table.label}: the stations of line ${quote(stops[0].line)} are in the order of the alphabet, which was taken for their order along it.`,
  );
}

/** A headway written only beside a line's first station is that of the whole line. */
function soleHeadway([first, ...others]: Stop[]): number | undefined {
  return others.every(({ headway }) => headway === undefined) ? first.headway : undefined;
}

function hopsOf(table: Table, run: Stop[], looksAhead: boolean, lineHeadway?: number): Hop[] {
  return run.slice(1).map((to, index) => {
    const from = run[index];
    const { row, line, direction, headway = lineHeadway } = looksAhead ? from : to;
    const value = {
      line,
      direction,
      from: from.station,
      to: to.station,
      seconds: Math.max(0, Math.round(to.gap ?? 0)),
      headway,
      noBoarding: table.flag(from.row, "noBoarding"),
      noAlighting: table.flag(to.row, "noAlighting"),
    };
    return { value, table, row, isUntimed: to.gap === undefined };
  });
}

function ofFirstTrains(table: Table, hops: Hop[]): Hop[] {
  const alike = groupBy(hops, ({ value }) =>
    keyOf(value.line, value.direction, value.from, value.to),
  );
  if (alike.size < hops.length) {
    table.findings.report.assumed.push(
      `${table.label}: each hop takes the time of the first train that makes it; ${plural(hops.length - alike.size, "later time")} went unused.`,
    );
  }
  return [...alike.values()].map(([first]) => first);
}
