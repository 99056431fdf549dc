import { type Claim, type Column, claimsOf, WORD_BY_WORD } from "./claims.js";
import { headingOf } from "./headings.js";
import type { Choice } from "./roles.js";
import { mostly, type Row, type Sheet, textOf, valuesIn } from "./sheet.js";
import { type Field, type TableKind, VOCABULARY } from "./vocabulary.js";
import { wordingOf } from "./words.js";

export type { Column };

/** A row read as the header of one kind of table. */
export interface Header {
  kind: TableKind;
  row: Row;
  columns: Map<Field, Column>;
  /** Pairs of columns with equal claims to one field. */
  clashes: [Column, Column][];
  /** The required columns that it lacks. */
  missing: Field[];
  /** Columns that would have done as well for the time, had one not come before them. */
  otherTimes?: Column[];
  /** Where each row is a station and its neighbour: the end of the hop that is the row's own. */
  ownEnd?: "from" | "to";
}

/** How many filled rows may stand above a header. */
const MAX_TITLE_ROWS = 30;
const SAMPLED_ROWS = 200;

/** A station's code will do as well as its id, so for these the first of two columns is taken. */
const NAMING: Field[] = ["line", "station", "from", "to", "id", "name"];

const REQUIRED: Record<TableKind, Field[]> = {
  sections: ["from", "to"],
  stops: ["station"],
  transfers: ["station"],
  stations: ["id"],
  lines: ["id"],
  list: ["id"],
};

/** The row that makes the best header for this kind of table: complete first, then fullest. */
export function findHeader(
  { rows }: Sheet,
  kind: TableKind,
  choices: Choice[] = [],
): Header | undefined {
  const used = ({ columns }: Header): number => new Set(columns.values()).size;
  return rows
    .slice(0, MAX_TITLE_ROWS + 1)
    .map((row, index) => readHeader(row, rows.slice(index + 1, SAMPLED_ROWS), kind, choices))
    .filter((header) => header.columns.size > 0)
    .sort((a, b) => a.missing.length - b.missing.length || used(b) - used(a))[0];
}

export function readHeader(row: Row, below: Row[], kind: TableKind, choices: Choice[]): Header {
  const claims = claimsOf(row, below, kind, choices).sort((a, b) => a.rank - b.rank);
  const header: Header = { kind, row, columns: new Map(), clashes: [], missing: [] };
  const { columns } = header;
  const fields = Object.keys(VOCABULARY[kind]) as Field[];
  for (const field of fields) {
    const taken = [...columns.values()];
    // A column that the vocabulary has whole is not given away to a looser reading.
    const isSpokenFor = ({ column, rank }: Claim): boolean =>
      rank >= WORD_BY_WORD &&
      claims.some(
        (other) =>
          other.column === column &&
          other.rank < WORD_BY_WORD &&
          fields.indexOf(other.field) > fields.indexOf(field) &&
          other.field !== "name",
      );
    const [first, ...others] = claims.filter(
      (claim) => claim.field === field && !taken.includes(claim.column) && !isSpokenFor(claim),
    );
    if (!first) continue;
    columns.set(field, first.column);
    if (field === "seconds" && first.rank >= 0) {
      header.otherTimes = others.map(({ column }) => column);
    }
    const isTied = others[0]?.rank === first.rank && first.rank < WORD_BY_WORD;
    if (isTied && (!NAMING.includes(field) || others[0].column.title === first.column.title)) {
      header.clashes.push([first.column, others[0].column]);
    }
  }
  if (kind === "sections") settleEnds(header, claims, below);
  if (kind === "transfers") settleSides(header, claims);
  header.missing = REQUIRED[kind].filter((field) => !columns.has(field));
  return header;
}

/** Makes `from` and `to` of a row's station and the one before or after it. */
function settleEnds(header: Header, claims: Claim[], below: Row[]): void {
  const { columns } = header;
  const [previous, next] = [columns.get("previous"), columns.get("next")];
  for (const field of ["station", "previous", "next"] as const) columns.delete(field);
  if (columns.has("from") && columns.has("to")) return;

  const measure = columns.get("seconds") ?? columns.get("distance");
  // A row's time is that of the hop before it only if rows with no station before have none.
  const firstRows = below.filter(
    (row) => !/[\p{L}\d]/u.test(textOf(row.cells[previous?.index ?? -1])),
  );
  const hasTime = ({ cells }: Row): boolean => /[1-9]/.test(textOf(cells[measure?.index ?? -1]));
  const isAhead = measure?.span === "next" || (!measure?.span && mostly(firstRows, hasTime));
  const looksBack = measure?.span === "previous" || (firstRows.length > 0 && !isAhead);
  const neighbour = isAhead ? next : looksBack ? (previous ?? next) : (next ?? previous);
  const other = neighbour ?? columns.get("to") ?? columns.get("from");
  const others = new Set(valuesIn(below, other?.index ?? -1));
  const distinct = ({ index }: Column): string[] => [...new Set(valuesIn(below, index))];
  const shared = (column: Column): number => distinct(column).filter((v) => others.has(v)).length;
  // Of a station's id and its names, the one that counts is that by which the neighbour is given.
  const [own, ...namings]: (Column | undefined)[] = claims
    .filter(({ field, column }) => field === "station" && column !== other)
    .map(({ column }) => column)
    .sort((a, b) => shared(b) - shared(a));
  // A "last station" or a "destination" with few values is the end of the line.
  if (own && other === columns.get("from") && shared(own) === 0) return;
  if (own && other && 3 * others.size < distinct(own).length) return;

  const isBack = other !== undefined && (other === previous || other === columns.get("from"));
  const from = own && other ? (isBack ? other : own) : (columns.get("from") ?? previous);
  const to = own && other ? (isBack ? own : other) : (columns.get("to") ?? next);
  if (from) columns.set("from", from);
  if (to) columns.set("to", to);
  if (!neighbour) return;
  header.ownEnd = isBack ? "to" : "from";
  const name = namings.find((column) => wordingOf(column?.title ?? "").concepts.has("name"));
  if (name) columns.set(`${header.ownEnd}Name`, name);
}

function settleSides({ columns }: Header, claims: Claim[]): void {
  // Beside a column for the station, a bare "from" and "to" are the lines.
  const [from, to] = ["from", "to"].map(
    (word) => claims.find(({ column }) => headingOf(column.title)?.word === word)?.column,
  );
  if (from && to && columns.get("station") !== from && !columns.has("fromLine")) {
    columns.set("fromLine", from).set("toLine", to);
    if (columns.get("toStation") === to) columns.delete("toStation");
  }
  // A bare "line" is the one that is left only beside a column for the one that is joined.
  const { concepts, unknown } = wordingOf(columns.get("fromLine")?.title ?? "");
  const isBare =
    unknown === 0 && [...concepts].every((one) => ["line", "id", "name"].includes(one));
  if (isBare && !columns.has("toLine")) columns.delete("fromLine");
}
