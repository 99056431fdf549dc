import { quote } from "@aten-transit/core/text";
import { markOf, marksShownIn, parseNumber, TWO_WAY } from "../tables/numbers.js";
import { type Cell, filledCells, type Row, type Sheet, textOf } from "../tables/sheet.js";
import type { Collector } from "./collector.js";
import { type Names, wordsOf } from "./names.js";

const COUNTED = "entries|exits|origins|destinations|boardings|alightings|riders|trips|passengers";
const TOTAL = new RegExp(
  `^ ((.* )?(sub)?totals?|(total|sum|all)( of)?( (${COUNTED}|stations))?|${COUNTED}|summe|gesamt|[合总總小総]?[计計]|[합총소]?계) $`,
);

/** Whether a label that names no station stands over, or before, sums. */
export function isTotal(label: string, names: Names): boolean {
  return !names.knows(label) && TOTAL.test(wordsOf(label).normalize("NFC"));
}

/** Whether a figure is the sum of some others, all of which may have been rounded. */
export function isSumOf(figure: number, sum: number): boolean {
  return sum > 0 && Math.abs(figure - sum) <= sum / 1000;
}

export function looksNumeric(cell: Cell | undefined): boolean {
  return /^[-+−]?[.,]?\d[\d.,'’ ]*(e[-+]?\d+)?$/i.test(textOf(cell).normalize("NFKC"));
}

/** A title or a footnote: one cell, which is no row of data that the delimiter failed to split. */
export function isNote(row: Row, names: Names): boolean {
  const [first, second] = filledCells(row);
  if (/^(#|\/\/|(sources?|notes?) ?:)/i.test(first) && !names.knows(first)) {
    return !first.startsWith("#") || first.startsWith("# ") || second === undefined;
  }
  if (second !== undefined || looksNumeric(first) || names.knows(first)) return false;
  const endsInNumber = /[,;|\s]\d[\d.,]*$/.test(first);
  return !(endsInNumber && [/[,;|]/, /\s/].some((gap) => names.knows(first.split(gap)[0])));
}

/** Gives a cell's riders, or reports what is wrong with it and gives undefined. */
export type RidersReader = (cell: Cell | undefined, place: () => string) => number | undefined;

/** `texts` are all the table's numbers, which may show whether 1,234 is a thousand. */
export function ridersReader(
  { delimiter }: Sheet,
  texts: () => string[],
  collector: Collector,
): RidersReader {
  const { decimalMark } = collector.options;
  const chosen = decimalMark && (decimalMark === "point" ? "." : ",");
  let shown: ("." | ",")[] | undefined;
  let hasAsked = false;

  const read = (text: string, place: () => string): number | undefined => {
    if (/^\d+$/.test(text)) return Number(text);
    if (/^[-–—]+$/.test(text)) return 0;
    if (chosen || !TWO_WAY.test(text)) return parseNumber(text, chosen ?? markOf(text));
    shown ??= marksShownIn(texts());
    if (shown.length === 1) return parseNumber(text, shown[0]);
    // Cells are not separated by commas where the comma is the decimal mark.
    if (shown.length === 0 && delimiter === ",") return parseNumber(text, ".");
    const readings = `${parseNumber(text, ".")} or ${parseNumber(text, ",")}`;
    const advice = "Say which with --decimal-mark point or --decimal-mark comma.";
    if (!hasAsked) collector.problem(place(), `${quote(text)} could be ${readings}. ${advice}`);
    hasAsked = true;
    return undefined;
  };

  return (cell, place) => {
    const text = textOf(cell);
    const { value, fault } =
      typeof cell === "object" ? cell : { value: undefined, fault: undefined };
    const riders = fault
      ? Number.NaN
      : (value ?? read(text.normalize("NFKC").replace(/^−/, "-"), place));
    if (riders === undefined || (riders >= 0 && Number.isFinite(riders))) return riders;
    const cause = fault ?? (riders < 0 ? "is negative" : "is not a number");
    collector.problem(
      place(),
      text === "" ? "the riders are missing." : `${quote(text)} ${cause}.`,
    );
    return undefined;
  };
}
