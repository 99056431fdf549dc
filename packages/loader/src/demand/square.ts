import { AtenError } from "@aten-transit/core";
import { plural, quote } from "@aten-transit/core/text";
import { sum } from "../collections.js";
import { filledCells, type Row, type Sheet, textOf } from "../tables/sheet.js";
import { isNote, isSumOf, isTotal, looksNumeric, ridersReader } from "./cells.js";
import type { Collector } from "./collector.js";
import { firstEndIn } from "./headings.js";
import { MOST_TITLE_ROWS } from "./long.js";
import type { Names } from "./names.js";

/** What R and pandas write for a pair that they have no figure for. */
const NO_FIGURE = /^(n\/?a|nan|null|none)$/i;
/** Stations along the top and down the side. */
export interface SquareLayout {
  header: Row;
  /** The label over each column of the rows below. */
  labels: string[];
  side: number;
}

/** The header is the first row of stations that has other stations below it, further left. */
export function findSquareLayout(sheet: Sheet, names: Names): SquareLayout | undefined {
  const knownDown = (rows: Row[], column: number): number =>
    rows.filter(({ cells }) => names.knows(textOf(cells[column]))).length;

  for (const [position, header] of sheet.rows.slice(0, MOST_TITLE_ROWS + 1).entries()) {
    const below = sheet.rows.slice(position + 1, position + 21);
    const labels = labelsOf(header, below[0]);
    const known = labels.filter((label) => names.knows(label)).length;
    if (known === 0 || 2 * known < filledCells(header).length - 2) continue;
    const firstKnown = labels.findIndex((label) => names.knows(label));
    const counts = labels.slice(0, firstKnown).map((_, column) => knownDown(below, column));
    const most = Math.max(0, ...counts);
    // Where ids are numbers, a row of a long table can pass for a header.
    const isLong = looksNumeric(labels[0]) && sheet.rows.length > 2 * labels.length;
    if (most > 0 && !isLong) return { header, labels, side: counts.indexOf(most) };
  }
  return undefined;
}

/** For a table none of whose labels are known: the first of its widest rows. */
export function guessSquareLayout({ rows }: Sheet, names: Names): SquareLayout | undefined {
  const top = rows.slice(0, MOST_TITLE_ROWS + 1);
  const widest = Math.max(...top.map((row) => filledCells(row).length));
  const position = top.findIndex((row) => filledCells(row).length >= Math.max(2, widest - 2));
  const first = rows[position + 1];
  if (position === -1 || !first || !filledCells(first).slice(1).every(looksNumeric))
    return undefined;
  const side = first.cells.findIndex((cell) => textOf(cell) !== "");
  const labels = labelsOf(top[position], first);
  const hasColumns = labels.slice(side + 1).some((label) => label !== "" && !isTotal(label, names));
  return hasColumns ? { header: top[position], labels, side } : undefined;
}

/** R's `write.table` leaves the corner out, so that its header is one cell short. */
function labelsOf(header: Row, next?: Row): string[] {
  const labels = Array.from(header.cells, textOf);
  const lacksCorner =
    labels.every((label) => label !== "") &&
    next?.cells.length === labels.length + 1 &&
    textOf(next.cells.at(-1)) !== "";
  return lacksCorner ? ["", ...labels] : labels;
}

export function readSquare(sheet: Sheet, layout: SquareLayout, collector: Collector): void {
  const { names, options, warnings } = collector;
  const { header, labels, side } = layout;
  if (options.riders !== undefined) {
    throw new AtenError(
      "invalid_option",
      `${sheet.label} is a square table, so --riders has no use.`,
    );
  }
  warnOfSides(sheet, layout, collector);
  const titles = filledCells(header).join();
  const hasFigures = (row: Row): boolean => row.cells.slice(side + 1).some(looksNumeric);
  const body = sheet.rows.filter((row) => {
    const label = textOf(row.cells[side]);
    if (row === header || filledCells(row).join() === titles) return false;
    if (names.knows(label)) return row.number > header.number || hasFigures(row);
    const isSum = row.cells.slice(0, side + 1).some((cell) => isTotal(textOf(cell), names));
    return row.number > header.number && !isSum && !isNote(row, names) && hasFigures(row);
  });

  const width = body.reduce((most, { cells }) => Math.max(most, cells.length), labels.length);
  const columns = Array.from({ length: width }, (_, index) => ({
    index,
    label: labels[index] ?? "",
  }))
    .slice(side + 1)
    .filter(
      ({ index, label }) =>
        names.knows(label) ||
        (!isTotal(label, names) && body.some(({ cells }) => looksNumeric(cells[index]))),
    );
  const texts = (): string[] =>
    body.flatMap(({ cells }) => columns.map(({ index }) => textOf(cells[index])));
  const ridersIn = ridersReader(sheet, texts, collector);
  let lacking = 0;
  const figures = body.map((row) =>
    Float64Array.from(columns, ({ index, label }) => {
      const text = textOf(row.cells[index]);
      if (
        NO_FIGURE.test(text) ||
        (sheet.delimiter !== undefined && label !== "" && index >= row.cells.length)
      )
        lacking++;
      if (text === "" || NO_FIGURE.test(text)) return 0;
      const place = (): string =>
        `${sheet.label}, row ${row.number}, column ${label === "" ? index + 1 : quote(label)}`;
      return ridersIn(row.cells[index], place) ?? 0;
    }),
  );
  if (lacking > 0)
    warnings.push(`${sheet.label}: ${plural(lacking, "pair")} with no figure counted as 0.`);

  // Sums often go without a label. They are told by being half of everything.
  const isHalfOfAll = (part: number): boolean =>
    isSumOf(part, sum(figures, (row) => sum(row, (riders) => riders)) - part);
  const last = columns.length - 1;
  if (columns[last]?.label === "" && isHalfOfAll(sum(figures, (row) => row[last]))) columns.pop();
  if (
    body.length > 0 &&
    textOf(body.at(-1)?.cells[side]) === "" &&
    isHalfOfAll(sum(figures.at(-1) ?? [], (riders) => riders))
  )
    body.pop();

  const endOf = (label: string, place: string, lack: string): number | undefined => {
    if (label !== "") return collector.end(label, () => place);
    collector.problem(place, `${lack} has figures, but names no ${names.noun}.`);
    return undefined;
  };
  const destinations = columns.map(({ index, label }) =>
    endOf(label, `${sheet.label}, row ${header.number}`, `column ${index + 1}`),
  );
  body.forEach(({ number, cells }, row) => {
    const origin = endOf(textOf(cells[side]), `${sheet.label}, row ${number}`, "the row");
    destinations.forEach((destination, column) => {
      collector.add(origin, destination, figures[row][column]);
    });
  });
}

/** A table read the wrong way round gives loads that look right, so its own words are heeded. */
function warnOfSides(sheet: Sheet, { header, side }: SquareLayout, collector: Collector): void {
  const corner = sheet.rows
    .filter(({ number }) => number <= header.number && number >= header.number - 1)
    .map(({ cells }) => textOf(cells[side]))
    .findLast((text) => text !== "");
  const end = corner === undefined || corner.length > 40 ? undefined : firstEndIn(corner);
  const { transpose = false } = collector.options;
  if (end === undefined || (end === "to") === transpose) return;
  const [read, advice] = transpose ? ["destinations", "leave out"] : ["origins", "add"];
  collector.warnings.push(
    `${sheet.label}: the side is headed ${quote(corner)}, but was read as ${read}. If that is wrong, ${advice} --transpose.`,
  );
}
