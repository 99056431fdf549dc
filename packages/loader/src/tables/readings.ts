import type { LoadOptions } from "../options.js";
import { type Column, findHeader, type Header, readHeader } from "./header.js";
import { headingOf } from "./headings.js";
import { type Choice, isByHeading } from "./roles.js";
import { withEndsApart } from "./shapes/joined-ends.js";
import { matrixAsSections } from "./shapes/matrix.js";
import { sideBySideAsStops } from "./shapes/side-by-side.js";
import { timetableAsStops } from "./shapes/timetable.js";
import { guessHeader, numbered, withHeader } from "./shapes/unlabelled.js";
import { isAmount, isClockCell, mostly, type Sheet, textOf, valuesIn } from "./sheet.js";
import type { TableKind } from "./vocabulary.js";
import { wordingOf } from "./words.js";

/** A sheet, rewritten if its shape needs that, and its header. */
export interface Reading {
  sheet: Sheet;
  header: Header;
  /** What the user should know, if this reading is used. */
  warnings?: string[];
}

/** The sheet as a table of one kind, if its header has the columns for that. */
export function readAs(sheet: Sheet, kind: TableKind, choices: Choice[]): Reading | undefined {
  const header = findHeader(sheet, kind, choices);
  return header?.missing.length === 0 ? { sheet, header } : undefined;
}

function readRewritten(
  sheet: Sheet | undefined,
  kind: TableKind,
  choices: Choice[] = [],
): Reading | undefined {
  return sheet && readAs(sheet, kind, choices);
}

/** The sheet as a table of the lines' hops, in the first shape that fits it. */
export function readAsRides(
  sheet: Sheet,
  choices: Choice[],
  options: LoadOptions,
  isOneOfSeveral: boolean,
): Reading | undefined {
  const warnings: string[] = [];
  const matrix = matrixAsSections(sheet, (message) => warnings.push(message));
  const byHeading = choices.filter(isByHeading);
  const labelled = (kind: TableKind): Reading | undefined => {
    const row = findHeader(sheet, kind, byHeading)?.row;
    const rows = row && sheet.rows.slice(sheet.rows.indexOf(row));
    const reading = rows && readAs({ ...sheet, rows }, kind, choices);
    return reading && reading.header.row === row ? { ...reading, sheet } : undefined;
  };
  const guessed = (kind: "sections" | "stops", from = withHeader(sheet)): Reading | undefined => {
    const header = guessHeader(from, kind, choices);
    if (header?.missing.length !== 0) return undefined;
    const guesses = [...header.columns].filter(([, { choice }]) => choice && !choice.role);
    const list = guesses.map(
      ([field, { index }]) => `${index + 1} for ${field.replace("weight", "the time or distance")}`,
    );
    if (list.length > 0) {
      warnings.push(
        `${sheet.label} has no header that is known, so columns were taken by what they hold: ${list.join(", ")}. --column says otherwise.`,
      );
    }
    return { sheet: from, header };
  };
  const unlabelledStops = (): Reading | undefined => {
    const lines = sideBySideAsStops(sheet);
    if (lines) return readAs(lines, "stops", []);
    const isBareList = sheet.rows.every(({ cells }) => cells.length === 1);
    const reading = guessed("stops", isBareList ? numbered(sheet) : undefined);
    // Any text has a column of words, so a list of stops must have more to show for itself.
    const isLikely =
      isOneOfSeveral || choices.length > 0 || (reading?.header.columns.size ?? 0) > 1;
    return isLikely ? reading : undefined;
  };
  const reading =
    readRewritten(matrix, "sections") ??
    labelled("sections") ??
    readRewritten(withEndsApart(sheet), "sections", byHeading) ??
    withNeighbours(labelled("stops"), choices, warnings) ??
    readRewritten(timetableAsStops(sheet), "stops") ??
    guessed("sections") ??
    unlabelledStops();
  if (!reading) return undefined;
  settleWeight(reading.header, options);
  chooseTimeColumn(reading);
  return { ...reading, warnings };
}

/** A column under an unknown heading that holds other stations of the list gives their neighbours. */
function withNeighbours(
  list: Reading | undefined,
  choices: Choice[],
  warnings: string[],
): Reading | undefined {
  const own = list?.header.columns.get("station");
  if (!list || !own || own.choice) return list;
  const { sheet, header } = list;
  const below = sheet.rows.slice(sheet.rows.indexOf(header.row) + 1);
  const stations = new Set(valuesIn(below, own.index));
  const used = [...header.columns.values()].map(({ index }) => index);
  const index = header.row.cells.findIndex((title, at) => {
    if (used.includes(at) || wordingOf(textOf(title)).concepts.size > 0) return false;
    const others = below.filter(({ cells }) => textOf(cells[at]) !== textOf(cells[own.index]));
    const shared = new Set(
      valuesIn(others, at).filter((text) => stations.has(text) && !isAmount(text)),
    );
    return shared.size >= Math.max(2, stations.size / 2);
  });
  if (index === -1) return list;
  warnings.push(
    `${sheet.label}: column ${index + 1} holds stations, and was taken for each one's neighbour.`,
  );
  const to: Choice = { field: "to", kinds: ["sections"], column: index + 1 };
  return { sheet, header: readHeader(header.row, below, "sections", [...choices, to]) };
}

/** The options say whether a column of mere numbers holds times or distances. */
function settleWeight({ columns }: Header, { timeUnit, speed, sectionTime }: LoadOptions): void {
  const weight = columns.get("weight");
  columns.delete("weight");
  if (!weight || columns.has("seconds")) return;
  if (timeUnit === undefined && speed !== undefined) {
    if (!columns.has("distance")) columns.set("distance", weight);
  } else if (timeUnit !== undefined || sectionTime === undefined) columns.set("seconds", weight);
}

/** Of several columns that would do for the time, the first of the fullest. */
function chooseTimeColumn({ sheet, header }: Reading): void {
  const below = sheet.rows.slice(sheet.rows.indexOf(header.row) + 1);
  const time = header.columns.get("seconds");
  let columns = time ? [time, ...(header.otherTimes ?? [])] : [];
  if (header.kind === "stops" && !hasTimes(header)) {
    // A timetable heads each train's column with the train's name.
    columns = Array.from(header.row.cells, (cell, index) => ({
      index,
      title: textOf(cell),
    })).filter(({ index }) => mostly(valuesIn(below, index), isClockCell));
  } else if (time && headingOf(time.title)) return;
  const filled = ({ index, span }: Column): number =>
    span === "start" ? 0 : valuesIn(below, index).length;
  const [fullest, ...others] = columns.toSorted((a, b) => filled(b) - filled(a));
  if (!fullest) return;
  header.columns.set("seconds", fullest);
  header.otherTimes = others;
}

export function hasTimes({ kind, columns }: Header): boolean {
  const clocks = Number(columns.has("arrival")) + Number(columns.has("departure"));
  return columns.has("seconds") || clocks >= (kind === "stops" ? 1 : 2);
}
