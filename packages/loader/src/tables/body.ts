import type { Header } from "./header.js";
import { headingOf } from "./headings.js";
import { filledCells, type Row, textOf } from "./sheet.js";

const COMMENT = /^(# |\/\/|```|(sources?|notes?|[数资]?[据料]?来源|备?注|備?註|说明) ?[:：])/i;
export const TOTAL = /^((grand )?total|sum|合计|总计|合計|總計):?$/i;
const DEGREES = /^[([]?(°|deg(rees)?)[)\]]?$/i;

/** The rows under a header, without repeats of it, comments, and the notes or total at the foot. */
export function dataRows(below: Row[], header: Header): Row[] {
  const titles = filledCells(header.row).join();
  const rows = below.slice(0, footStart(below, header)).filter((row) => {
    const cells = filledCells(row);
    return !COMMENT.test(cells[0]) && cells.join() !== titles;
  });
  const [first = "", ...sums] = filledCells(rows.at(-1) ?? header.row);
  const isTotal = TOTAL.test(first) && sums.every((cell) => /^-?[\d.,: ]+$/.test(cell));
  return isTotal ? rows.slice(0, -1) : rows;
}

/** Notes at the foot are rows of one cell, set apart by an empty row. */
function footStart(rows: Row[], { kind }: Header): number {
  const isWide = (row: Row): boolean => filledCells(row).length > 1;
  const lastWide = rows.findLastIndex(isWide);
  const start = rows.findIndex(
    (row, index) => index > Math.max(0, lastWide) && row.number > rows[index - 1].number + 1,
  );
  // A station or a line may be no more than its id.
  const mayBeIds = (kind === "stations" || kind === "lines") && !rows.slice(0, start).every(isWide);
  return start === -1 || mayBeIds ? rows.length : start;
}

/** Whether the row under a header only gives its columns' units, such as `,,,(min)`. */
export function isUnitsRow(row: Row): boolean {
  const isUnit = (text: string): boolean => {
    const heading = headingOf(text);
    return DEGREES.test(text) || (heading?.word === "time" && heading.unit !== undefined);
  };
  const cells = filledCells(row);
  return cells.every((text) => text === "-" || isUnit(text)) && !isUnit(textOf(row.cells[0]));
}

/** Whether a row above the header is data, as when a sort has taken the header along. */
export function isMisplacedData(row: Row, { columns }: Header): boolean {
  const cells = [...columns.values()].map(({ index }) => textOf(row.cells[index]));
  const time = columns.get("seconds");
  if (!time) return false;
  const filled = cells.filter((text) => text !== "").length;
  return filled >= Math.min(3, cells.length) && /^\d[\d.,:]*$/.test(textOf(row.cells[time.index]));
}
