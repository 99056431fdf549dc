import { AtenError } from "@aten-transit/core";
import Papa from "papaparse";
import { headingOf } from "./headings.js";
import { type CellAllowance, type Row, type Sheet, tidy } from "./sheet.js";

const DELIMITERS = [",", ";", "\t", "|", "，", "；"];
const SAMPLED_CHARACTERS = 16_384;

/** Splits delimited text into rows of tidy cells, whatever its delimiter and line ends. */
export function parseCsv(
  content: string,
  { label, name }: Pick<Sheet, "label" | "name">,
  allowance: CellAllowance,
): Sheet {
  // Excel reads a first line "sep=;" as the delimiter, and does not show it as a row.
  const declared = /^"?sep=([^\r\n])"?[^\w\r\n]*(\r\n?|\n)/i.exec(content);
  const body = content.slice(declared?.[0].length, content.endsWith("\x1a") ? -1 : undefined);
  const delimiter = declared?.[1] ?? chooseDelimiter(body.slice(0, SAMPLED_CHARACTERS));
  countCells(body, delimiter, label, allowance);

  const { data, errors } = split(body, delimiter);
  const strayQuote = (index: number): AtenError =>
    new AtenError(
      "unreadable_input",
      `${label}, row ${index + 1}: a double quote is not closed at the end of its cell. Inside a quoted cell, write it twice.`,
    );
  if (errors.length > 0) throw strayQuote(errors[0].row ?? 0);

  const rows: Row[] = [];
  for (const [index, cells] of data.entries()) {
    // Two stray quotes are valid CSV: one cell, which has swallowed the rows between them.
    const holdsRows = (cell: string): boolean =>
      cell.includes("\n") && cell.split(delimiter).length >= Math.max(3, cells.length);
    if (cells.some(holdsRows)) throw strayQuote(index);
    const row = { number: index + 1, cells: cells.map((cell) => unescapeCell(tidy(cell))) };
    if (row.cells.some((cell) => cell !== "")) rows.push(row);
  }
  return { label, name, rows, delimiter };
}

function split(text: string, delimiter: string): Papa.ParseResult<string[]> {
  // Papa Parse merges rows when line ends are mixed, and keeps the quotes of a padded cell.
  let even = text.replace(/\r\r\n|\r\n?/g, "\n");
  if (even.includes('"') && DELIMITERS.includes(delimiter)) {
    const edge = `[\\n${delimiter}]`;
    const padding = `[^\\S\\n${delimiter}]*`;
    const quoted = `(^|${edge})${padding}("[^"]*(?:""[^"]*){0,1000}")${padding}(?=${edge}|$)`;
    even = even.replace(new RegExp(quoted, "g"), "$1$2");
  }
  return Papa.parse<string[]>(even, { delimiter, newline: "\n" });
}

/** The delimiter that gives the best header; failing that, the one in the most rows. */
function chooseDelimiter(sample: string): string {
  const candidates = DELIMITERS.map((delimiter) => {
    const rows = split(sample, delimiter).data.slice(0, 100);
    const known = rows.map((cells) => cells.filter((cell) => headingOf(cell)).length);
    const splitRows = rows.filter((cells) => cells.length > 1).length;
    return { delimiter, headings: Math.max(1, ...known), splitRows };
  });
  return candidates.sort((a, b) => b.headings - a.headings || b.splitRows - a.splitRows)[0]
    .delimiter;
}

/** Spends the allowance before the parser spends the memory. */
function countCells(
  text: string,
  delimiter: string,
  label: string,
  allowance: CellAllowance,
): void {
  for (let index = 0; index < text.length; index++) {
    const character = text[index];
    if (character === delimiter) allowance.spend(label, 0, 1);
    else if (character === "\r" || (character === "\n" && text[index - 1] !== "\r")) {
      allowance.spend(label, 1, 1);
    }
  }
}

/** Undoes the two ways of keeping a spreadsheet from reinterpreting text: `'=1+1` and `="007"`. */
function unescapeCell(text: string): string {
  if (text[0] === "'") return /^'['\s]*[=+\-@＝＋－＠]/.test(text) ? text.slice(1) : text;
  return text[0] === "=" ? (/^="([^"]*)"$/.exec(text)?.[1] ?? text) : text;
}
