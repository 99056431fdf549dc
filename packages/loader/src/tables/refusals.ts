import { AtenError } from "@aten-transit/core";
import { quote } from "@aten-transit/core/text";
import type { Header } from "./header.js";
import { roleOf } from "./roles.js";
import { filledCells, type Row, type Sheet, textOf } from "./sheet.js";
import type { Field } from "./vocabulary.js";

/** Says which table came nearest, which columns it lacks, and the flags that would do. */
export function lacksColumns(sheet: Sheet, header: Header, missing: Field[]): AtenError {
  const { row, kind, columns } = header;
  const lacks = missing.map((field) => roleOf(field, kind));
  const named = missing.map((field) => (field === "seconds" ? "seconds or minutes" : field));
  const advice = [lacks.map((role) => `--column ${role}=HEADING`).join(" ")];
  if (missing.includes("seconds") && kind !== "transfers") {
    const distance = columns.get("distance");
    if (distance) advice.push(`--speed KMH to make times of ${quote(distance.title)}`);
    else advice.push("--section-time DURATION for the time of every hop");
  }
  const fault =
    row.number === 0
      ? `${sheet.label} has no column for`
      : `${sheet.label}, row ${row.number}: the header ${quote(filledCells(row).join(", "))} has no column for`;
  const message = `${fault} ${named.join(", ")}. Give ${advice.join(", or ")}.`;
  const found = [...columns].map(([field, { index }]) => [roleOf(field, kind), index + 1]);
  return refusal(sheet, row, message, lacks, Object.fromEntries(found));
}

/** For a sheet in which next to nothing was recognised. */
export function notATable(sheet: Sheet): AtenError {
  const [row] = sheet.rows;
  const message =
    `${sheet.label} is not a network file, a GTFS feed or a table with a header such as line,from,to,seconds: ` +
    `it begins ${quote(filledCells(row).join(", "))}. If it is a table, say which column is which, ` +
    "by heading or number: --column from=1 --column to=2 --column time=3.";
  return refusal(sheet, row, message, ["from", "to", "time"], {});
}

function refusal(
  { label }: Sheet,
  row: Row,
  message: string,
  lacks: string[],
  found: Record<string, number>,
): AtenError {
  const table = { name: label, headings: Array.from(row.cells, textOf), found, lacks };
  return new AtenError("unreadable_input", message, [{ path: [], message, table }]);
}
