import { MAX_SECONDS } from "@aten-transit/core/options";
import { parseTimeUnit, plural, quote } from "@aten-transit/core/text";
import { clockReader, isClock } from "./clocks.js";
import { someOf } from "./findings.js";
import type { Column } from "./header.js";
import { numberReader } from "./numbers.js";
import type { Row } from "./sheet.js";
import type { Table } from "./table.js";
import type { Field } from "./vocabulary.js";
import { wordingOf } from "./words.js";

/** `90 s`, `2.5 min`, `2m30s`, `2'30"`, `2分30秒`. */
const WITH_UNITS =
  /^(?:([\d.,]+) ?(?:m(?= ?\d)|min(?:ute)?s?\.?|分[钟鐘]?|분|['′’]))? ?(?:([\d.,]+) ?(?:s|sec(?:ond)?s?\.?|秒|초|["”]|′′|''))?$/i;

/**
 * The whole seconds in each filled cell of a column. A faulty cell is reported and counts as 0. A
 * column is read at once because its cells together show what a bare `3` or `2:30` means.
 */
export function readTimes(table: Table, field: Field): Map<Row, number> {
  const times = new Map<Row, number>();
  const column = table.columns.get(field);
  if (!column) return times;
  const cells = table.rows
    .map((row) => ({ row, text: table.value(row, field) }))
    .filter(({ text }) => text !== "");
  const readClock = clockReader(table, field, cells);
  const stated = statedUnit(table, column);
  const readNumber = numberReader(table, field, stated === 60 ? "fractions" : "whole numbers");
  const readPart = numberReader(table, field, "fractions");

  const bare = new Map<Row, number>();
  for (const { row, text } of cells) {
    const [, minutes, seconds] = WITH_UNITS.exec(text) ?? [];
    if (isClock(text)) times.set(row, readClock(text));
    else if (minutes || seconds) {
      const part = (digits?: string): number => (digits && readPart(row, digits)) || 0;
      times.set(row, 60 * part(minutes) + part(seconds));
    } else bare.set(row, readNumber(row, text) ?? 0);
  }
  const unit = stated ?? inferUnit(table, field, bare);
  for (const [row, number] of bare) times.set(row, number * unit);
  if (unit === 1) warnOfOddSeconds(table, column, bare);
  else warnOfClockDecimals(table, column, cells);

  for (const [row, seconds] of times) {
    if (seconds > 0 && seconds < 0.5) {
      const advice = "if it is a spreadsheet's fraction of a day, format the column as h:mm:ss";
      table.problem(row, `is less than a second; ${advice}`, field);
    }
    const isValid = seconds >= 0 && seconds <= MAX_SECONDS;
    if (!isValid) table.problem(row, seconds < 0 ? "is negative" : "is too long", field);
    times.set(row, isValid ? Math.abs(Math.round(seconds)) : 0);
  }
  return times;
}

/** The seconds in one unit of a column, as its heading or the options give it. */
function statedUnit(table: Table, column: Column): 1 | 60 | undefined {
  const named = column.unit === "seconds" || column.unit === "minutes" ? column.unit : undefined;
  const unit = named ?? parseTimeUnit(table.options.timeUnit ?? "");
  if (unit) return unit === "minutes" ? 60 : 1;
  // `seconds` and `headway` side by side are the keys of the network file.
  return runTimeUnit(table) === "seconds" ? 1 : undefined;
}

function runTimeUnit({ columns }: Table): Column["unit"] {
  return columns.get("seconds")?.unit;
}

function inferUnit(table: Table, field: Field, numbers: Map<Row, number>): 1 | 60 {
  const typical = medianCell(numbers);
  if (!typical) return 1;
  const [row, median] = typical;
  const column = table.columns.get(field);
  if (column && isUnlabelled(column)) {
    const advice =
      "give --time-unit seconds or --time-unit minutes, or --speed KMH if it is a distance";
    table.problem(row, `could be seconds, minutes or a distance; ${advice}`, field);
    return 60;
  }
  const besideMinutes = runTimeUnit(table) === "minutes";
  const isSeconds = besideMinutes ? median > 120 : median >= 60;
  if (!isSeconds && !(besideMinutes && median < 60)) {
    const advice =
      "put the unit in the heading, or give --time-unit seconds or --time-unit minutes";
    table.problem(row, `could be seconds or minutes; ${advice}`, field);
    return 60;
  }
  table.findings.report.warnings.push(
    `${table.label}: ${quote(table.columns.get(field)?.title)} names no unit, and was read as ` +
      `${isSeconds ? "seconds" : "minutes"}. --time-unit settles it.`,
  );
  return isSeconds ? 1 : 60;
}

/** Whether nothing but its place says that a column holds times. */
function isUnlabelled({ choice, title }: Column): boolean {
  return choice ? choice.role === undefined : wordingOf(title).concepts.has("weight");
}

function warnOfOddSeconds(table: Table, { title }: Column, numbers: Map<Row, number>): void {
  const { warnings } = table.findings.report;
  const place = `${table.label}: ${quote(title)}`;
  const fractional = [...numbers].filter(([, number]) => !Number.isInteger(number));
  if (fractional.length > 0) {
    const rows = someOf(fractional.map(([row]) => row.number));
    const count = plural(fractional.length, "row");
    warnings.push(`${place} was rounded to whole seconds in ${count} (${rows}).`);
  }
  const [, median = Number.POSITIVE_INFINITY] = medianCell(numbers) ?? [];
  if (median < 20) {
    warnings.push(
      `${place} is typically only ${median} seconds. If it holds minutes, say so in the heading.`,
    );
  }
}

/** People who may not type a colon write 2:30 as 2.30. */
function warnOfClockDecimals(table: Table, { title }: Column, cells: { text: string }[]): void {
  const fractions = cells.map(({ text }) => text).filter((text) => /^\d+[.,]\d+$/.test(text));
  const example = fractions.find((text) => /[.,](15|30|45)$/.test(text));
  if (!example || !fractions.every((text) => /[.,][0-5][05]$/.test(text))) return;
  table.findings.report.warnings.push(
    `${table.label}: ${quote(title)} was read as decimal minutes. ` +
      `If ${example} is minutes and seconds, write ${example.replace(/[.,]/, ":")}.`,
  );
}

/** Zeros are left out, being the same in every unit. */
function medianCell(numbers: Map<Row, number>): [Row, number] | undefined {
  const sorted = [...numbers].filter(([, number]) => number > 0).sort((a, b) => a[1] - b[1]);
  return sorted[sorted.length >> 1];
}
