import { AtenError } from "@aten-transit/core";
import { quote } from "@aten-transit/core/text";
import { findHeader, type Header } from "./header.js";
import { filledCells, type Row, type Sheet, textOf } from "./sheet.js";

/** The stations that a sheet lists: down a column, with or without a header, or along one row. */
export function stationsIn(sheet: Sheet, warn: (message: string) => void): string[] {
  const rows = sheet.rows.filter((row) => !filledCells(row)[0].startsWith("# "));
  const header = findHeader({ ...sheet, rows }, "list");
  if (header && isHeader(header, rows)) {
    const start = rows.indexOf(header.row) + 1;
    if (start > 1)
      warn(`${sheet.label}: the rows above row ${header.row.number} were taken for a title.`);
    const body = rows.slice(start);
    if (header.row.cells.length === 1) return body.map((row) => wholeRow(row, sheet));
    const index = header.columns.get("id")?.index ?? 0;
    return body.map((row) => {
      const station = textOf(row.cells[index]);
      if (station === "")
        throw fault(sheet, row, `${quote(textOf(header.row.cells[index]))} is empty`);
      return station;
    });
  }
  if (rows.length === 1) return filledCells(rows[0]);
  return rows.map((row) => wholeRow(row, sheet));
}

/** "Station" is also the name of a tram stop, and taking it for a header would lose the rows above. */
function isHeader({ row, columns }: Header, rows: Row[]): boolean {
  const above = rows[rows.indexOf(row) - 1];
  if (above === undefined || filledCells(row).length > 1) return true;
  if (rows.indexOf(row) > 3 || row === rows.at(-1)) return false;
  return above.number < row.number - 1 || !/^(Station|Stop)$/.test(columns.get("id")?.title ?? "");
}

function wholeRow(row: Row, sheet: Sheet): string {
  const cells = filledCells(row);
  if (cells.length === 1) return cells[0];
  const hasPlainRows = sheet.rows.some((other) => other.cells.length === 1);
  // One name to a line, and this one has a comma in it: "Bank, King William St".
  if (sheet.delimiter === "," && hasPlainRows) return cells.join(", ");
  const advice = 'Put one station on each row, or add a header with "id" over their column';
  throw fault(sheet, row, `which of ${quote(cells)} is the station? ${advice}`);
}

function fault({ label }: Sheet, row: Row, message: string): AtenError {
  return new AtenError("unreadable_input", `${label}, row ${row.number}: ${message}.`);
}
