import { quote } from "@aten-transit/core/text";
import { groupBy } from "../collections.js";
import { type Hop, keyOf, readServices } from "./hops.js";
import { numberReader } from "./numbers.js";
import type { Row } from "./sheet.js";
import type { Table } from "./table.js";
import { readTimes } from "./times.js";

interface Stop {
  row: Row;
  line: string;
  direction: string;
  station: string;
  /** To the next stop, or from the previous one, as the heading says. */
  seconds?: number;
  headway?: number;
}

/** Reads a table that lists each line's stations in order, with the time between them. */
export function readStopLists(table: Table): Hop[] {
  const looksAhead = table.columns.has("seconds");
  const times = readTimes(table, looksAhead ? "seconds" : "secondsFromPrevious");
  const headways = readTimes(table, "headway");
  const services = readServices(table);
  const stops = table.rows.map((row, index) => ({
    row,
    ...services[index],
    station: table.required(row, "station"),
    seconds: times.get(row),
    headway: headways.get(row),
  }));
  const named = stops.filter(({ line, station }) => line !== "" && station !== "");
  const lists = groupBy(named, ({ line, direction }) => keyOf(line, direction));
  return [...lists.values()].flatMap((list) => {
    const runs = splitIntoRuns(table, inOrder(table, list), looksAhead);
    checkBranches(table, runs);
    return runs.flatMap((run) => hopsOf(table, run, looksAhead, soleHeadway(list)));
  });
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

/** A stop without a time ends a run, or begins one if times are from the previous stop. */
function splitIntoRuns(table: Table, stops: Stop[], looksAhead: boolean): Stop[][] {
  const runs: Stop[][] = [];
  const seen = new Set<string>();
  for (const [index, stop] of stops.entries()) {
    const gap = index === 0 ? undefined : stops[looksAhead ? index - 1 : index].seconds;
    // A terminus is often given 0, and then the next run starts from a station already listed.
    if (gap === undefined || (gap === 0 && seen.has(stop.station))) runs.push([]);
    runs[runs.length - 1].push(stop);
    seen.add(stop.station);
  }
  const end = looksAhead ? stops[stops.length - 1] : stops[0];
  if (end.seconds) {
    const advice = looksAhead
      ? 'Leave it empty; or repeat the first station to close a ring; or, if times are from the station before, put "from previous" in the heading'
      : "Leave it empty, and repeat this station at the end to close a ring";
    const place = `${quote(end.station)} is at the end of line ${quote(end.line)}`;
    table.problem(end.row, `${place} but has a time. ${advice}`);
  }
  return runs;
}

/** A later run is a branch if it joins the rest of its line. Otherwise a time was left out. */
function checkBranches(table: Table, runs: Stop[][]): void {
  const seen = new Set<string>();
  const ringStart = runs[0][0].station;
  for (const [index, run] of runs.entries()) {
    const [{ row, station, line }] = run;
    const joins = run.some(
      (stop, at) =>
        seen.has(stop.station) && !(at === run.length - 1 && stop.station === ringStart),
    );
    if (index > 0 && (!joins || run.length === 1 || runs[index - 1].length === 1)) {
      const before = runs[index - 1].at(-1)?.station;
      const gap = `no time from ${quote(before)} to ${quote(station)}`;
      table.problem(row, `line ${quote(line)} has ${gap}. A branch starts from a station above`);
    } else if (runs.length === 1 && run.length === 1) {
      table.problem(row, `line ${quote(line)} has only one station, ${quote(station)}`);
    }
    for (const stop of run) seen.add(stop.station);
  }
}

/** A headway written only beside a line's first station is that of the whole line. */
function soleHeadway([first, ...others]: Stop[]): number | undefined {
  return others.every(({ headway }) => headway === undefined) ? first.headway : undefined;
}

function hopsOf(table: Table, run: Stop[], looksAhead: boolean, lineHeadway?: number): Hop[] {
  return run.slice(1).map((to, index) => {
    const from = run[index];
    const { row, line, direction, seconds = 0, headway = lineHeadway } = looksAhead ? from : to;
    const value = {
      line,
      direction,
      from: from.station,
      to: to.station,
      seconds,
      headway,
      noBoarding: table.flag(from.row, "noBoarding"),
      noAlighting: table.flag(to.row, "noAlighting"),
    };
    return { value, table, row };
  });
}
