import { foldName } from "@aten-transit/core/text";
import { headingOf, meaningsOf, type TimeUnit, unitOf } from "./headings.js";
import { phraseRank } from "./phrases.js";
import type { Choice, Span } from "./roles.js";
import { isAmount, isClockCell, mostly, type Row, textOf, valuesIn } from "./sheet.js";
import { type Field, type TableKind, VOCABULARY } from "./vocabulary.js";
import { type Wording, wordingOf } from "./words.js";

export interface Column {
  index: number;
  /** The heading as written. */
  title: string;
  unit?: TimeUnit;
  span?: Span;
  /** What gave the column its field, if not its heading. */
  choice?: Choice;
}

/** A column's claim to a field. The lowest rank wins. */
export interface Claim {
  field: Field;
  column: Column;
  rank: number;
}

/** Headings that the vocabulary has whole rank before this, and those read word by word from it. */
export const WORD_BY_WORD = 10;
const CHOSEN = -1;
const LONGEST_HEADING = 100;

/** Every field that each cell of a row could head, given the rows below it. */
export function claimsOf(row: Row, below: Row[], kind: TableKind, choices: Choice[]): Claim[] {
  const titles = Array.from(row.cells, textOf);
  const mine = choices.filter(({ kinds }) => kinds.includes(kind));
  const claims = titles.flatMap((title, index): Claim[] => {
    const heading = headingOf(title);
    const wording = wordingOf(title.length > LONGEST_HEADING ? "" : title);
    const unit = heading?.unit ?? unitOf(title, wording);
    const column: Column = { index, title, unit, span: spanOf(wording) };
    const choice = mine.find((candidate) => indexOf(candidate, titles) === index);
    if (choice) {
      const chosen = { ...column, choice, span: choice.span ?? column.span };
      return [{ field: choice.field, column: chosen, rank: CHOSEN }];
    }
    const whole = heading ? meaningsOf(heading, kind) : [];
    const loose = (Object.keys(VOCABULARY[kind]) as Field[]).flatMap((field) => {
      const rank = phraseRank(wording, kind, field);
      if (rank === undefined || whole.some((meaning) => meaning.field === field)) return [];
      return suits(field, title, wording, valuesIn(below, index))
        ? { field, rank: WORD_BY_WORD + rank }
        : [];
    });
    return [...whole, ...loose].map(({ field, rank }) => ({ field, rank, column }));
  });
  // "Red line, Central Station" is a row of data, though each of its cells could be a heading.
  const isPlain = ({ rank, column }: Claim): boolean =>
    rank < WORD_BY_WORD || (wordingOf(column.title).unknown === 0 && !titles.some(isAmount));
  const recurs = (title: string): boolean =>
    below.some(({ cells }) => cells.some((cell) => textOf(cell) === title));
  const isData =
    titles.some(isAmount) && claims.some(({ column }) => !column.choice && recurs(column.title));
  return claims.some(isPlain) && !isData ? claims : [];
}

/** A heading is looked for first, as it may itself be a number. */
function indexOf({ column }: Choice, titles: string[]): number {
  if (typeof column === "number") return column - 1;
  const index = titles.findIndex((title) => foldName(title) === foldName(column));
  return index === -1 && /^\d+$/.test(column) ? Number(column) - 1 : index;
}

function spanOf({ concepts }: Wording): Span | undefined {
  if (concepts.has("previous")) return "previous";
  if (concepts.has("next")) return "next";
  const isFromStart = concepts.has("from") && !concepts.has("to");
  return concepts.has("cumulative") || isFromStart ? "start" : undefined;
}

/** Whether the cells bear out a heading that was only read word by word. */
function suits(field: Field, title: string, { concepts }: Wording, values: string[]): boolean {
  if (values.length === 0 || values[0] === title) return false;
  switch (field) {
    case "arrival":
    case "departure":
      return mostly(values, isClockCell);
    case "seconds":
    case "headway":
    case "distance":
    case "weight":
    case "order":
    case "lat":
    case "lon":
      return mostly(values, isAmount);
    case "previous":
    case "next":
      return concepts.size > 1 || !mostly(values, isAmount);
    default:
      return !mostly(values, isClockCell);
  }
}
