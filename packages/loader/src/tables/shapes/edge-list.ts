import { plural, quote } from "@aten-transit/core/text";
import { elapsed, readTimesOfDay } from "../clocks.js";
import { readDistanceTimes } from "../distances.js";
import { someOf } from "../findings.js";
import { type Hop, isWalk, keyOf, readServices, WALK } from "../hops.js";
import type { Row } from "../sheet.js";
import type { Table } from "../table.js";
import { readTimes } from "../times.js";
import { wordingOf } from "../words.js";

const NO_STATION = /^[-–—/]?$/;
/** So many rows in turn do not each take longer than the last by chance. */
const SUSPECT_RISES = 7;

/** Reads a table with one row for each section: two stations, or a station and its neighbour. */
export function readEdgeList(table: Table): Hop[] {
  const services = readServices(table);
  const lines = new Map(table.rows.map((row, index) => [row, services[index].line]));
  const times = hopTimes(table, lines);
  const { speed } = table.options;
  const needsDistances = speed !== undefined && table.rows.some((row) => !times.has(row));
  const distanceTimes = needsDistances
    ? perHop(table, "distance", readDistanceTimes(table, speed), lines)
    : undefined;
  const headways = readTimes(table, "headway");
  // Beside a plain "line", a heading such as "line destination" says where the trains are bound.
  const hasLineAtEachEnd =
    table.columns.has("toLine") &&
    wordingOf(table.columns.get("line")?.title ?? "").concepts.has("from");
  const lone: Row[] = [];
  const hops = table.rows.flatMap((row, index): Hop | [] => {
    const ends = (["from", "to"] as const).filter((end) => !isBlank(table, row, end));
    const isAlone =
      ends.length === 1 ||
      (ends.length === 2 &&
        times.get(row) === 0 &&
        table.text(row, "from") === table.text(row, "to"));
    if (isAlone && !times.get(row) && !distanceTimes?.get(row)) {
      lone.push(row);
      return [];
    }
    const fromLine = services[index].line;
    const toLine = hasLineAtEachEnd ? table.required(row, "toLine") : fromLine;
    const between = toLine === fromLine ? undefined : { fromLine, toLine };
    const line = between || isWalk(table.text(row, "type")) ? WALK : fromLine;
    const [from, to] = [table.required(row, "from"), table.required(row, "to")];
    // Nobody walks at the speed of a train.
    const seconds = times.get(row) ?? (isWalk(line) ? undefined : distanceTimes?.get(row));
    if (line === "" || from === "" || to === "") return [];
    const value = {
      line,
      direction: services[index].direction,
      from,
      to,
      seconds: Math.max(0, Math.round(seconds ?? 0)),
      headway: headways.get(row),
      noBoarding: table.flag(row, "noBoarding"),
      noAlighting: table.flag(row, "noAlighting"),
    };
    return { value, table, row, between, isUntimed: seconds === undefined };
  });
  reportLoneStations(table, lone, hops);
  warnIfCumulative(table, hops);
  return hops;
}

/** Before a line's first station, and after its last, people write a dash or "None". */
function isBlank(table: Table, row: Row, end: "from" | "to"): boolean {
  const text = table.text(row, end);
  const isNeighbour = table.ownEnd !== undefined && table.ownEnd !== end;
  return NO_STATION.test(text) || (isNeighbour && table.value(row, end) === "");
}

function hopTimes(table: Table, lines: Map<Row, string>): Map<Row, number> {
  if (table.columns.has("seconds")) {
    return perHop(table, "seconds", readTimes(table, "seconds"), lines);
  }
  const arrivals = readTimesOfDay(table, "arrival");
  const times = new Map<Row, number>();
  for (const [row, departure] of readTimesOfDay(table, "departure")) {
    const arrival = arrivals.get(row);
    if (arrival === undefined) continue;
    times.set(row, elapsed(departure, arrival));
    if (elapsed(departure, arrival) < 0) table.problem(row, "is before the departure", "arrival");
  }
  return times;
}

/** Turns amounts that are counted from the start of the line into those of each hop. */
function perHop(
  table: Table,
  field: "seconds" | "distance",
  amounts: Map<Row, number>,
  lines: Map<Row, string>,
): Map<Row, number> {
  if (table.columns.get(field)?.span !== "start") return amounts;
  const place = (row: Row, end: "from" | "to"): string =>
    keyOf(lines.get(row) ?? "", table.text(row, "direction"), table.text(row, end));
  const own = table.ownEnd ?? "to";
  const reached = new Map([...amounts].map(([row, amount]) => [place(row, own), amount]));
  const hops = new Map<Row, number>();
  for (const [row, amount] of amounts) {
    const other =
      own === "to" ? (reached.get(place(row, "from")) ?? 0) : reached.get(place(row, "to"));
    if (other !== undefined) hops.set(row, Math.abs(amount - other));
  }
  return hops;
}

function reportLoneStations(table: Table, rows: Row[], hops: Hop[]): void {
  if (rows.length === 0) return;
  const { dropped, warnings } = table.findings.report;
  const numbers = someOf(rows.map(({ number }) => number));
  dropped.push(
    `${table.label}: ${plural(rows.length, "row")} with one station and no time (${numbers}).`,
  );
  const served = new Set(hops.flatMap(({ value }) => [value.from, value.to]));
  const names = rows.map((row) => table.text(row, isBlank(table, row, "from") ? "to" : "from"));
  const unserved = [...new Set(names)].filter((name) => !served.has(name));
  if (unserved.length === 0) return;
  warnings.push(
    `${table.label}: these stations are in no section, and were left out: ${someOf(unserved.map(quote))}.`,
  );
}

function warnIfCumulative(table: Table, hops: Hop[]): void {
  const column = table.columns.get("seconds");
  if (!column || column.choice?.role) return;
  const steps = hops.slice(1).flatMap(({ value }, index) => {
    const before = hops[index].value;
    const follows = before.line === value.line && before.to === value.from;
    return follows ? value.seconds - before.seconds : [];
  });
  if (steps.length < SUSPECT_RISES || steps.some((step) => step <= 0)) return;
  table.findings.report.warnings.push(
    `${table.label}: ${quote(column.title)} rises with every row. If it is cumulative, give --column cumulativeTime=HEADING.`,
  );
}
