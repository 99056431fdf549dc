import { groupBy } from "../../collections.js";
import { headingOf } from "../headings.js";
import { type Cell, isAmount, mostly, type Row, type Sheet, textOf } from "../sheet.js";

const NO_LINK = /^(|0+([.,]0*)?|-1|[-–—x∞]|inf(inity)?|n\/?a|nan|null|none|false)$/i;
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
    const cells = cellsUnder(top, sheet.rows.slice(index + 1));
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

function cellsUnder(top: Row, rows: Row[]): Link[] | undefined {
  const titles = Array.from(top.cells, textOf);
  while (titles.at(-1) === "") titles.pop();
  if (rows.length < 2 || Math.abs(titles.length - rows.length) > 1) return undefined;
  const names = titles.slice(-rows.length);
  const side = rows.map((row) => textOf(row.cells[0]));
  const known = new Set(names);
  if (known.size < rows.length || known.has("")) return undefined;
  const hasSide = new Set(side).size === side.length && mostly(side, (name) => known.has(name));
  const isBareSquare =
    titles.length === rows.length &&
    rows.every((row, index) => NO_LINK.test(textOf(row.cells[index])));
  if (!hasSide && !isBareSquare) return undefined;
  const cells = rows.flatMap((row, at) =>
    names.map((to, index) => ({
      row,
      from: hasSide ? side[at] : names[at],
      to,
      cell: row.cells[index + Number(hasSide)],
    })),
  );
  const isEntry = (text: string): boolean => NO_LINK.test(text) || isAmount(text) || text === "TRUE";
  return mostly(cells, ({ cell }) => isEntry(textOf(cell))) ? cells : undefined;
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
