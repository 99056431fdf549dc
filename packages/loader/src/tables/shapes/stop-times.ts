import { quote } from "@aten-transit/core/text";
import { elapsed, isClock, readTimesOfDay, timeOfDay } from "../clocks.js";
import { readDistanceTimes } from "../distances.js";
import type { Span } from "../roles.js";
import { mostly, type Row } from "../sheet.js";
import type { Table } from "../table.js";
import { readTimes } from "../times.js";
import { wordingOf } from "../words.js";

/** The column that times a list of stops, in seconds, and what it is counted to or from. */
export interface Measure {
  field: "seconds" | "distance" | "arrival" | "departure";
  span: Span;
  /** Whether the heading or the user said so. */
  isStated: boolean;
  amounts: Map<Row, number>;
  /** A train's clock times: it passes a station that has none. */
  isTimeOfDay?: boolean;
}

/** How often a column must rise to be taken for cumulative: with no word on it, and against one. */
const RISES = { unstated: 2, stated: 4 };

/** Before this time of day, in seconds, a clock is far more likely to be a running time. */
const FIRST_TRAINS = 4 * 3600;

/** The time column of a list of stops, whose rows are given in order for each line. */
export function readStopTimes(table: Table, lists: Row[][]): Measure | undefined {
  const { columns } = table;
  if (columns.has("arrival") || columns.has("departure")) {
    // A column of durations says more than one train's times.
    if (!columns.has("seconds")) return trainTimes(table, lists);
  }
  const column = columns.get("seconds");
  if (!column) return undefined;
  if (holdsTimesOfDay(table, lists)) {
    table.findings.report.assumed.push(
      `${table.label}: ${quote(column.title)} is a train's time of day at each stop.`,
    );
    const amounts = readTimesOfDay(table, "seconds");
    return { field: "seconds", span: "start", isStated: true, amounts, isTimeOfDay: true };
  }
  return measure(table, "seconds", readTimes(table, "seconds"), lists);
}

/** The distance column as times. Without a speed it can still put the stops in order. */
export function readStopDistances(table: Table, lists: Row[][]): Measure | undefined {
  const { speed } = table.options;
  const column = table.columns.get("distance");
  if (!column || (speed === undefined && column.span !== "start")) return undefined;
  return measure(table, "distance", readDistanceTimes(table, speed), lists);
}

/** From arrival to arrival, so that those who ride through a stop sit out its dwell. */
function trainTimes(table: Table, lists: Row[][]): Measure {
  const arrivals = readTimesOfDay(table, "arrival");
  const departures = readTimesOfDay(table, "departure");
  const amounts = new Map([...departures, ...arrivals]);
  for (const rows of lists) {
    const first = rows.find((row) => amounts.has(row));
    const departure = first && departures.get(first);
    if (first && departure !== undefined) amounts.set(first, departure);
  }
  const field = table.columns.has("arrival") ? "arrival" : "departure";
  return { field, span: "start", isStated: true, amounts, isTimeOfDay: true };
}

/** Clocks that run on from stop to stop, and are filled at both ends. */
function holdsTimesOfDay(table: Table, lists: Row[][]): boolean {
  const { span, unit } = table.columns.get("seconds") ?? {};
  if (span === "next" || span === "previous" || (unit && !unit.startsWith("h"))) return false;
  return mostly(lists, (rows) => {
    const texts = rows.map((row) => table.value(row, "seconds"));
    const clocks = texts.filter(isClock).map(timeOfDay);
    const steps = clocks.slice(1).map((clock, index) => elapsed(clocks[index], clock));
    const isSteady = [1, -1].some((sign) => steps.every((step) => sign * step >= 0));
    const hasBothEnds = isClock(texts[0]) && isClock(texts[texts.length - 1]);
    const isLong = steps.length > 3 && steps.filter((step) => step > 0).length > 0.8 * steps.length;
    return (
      mostly(steps, (step) => step !== 0) &&
      clocks[0] >= FIRST_TRAINS &&
      ((isSteady && hasBothEnds) || isLong)
    );
  });
}

/** How often the lists fall before their last stop, if every one falls all the way to 0; or else 0. */
function countdownSteps(series: (number | undefined)[][]): number {
  const countsDown = (values: (number | undefined)[]): boolean =>
    values.at(-1) === 0 &&
    values.slice(1).every((value, index) => value !== undefined && value < (values[index] ?? 0));
  if (!series.every(countsDown)) return 0;
  return series.reduce((steps, { length }) => steps + Math.max(0, length - 2), 0);
}

function measure(
  table: Table,
  field: "seconds" | "distance",
  amounts: Map<Row, number>,
  lists: Row[][],
): Measure {
  const { span: stated, choice, title } = table.columns.get(field) ?? {};
  const as = (span: Span): Measure => ({ field, span, amounts, isStated: span === stated });
  if (stated === "start" || (stated && choice?.span)) return as(stated);

  const { assumed, warnings } = table.findings.report;
  const place = `${table.label}: ${quote(title)}`;
  const series = lists.map((rows) => rows.map((row) => amounts.get(row)));
  const endsFilled = series.filter((values) => values.at(-1)).length;
  const startsFilled = series.filter((values) => values[0]).length;
  const steps = series.flatMap((values) =>
    values.slice(2).map((value = 0, index) => value - (values[index + 1] ?? 0)),
  );
  const rises = steps.filter((step) => step > 0).length;
  const isRising = rises > 0 && rises >= 0.9 * steps.length && endsFilled === series.length;
  const role = field === "seconds" ? "cumulativeTime" : "cumulativeDistance";
  const least = stated || startsFilled > 0 ? RISES.stated : RISES.unstated;
  if (isRising && rises >= least) {
    const isSure = !stated && rises >= RISES.stated;
    const otherwise =
      field === "seconds" ? " If it is not, give --column timeFromPrevious=HEADING." : "";
    (isSure ? assumed : warnings).push(
      `${place} rises from stop to stop, and was read as cumulative.${otherwise}`,
    );
    return as("start");
  }
  const { concepts } = wordingOf(title ?? "");
  const falls = countdownSteps(series);
  const leastFalls = concepts.has("to") ? RISES.unstated : RISES.stated;
  if (!stated && falls >= RISES.unstated) {
    const isTaken = falls >= leastFalls;
    const ahead = field === "seconds" ? " If it is not, give --column timeToNext=HEADING." : "";
    warnings.push(
      isTaken
        ? `${place} falls to 0 from stop to stop, and was read as cumulative.${ahead}`
        : `${place} falls to 0 from stop to stop. If it is cumulative, give --column ${role}=HEADING.`,
    );
    if (isTaken) return as("start");
  }
  const span = stated ?? (endsFilled > startsFilled ? "previous" : "next");
  if (isRising && span === "previous" && (!stated || rises >= RISES.unstated)) {
    warnings.push(
      `${place} rises from stop to stop. If it is cumulative, give --column ${role}=HEADING.`,
    );
  }
  if (!stated && span === "previous") {
    assumed.push(`${place} is counted from the stop before, as each line's first stop has none.`);
  }
  return as(span);
}
