import { AtenError } from "@aten-transit/core";
import { quote } from "@aten-transit/core/text";
import { someOf } from "../tables/findings.js";
import { filledCells, type Row, type Sheet, textOf } from "../tables/sheet.js";
import { isNote, isSumOf, isTotal, looksNumeric, ridersReader } from "./cells.js";
import type { Collector } from "./collector.js";
import { namesEnd, namesRiders, saysNothingKnown } from "./headings.js";
import { lettersOf } from "./names.js";

/** How many filled rows may stand above a header. */
export const MOST_TITLE_ROWS = 30;

/** A row for each pair. */
export interface LongLayout {
  header?: Row;
  from: number;
  to: number;
  riders: number;
}

/** Goes by the headings. */
export function findLongLayout(sheet: Sheet, collector: Collector): LongLayout | undefined {
  for (const [position, header] of sheet.rows.slice(0, MOST_TITLE_ROWS + 1).entries()) {
    const titles = Array.from(header.cells, textOf);
    const below = sheet.rows.slice(position + 1);
    // Of an id and a name for the same end, the one that the network knows better is used.
    const columnOf = (end: "from" | "to"): number | undefined =>
      [...titles.keys()]
        .filter((column) => namesEnd(titles[column], end))
        .map((column) => {
          const labels = below.slice(0, 200).map(({ cells }) => textOf(cells[column]));
          const known = labels.filter((label) => collector.names.knows(label)).length;
          return { column, score: known - (/name|名/i.test(titles[column]) ? 0.5 : 0) };
        })
        .sort((a, b) => b.score - a.score)[0]?.column;
    const [from, to] = [columnOf("from"), columnOf("to")];
    if (from === undefined || to === undefined) continue;
    // "Exit" and "Entry" may be the titles of a square table's sides, and "O" and "D" its stations.
    const isSquare =
      (below[0] !== undefined && filledCells(below[0]).length > 2 * titles.length) ||
      (collector.names.knows(titles[from]) && collector.names.knows(titles[to]));
    if (isSquare) continue;
    const others = [...titles.keys()].filter((at) => at !== from && at !== to && titles[at] !== "");
    return { header, from, to, riders: ridersColumn(sheet, header, others, collector) };
  }
  return undefined;
}

function ridersColumn(sheet: Sheet, header: Row, others: number[], collector: Collector): number {
  const { riders: wanted } = collector.options;
  const titleOf = (column: number): string => textOf(header.cells[column]);
  const fitting = others.filter((column) =>
    wanted === undefined
      ? namesRiders(titleOf(column))
      : lettersOf(titleOf(column)) === lettersOf(wanted),
  );
  if (fitting.length === 1) return fitting[0];
  if (wanted === undefined && others.length === 1 && saysNothingKnown(titleOf(others[0]))) {
    collector.warnings.push(`${sheet.label}: ${quote(titleOf(others[0]))} was read as the riders.`);
    return others[0];
  }
  const listed = someOf((fitting.length > 1 ? fitting : others).map((at) => quote(titleOf(at))));
  const fault =
    fitting.length > 1
      ? "several columns could hold the riders"
      : `no column is headed ${wanted === undefined ? '"riders" or "trips"' : quote(wanted)}`;
  const advice = others.length > 0 ? ` Choose from ${listed} with --riders.` : "";
  throw new AtenError(
    "unreadable_input",
    `${sheet.label}, row ${header.number}: ${fault}.${advice}`,
  );
}

/** Three columns with no headings, or none that are known: two stations and a number. */
export function guessLongLayout(sheet: Sheet, collector: Collector): LongLayout | undefined {
  const { names, warnings } = collector;
  const [first, second] = sheet.rows.filter((row) => filledCells(row).length > 1);
  if (!first || filledCells(first).length !== 3) return undefined;
  const from = first.cells.findIndex((cell) => textOf(cell) !== "");
  const layout = { from, to: from + 1, riders: from + 2 };
  const isData = (row?: Row): boolean =>
    looksNumeric(row?.cells[from + 2]) &&
    filledCells(row ?? first)
      .slice(0, 2)
      .some((label) => names.knows(label));
  if (isData(first)) return layout;
  if (
    !isData(second) ||
    filledCells(first).some((title) => looksNumeric(title) || names.knows(title))
  ) {
    return undefined;
  }
  const titles = quote(filledCells(first).join(", "));
  warnings.push(`${sheet.label}: the columns ${titles} were read as from, to and riders.`);
  return { ...layout, header: first };
}

export function readLong(sheet: Sheet, layout: LongLayout, collector: Collector): void {
  const { names } = collector;
  const { header } = layout;
  const texts = (): string[] => sheet.rows.map(({ cells }) => textOf(cells[layout.riders]));
  const ridersIn = ridersReader(sheet, texts, collector);
  const width = header
    ? header.cells.findLastIndex((cell) => textOf(cell) !== "") + 1
    : layout.riders + 1;
  const titles = header && filledCells(header).join();

  for (const row of sheet.rows) {
    const place = (): string => `${sheet.label}, row ${row.number}`;
    const from = textOf(row.cells[layout.from]);
    const to = textOf(row.cells[layout.to]);
    const isPair = typeof names.find(from) === "number" && typeof names.find(to) === "number";
    if (!isPair) {
      const isTitle =
        header !== undefined &&
        row.number <= header.number &&
        !looksNumeric(row.cells[layout.riders]);
      if (isTitle || isNote(row, names) || filledCells(row).join() === titles) continue;
      if (
        row.cells
          .slice(0, Math.max(layout.from, layout.to) + 1)
          .some((cell) => isTotal(textOf(cell), names))
      )
        continue;
    }
    if (sheet.delimiter !== undefined && row.cells.slice(width).some((cell) => cell !== "")) {
      const advice = `Put a cell that holds ${quote(sheet.delimiter)} in double quotes.`;
      collector.problem(
        place(),
        `${quote(row.cells.join(sheet.delimiter))} has more cells than the table has columns. ${advice}`,
      );
      continue;
    }
    if (from === "" || to === "") {
      const isLastSum =
        from === to && isSumOf(ridersIn(row.cells[layout.riders], place) ?? 0, collector.total);
      if (isLastSum && row === sheet.rows.findLast((other) => !isNote(other, names))) continue;
      const lacking = from === "" ? "origin" : "destination";
      collector.problem(place(), `${quote(filledCells(row).join(", "))} has no ${lacking}.`);
      continue;
    }
    collector.add(
      collector.end(from, place),
      collector.end(to, place),
      ridersIn(row.cells[layout.riders], place),
    );
  }
}
