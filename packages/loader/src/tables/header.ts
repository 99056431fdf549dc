import { headingOf, meaningsOf, type TimeUnit } from "./headings.js";
import { type Row, type Sheet, textOf } from "./sheet.js";
import { type Field, type TableKind, VOCABULARY } from "./vocabulary.js";

export interface Column {
  index: number;
  /** The heading as written. */
  title: string;
  unit?: TimeUnit;
}

/** A row read as the header of one kind of table. */
export interface Header {
  kind: TableKind;
  row: Row;
  columns: Map<Field, Column>;
  /** Pairs of columns with equal claims to one field. */
  clashes: [Column, Column][];
  /** The required columns that it lacks. */
  missing: Field[];
}

/** How many filled rows may stand above a header. */
const MAX_TITLE_ROWS = 30;

/** Each inner list is met by any one of its fields. */
const REQUIRED: Record<TableKind, Field[][]> = {
  sections: [["line"], ["from"], ["to"], ["seconds"]],
  stops: [["line"], ["station"], ["seconds", "secondsFromPrevious"]],
  transfers: [["station"], ["seconds", "forbidden"]],
  stations: [["id"]],
  lines: [["id"]],
  list: [["id"]],
};

/** The row that makes the best header for this kind of table: complete first, then fullest. */
export function findHeader(sheet: Sheet, kind: TableKind): Header | undefined {
  const used = ({ columns }: Header): number => new Set(columns.values()).size;
  return sheet.rows
    .slice(0, MAX_TITLE_ROWS + 1)
    .map((row) => readHeader(row, kind))
    .filter((header) => header.columns.size > 0)
    .sort((a, b) => a.missing.length - b.missing.length || used(b) - used(a))[0];
}

function readHeader(row: Row, kind: TableKind): Header {
  const claims = row.cells.flatMap((cell, index) => {
    const heading = headingOf(textOf(cell));
    if (!heading) return [];
    const column = { index, title: textOf(cell), unit: heading.unit };
    return meaningsOf(heading, kind).map(({ field, rank }) => ({ field, rank, column }));
  });
  const columns = new Map<Field, Column>();
  const clashes: Header["clashes"] = [];
  for (const field of Object.keys(VOCABULARY[kind]) as Field[]) {
    const taken = [...columns.values()];
    const [first, second] = claims
      .filter((claim) => claim.field === field && !taken.includes(claim.column))
      .sort((a, b) => a.rank - b.rank);
    if (first) columns.set(field, first.column);
    if (second && second.rank === first.rank) clashes.push([first.column, second.column]);
  }
  if (kind === "transfers") {
    // Beside a column for the station, a bare "from" and "to" are the lines.
    const [from, to] = ["from", "to"].map(
      (word) => claims.find(({ column }) => headingOf(column.title)?.word === word)?.column,
    );
    if (from && to && columns.get("station") !== from && !columns.has("fromLine")) {
      columns.set("fromLine", from).set("toLine", to);
      if (columns.get("toStation") === to) columns.delete("toStation");
    }
  }
  const missing = REQUIRED[kind].filter((any) => !any.some((field) => columns.has(field)));
  return { kind, row, columns, clashes, missing: missing.map(([field]) => field) };
}
