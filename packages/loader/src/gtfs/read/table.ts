import { isDeepStrictEqual } from "node:util";
import { AtenError } from "@aten-transit/core";
import { plural, quote } from "@aten-transit/core/text";
import type { Feed } from "./feed.js";
import { splitRecords } from "./records.js";
import { Row } from "./row.js";
import { MAX_ROW_LENGTH, readText } from "./text.js";

/**
 * Streams a table of the feed, calling `onRow` for each row that is not blank. A file that is
 * absent or empty has no rows.
 */
export async function readTable(
  feed: Feed,
  name: string,
  required: string[],
  onRow: (row: Row) => void,
): Promise<void> {
  const file = feed.files.get(name);
  if (file === undefined) return;
  const label = `${feed.label}: ${name}`;
  const { maxRows } = feed.settings;
  const row = new Row(label);
  let width = 0;

  const take = (cells: string[]): void => {
    row.cells = cells;
    if (isBlank(cells, 0)) return;
    if (width === 0) {
      readHeader(row, required);
      width = cells.length;
    } else if (cells.length > width && !isBlank(cells, width)) {
      const found = `${plural(cells.length, "value")} under a header of ${width}`;
      throw row.error(`${found}. A value that holds a comma needs quotes around it.`);
    } else {
      onRow(row);
    }
  };

  let delimiter: string | undefined;
  let rest = "";
  for await (const piece of readText(feed, file, label)) {
    delimiter ??= delimiterOf(piece);
    const records = splitRecords(rest + piece, delimiter ?? ",", width);
    if (row.number + records.rows.length > maxRows + 1) {
      const message = `${label} has more than the limit of ${plural(maxRows, "row")}.`;
      throw new AtenError("limit_exceeded", message);
    }
    for (const at of records.mended) {
      const predicate = `of ${label} with a quote that is not doubled, read as part of its value`;
      feed.notes.list("warnings", "row", predicate, `row ${row.number + at + 1}`);
    }
    for (const cells of records.rows) {
      row.number++;
      take(cells);
    }
    rest = records.rest;
    if (records.isBroken || rest.length > MAX_ROW_LENGTH) break;
  }
  if (rest === "") return;
  row.number++;
  throw row.error("a quote is not closed where its value ends.");
}

function readHeader(row: Row, required: string[]): void {
  for (const [index, cell] of row.cells.entries()) {
    const column = cell.replaceAll('"', "").trim().toLowerCase();
    if (row.columns.has(column) && column !== "") {
      throw row.error(`the column ${quote(column)} appears twice.`);
    }
    row.columns.set(column, index);
  }
  const missing = required.filter((column) => !row.columns.has(column));
  if (missing.length === 0) return;
  const found = quote(row.cells.join(","));
  throw row.error(`expected a header with ${missing.join(", ")}, found ${found}.`);
}

/** GTFS has commas, but a feed that was edited in a spreadsheet may not. */
function delimiterOf(text: string): string | undefined {
  return /[,;\t]/.exec(text)?.[0];
}

function isBlank(cells: string[], from: number): boolean {
  for (let index = from; index < cells.length; index++) {
    if (cells[index].trim() !== "") return false;
  }
  return true;
}

/** Stores what a row describes under its id. A repeat must say the same, and is passed over. */
export function addOnce<Value>(
  byId: Map<string, Value>,
  row: Row,
  column: string,
  value: Value,
): void {
  const id = row.id(column);
  if (!byId.has(id)) byId.set(id, value);
  else if (!isDeepStrictEqual(byId.get(id), value)) {
    throw row.error(`${column} ${quote(id)} is already taken by an earlier row that differs.`);
  }
}
