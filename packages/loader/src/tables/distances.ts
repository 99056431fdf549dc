import { quote } from "@aten-transit/core/text";
import { numberReader } from "./numbers.js";
import type { Row } from "./sheet.js";
import type { Table } from "./table.js";
import { wordingOf } from "./words.js";

const METRES = { km: 1000, metres: 1, miles: 1609.344, feet: 0.3048 };
type Unit = keyof typeof METRES;

/** No hop is typically this many kilometres, or this few metres; nor is any line this long. */
const MOST_KM = { hop: 50, line: 500 };

/** The seconds that each row's distance takes at `speed`, unrounded; its metres without one. */
export function readDistanceTimes(table: Table, speed?: number): Map<Row, number> {
  const column = table.columns.get("distance");
  if (!column) return new Map();
  const unitIn = (text: string): Unit | undefined =>
    (Object.keys(METRES) as Unit[]).find((unit) => wordingOf(text).concepts.has(unit));
  const titled = unitIn(column.title);
  const read = numberReader(
    table,
    "distance",
    titled === "metres" || titled === "feet" ? "whole numbers" : "fractions",
  );
  const cells = table.rows.flatMap((row) => {
    const text = table.value(row, "distance");
    const unit = unitIn(text);
    const number = read(row, unit ? text.replace(/ ?\p{L}+$/u, "") : text);
    if (number !== undefined && number < 0 && column.span !== "start") {
      table.problem(row, "is negative", "distance");
    }
    return number === undefined ? [] : { row, number, unit: unit ?? titled };
  });
  const bare = cells.filter(({ unit, number }) => !unit && number > 0).map(({ number }) => number);
  const median = bare.sort((a, b) => a - b)[bare.length >> 1] ?? 0;
  const guess = median > MOST_KM[column.span === "start" ? "line" : "hop"] ? "metres" : "km";
  const { assumed, warnings } = table.findings.report;
  const place = `${table.label}: ${quote(column.title)}`;
  const metres = cells.map(
    ({ row, number, unit }) => [row, number * METRES[unit ?? guess]] as const,
  );
  if (speed === undefined) return new Map(metres);
  if (bare.length > 0) warnings.push(`${place} names no unit, and was read as ${guess}.`);
  assumed.push(`${place} is covered at ${speed} km/h where there is no time.`);
  return new Map(metres.map(([row, length]) => [row, (3.6 * length) / speed]));
}
