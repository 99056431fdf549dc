import type { Sheet } from "../sheet.js";

const NUMBER = /^\d+(\.\d+)?$/;

/**
 * Graph libraries divide an edge list's columns by spaces. Names hold spaces too, so a sheet of one
 * column is split only if every row has as many parts, and they end in a number.
 */
export function splitAtSpaces(sheet: Sheet): Sheet {
  if (sheet.rows.some(({ cells }) => cells.length !== 1)) return sheet;
  const rows = sheet.rows.flatMap(({ number, cells: [cell] }) =>
    typeof cell === "string" && !/^[#%]/.test(cell) ? { number, cells: cell.split(" ") } : [],
  );
  const width = rows[0]?.cells.length ?? 0;
  const fits = ({ cells }: (typeof rows)[number]): boolean =>
    cells.length === width && cells.slice(width > 2 ? -1 : 0).every((cell) => NUMBER.test(cell));
  const isText = sheet.rows.every(({ cells }) => typeof cells[0] === "string");
  const isEdgeList = isText && width > 1 && rows.length > 1 && rows.slice(1).every(fits);
  return isEdgeList ? { ...sheet, rows } : sheet;
}
