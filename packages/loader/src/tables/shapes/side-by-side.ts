import { isAmount, mostly, type Sheet, textOf } from "../sheet.js";

interface Entry {
  text: string;
  /** The row that holds it. */
  number: number;
}

/**
 * A column for each line, or a row for each, that holds its name and then its stations: rewritten
 * as a list of stops. Lines differ in length, and where the cells run out shows which way they lie.
 */
export function sideBySideAsStops(sheet: Sheet): Sheet | undefined {
  const width = sheet.rows.reduce((most, { cells }) => Math.max(most, cells.length), 0);
  if (width * sheet.rows.length > 100_000) return undefined;
  const rows = sheet.rows.map(({ number, cells }) =>
    Array.from({ length: width }, (_, index) => ({ number, text: textOf(cells[index]) })),
  );
  const columns = Array.from({ length: width }, (_, index) => rows.map((row) => row[index]));
  const [down, across] = [linesIn(columns), linesIn(rows)];
  const lines = down && across ? undefined : (down ?? across);
  if (!lines) return undefined;
  const stops = lines.flatMap(([line, ...stations]) =>
    stations.map(({ number, text }) => ({ number, cells: [line.text, text] })),
  );
  return { ...sheet, rows: [{ number: 0, cells: ["line", "station"] }, ...stops] };
}

function linesIn(lists: Entry[][]): Entry[][] | undefined {
  const lines = lists
    .map((list) => list.slice(0, list.findLastIndex(({ text }) => text !== "") + 1))
    // One list may only number the stops.
    .filter((list) => list.length > 0 && !mostly(list.slice(1), ({ text }) => isAmount(text)));
  const isLine = (list: Entry[]): boolean =>
    list.length > 2 &&
    list.every(({ text }, index) => text !== "" && (index === 0 || !isAmount(text))) &&
    new Set(list.map(({ text }) => text)).size >= list.length - 2;
  const isRagged = new Set(lines.map((list) => list.length)).size > 1;
  return isRagged && lines.every(isLine) ? lines : undefined;
}
