import type { Row } from "./sheet.js";
import type { Table } from "./table.js";
import type { Field } from "./vocabulary.js";

type Mark = "." | ",";

const NUMERIC_FIELDS: Field[] = ["seconds", "distance", "headway", "lat", "lon", "x", "y"];

/** 1.234 and 1,234: a little over one, or over a thousand. */
export const TWO_WAY: RegExp = /^[-+]?[1-9]\d{0,2}[.,]\d{3}$/;
const SPELLINGS: Record<Mark, RegExp> = {
  ".": /^[-+]?([1-9]\d{0,2}([, '’]\d{3})+|\d+|(?=\.\d))(\.\d*)?(e[-+]?\d+)?$/i,
  ",": /^[-+]?([1-9]\d{0,2}([. '’]\d{3})+|\d+|(?=,\d))(,\d*)?(e[-+]?\d+)?$/i,
};

/** Reads a number from one column; undefined for an empty cell, and for a bad one, which it reports. */
export type NumberReader = (row: Row, text?: string) => number | undefined;

/**
 * `expects` is what the column usually holds, which helps to settle 1,234 when neither the
 * options nor the table's other numbers do.
 */
export function numberReader(
  table: Table,
  field: Field,
  expects: "whole numbers" | "fractions" | "coordinates",
): NumberReader {
  const { decimalMark } = table.options;
  const chosen = decimalMark && (decimalMark === "point" ? "." : ",");
  let shown: Mark[] | undefined;
  let hasAsked = false;

  const markOfTwoWay = (text: string): Mark | undefined => {
    const written = text.includes(",") ? "," : ".";
    shown ??= marksShownBy(table);
    if (field === "lat" || field === "lon") return written;
    if (shown.length === 1) return shown[0];
    if (expects === "coordinates") return written;
    // Excel separates cells with semicolons just where the comma is the decimal mark.
    const local = table.delimiter === ";" ? "," : table.delimiter === "," ? "." : undefined;
    return (local === written) === (expects === "fractions") ? local : undefined;
  };

  return (row, written = table.value(row, field)) => {
    const cell = row.cells[table.columns.get(field)?.index ?? -1];
    if (typeof cell === "object" && (cell.fault || cell.value !== undefined)) return cell.value;
    if (written === "") return undefined;
    const text = written.replace(/^[−–]/, "-");
    const mark = chosen ?? (TWO_WAY.test(text) ? markOfTwoWay(text) : markOf(text));
    if (mark === undefined) {
      const readings = `${parseNumber(text, ".")} or ${parseNumber(text, ",")}`;
      const advice = "say which with --decimal-mark point or --decimal-mark comma";
      if (!hasAsked) table.problem(row, `could be ${readings}; ${advice}`, field);
      hasAsked = true;
      return undefined;
    }
    const number = parseNumber(text, mark);
    if (Number.isFinite(number)) return number;
    const cause =
      Number.isFinite(parseNumber(text, markOf(text))) && ` with --decimal-mark ${decimalMark}`;
    table.problem(row, `is not a number${cause || ""}`, field);
    return undefined;
  };
}

/** pandas writes 1 as 1.0 in any column of numbers that has an empty cell. */
export function withoutPointZero(text: string): string {
  return text.replace(/^(\d+)\.0$/, "$1");
}

export function markOf(text: string): Mark {
  return SPELLINGS["."].test(text) ? "." : ",";
}

/** NaN for what is no number. */
export function parseNumber(text: string, mark: Mark): number {
  if (!SPELLINGS[mark].test(text)) return Number.NaN;
  return Number(text.replace(mark === "." ? /[, '’]/g : /[. '’]/g, "").replace(",", "."));
}

function marksShownBy(table: Table): Mark[] {
  const texts = NUMERIC_FIELDS.filter((field) => table.columns.has(field)).flatMap((field) =>
    table.rows.map((row) => table.value(row, field)),
  );
  return marksShownIn(texts);
}

/** The decimal marks of the numbers that can be read only one way. */
export function marksShownIn(texts: string[]): Mark[] {
  const fractions = texts.filter((text) => /^-?\d*[.,]\d+$/.test(text) && !TWO_WAY.test(text));
  return [...new Set(fractions.map(markOf))];
}
