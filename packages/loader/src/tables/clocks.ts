import { quote } from "@aten-transit/core/text";
import type { Row } from "./sheet.js";
import type { Table } from "./table.js";
import type { Field } from "./vocabulary.js";

const CLOCK = /^(\d+):([0-5]\d)(?::([0-5]\d))?([.,]\d+)?(?: ?([ap])\.?m\.?)?$/i;

/** What timetables print where a train does not stop. */
const PASSES = /^[|↓レ.…]*$/;
const DAY = 86_400;

/** `first:second` or `first:second:third`. */
interface Clock {
  first: number;
  second: number;
  third?: number;
  fraction: number;
}

export function isClock(text: string): boolean {
  return CLOCK.test(text);
}

/**
 * Gives the seconds in a time such as `2:30` or `0:02:30`. Excel takes a typed 2:30 for hours, and
 * may save it as 02:30:00, so a column that could have been through that needs `--clock-format`.
 */
export function clockReader(
  table: Table,
  field: Field,
  cells: { row: Row; text: string }[],
): (text: string) => number {
  const clocks = cells
    .filter(({ text }) => isClock(text))
    .map((cell) => ({ ...cell, ...parseClock(cell.text) }));
  const short = clocks.filter(({ third }) => third === undefined);
  const long = clocks.filter(({ third }) => third !== undefined);
  // Beside times that it left as typed, Excel lengthens only those from 24:00 on.
  const hours = long.filter(({ first }) => first >= (short.length > 0 ? 24 : 1));
  const column = table.columns.get(field);
  const mayBeLengthened =
    column?.unit !== "h:mm:ss" &&
    long.every(({ third, fraction }) => third === 0 && fraction === 0) &&
    hours.length > 0 &&
    hours.length >= long.length / 2;
  // Fewer seconds than this are hardly a real time, so they may be minutes.
  const least = field === "headway" ? 60 : 20;
  const tiny = short.filter(({ first, second }) => first * 60 + second < least);
  const mayBeHours =
    table.kind === "transfers" ? tiny.length === short.length : tiny.length > short.length / 2;

  const titled = column?.unit === "m:ss" || column?.unit === "h:mm" ? column.unit : undefined;
  const format = titled ?? table.options.clockFormat;
  const doubtful = mayBeLengthened ? hours[0] : mayBeHours && tiny.find(({ second }) => second > 0);
  if (!format && doubtful) {
    const { row, first, second } = doubtful;
    const readings = `${first} min ${second} s or ${first} h ${second} min`;
    const advice = "say which with --clock-format m:ss or --clock-format h:mm";
    table.problem(row, `could be ${readings}, as Excel confuses them; ${advice}`, field);
  } else if (!format && short.length > 0) {
    const example = `${quote(column?.title)} such as ${short[0].text}`;
    table.findings.report.assumed.push(`${table.label}: ${example} is minutes and seconds.`);
  }

  return (text) => {
    const { first, second, third, fraction } = parseClock(text);
    const isShort = third === undefined || (mayBeLengthened && format === "m:ss");
    if (isShort) return (first * 60 + second + fraction) * (format === "h:mm" ? 60 : 1);
    return first * 3600 + second * 60 + third + fraction;
  };
}

/** The seconds since midnight in each filled cell of a column of a train's clock times. */
export function readTimesOfDay(table: Table, field: Field): Map<Row, number> {
  const times = new Map<Row, number>();
  for (const row of table.rows) {
    const text = table.value(row, field);
    if (isClock(text)) times.set(row, timeOfDay(text));
    else if (!PASSES.test(text)) table.problem(row, "is not a time of day", field);
  }
  return times;
}

export function timeOfDay(clock: string): number {
  const { first, second, third = 0 } = parseClock(clock);
  return first * 3600 + second * 60 + third;
}

/** The seconds from one time of day to the next, which may be after midnight. */
export function elapsed(from: number, to: number): number {
  return to - from < -DAY / 2 ? to - from + DAY : to - from;
}

function parseClock(text: string): Clock {
  const [, first, second, third, fraction = "", half] = CLOCK.exec(text) ?? [];
  return {
    first: half ? (Number(first) % 12) + (/p/i.test(half) ? 12 : 0) : Number(first),
    second: Number(second),
    third: third === undefined ? undefined : Number(third),
    fraction: Number(`0.${fraction.slice(1)}`),
  };
}
