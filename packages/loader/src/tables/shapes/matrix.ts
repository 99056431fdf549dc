import { bareName } from "@aten-transit/core/text";
import { groupBy } from "../../collections.js";
import { TOTAL } from "../body.js";
import { headingOf } from "../headings.js";
import {
  type Cell,
  filledCells,
  isAmount,
  mostly,
  type Row,
  type Sheet,
  textOf,
} from "../sheet.js";

const NO_LINK =
  /^(|0+([.,]0*)?(e[-+]?\d+)?|-1([.,]0*)?|[-–—x∞]|inf(inity)?|n\/?a|nan|null|none|false)$/i;
const MAX_TITLE_ROWS = 5;

interface Link {
  row: Row;
  from: string;
  to: string;
  cell: Cell | undefined;
}

/**
 * An adjacency matrix, rewritten as a row for each link. It has the same stations along the top
 * and down the side, or along the top of a square of numbers.
 */
export function matrixAsSections(sheet: Sheet, warn: (message: string) => void): Sheet | undefined {
  for (const [index, top] of sheet.rows.slice(0, MAX_TITLE_ROWS).entries()) {
    const below = sheet.rows.slice(index + 1).filter((row) => !TOTAL.test(textOf(row.cells[0])));
    const cells = cellsUnder(top, below);
    // Only a title may stand above the stations.
    if (!cells && filledCells(top).length > 2) return undefined;
    if (!cells) continue;
    const links = withoutFiller(cells);
    warnOfOneWayLinks(sheet, links, warn);
    const corner = textOf(top.cells[0]);
    // A matrix of ones says only which stations are neighbours.
    const hasAmounts = links.some(({ cell }) => !/^(1([.,]0*)?|true)$/i.test(textOf(cell)));
    const measure = hasAmounts ? [headingOf(corner)?.unit ? corner : "weight"] : [];
    const rows = links.map(({ row, from, to, cell }) => ({
      number: row.number,
      cells: hasAmounts ? [from, to, cell] : [from, to],
    }));
    return { ...sheet, rows: [{ number: top.number, cells: ["from", "to", ...measure] }, ...rows] };
  }
  return undefined;
}

function cellsUnder(top: Row, below: Row[]): Link[] | undefined {
  const titles = Array.from(top.cells, textOf);
  if (below.length < 2 || titles.length < below.length / 2) return undefined;
  const layouts = [
    square(top, below),
    withSide(titles, below, 0),
    withSide(titles, below, 1),
    withSide(titles, below, titles.length - 1),
  ];
  return layouts.find(
    (cells) =>
      cells !== undefined &&
      mostly(cells, ({ cell }) => isEntry(textOf(cell))) &&
      mostly(
        cells.filter(({ from, to }) => from === to),
        ({ cell }) => NO_LINK.test(textOf(cell)) || textOf(cell) === "1",
      ),
  );
}

function isEntry(text: string): boolean {
  return NO_LINK.test(text) || isAmount(text) || /^true$/i.test(text);
}

/** The stations are in the column `side`, and most of them head a column too. */
function withSide(titles: string[], below: Row[], side: number): Link[] | undefined {
  const rows = below.filter(({ cells }) => textOf(cells[side]) !== "");
  const names = rows.map(({ cells }) => textOf(cells[side]));
  const spellings = new Map(names.map((name) => [bareName(name), name]));
  const known = titles.map((title, index) =>
    index !== side ? spellings.get(bareName(title)) : undefined,
  );
  if (known.filter(Boolean).length < Math.max(2, 0.6 * rows.length)) return undefined;
  const [first, last] = [known.findIndex(Boolean), known.findLastIndex(Boolean)];
  // Where the top and the side are in one order, a name that is spelt two ways is still one station.
  const offset = first - names.indexOf(known[first] ?? "");
  const isInStep =
    offset >= 0 &&
    known.every((name, index) => name === undefined || name === names[index - offset]);
  const columns = isInStep
    ? names.map((to, index) => ({ to, index: index + offset }))
    : titles.map((title, index) => ({ to: known[index] ?? title, index })).slice(first, last + 1);
  return rows.flatMap((row, at) =>
    columns
      .filter(({ index }) => index !== side && (titles[index] ?? "") !== "")
      .map(({ to, index }) => ({ row, from: names[at], to, cell: row.cells[index] })),
  );
}

/** With no side, the stations are those along the top; with no top either, they are numbered from 1. */
function square(top: Row, below: Row[]): Link[] | undefined {
  const titles = Array.from(top.cells, textOf);
  const isBare = titles.length === below.length + 1 && titles.every(isEntry);
  if (!isBare && titles.length !== below.length) return undefined;
  const names = isBare ? titles.map((_, index) => String(index + 1)) : titles;
  const rows = isBare ? [top, ...below] : below;
  if (!rows.every((row, index) => NO_LINK.test(textOf(row.cells[index])))) return undefined;
  return rows.flatMap((row, at) =>
    names.map((to, index) => ({ row, from: names[at], to, cell: row.cells[index] })),
  );
}

/** Programs fill the cells of stations that are not neighbours with one large number. */
function withoutFiller(cells: Link[]): Link[] {
  const links = cells.filter(({ from, to, cell }) => from !== to && !NO_LINK.test(textOf(cell)));
  const byText = groupBy(links, ({ cell }) => textOf(cell));
  const isFiller = (text: string): boolean =>
    /^(9{3,}|10{4,})$/.test(text) ||
    (byText.size > 1 && Number(text) >= 1000 && (byText.get(text)?.length ?? 0) > cells.length / 2);
  return links.filter(({ cell }) => !isFiller(textOf(cell)));
}

function warnOfOneWayLinks({ label }: Sheet, links: Link[], warn: (message: string) => void): void {
  const written = new Set(links.map(({ from, to }) => `${from}\t${to}`));
  const oneWay = links.filter(({ from, to }) => !written.has(`${to}\t${from}`));
  // Half a matrix is the usual way to write links that run both ways.
  if (oneWay.length === 0 || oneWay.length === links.length) return;
  const [{ from, to }] = oneWay;
  warn(
    `${label}: some links, such as ${from} to ${to}, have no cell for the way back, and were taken to run both ways.`,
  );
}
