import { type Header, readHeader } from "../header.js";
import type { Choice } from "../roles.js";
import { filledCells, isAmount, mostly, type Row, type Sheet, textOf, valuesIn } from "../sheet.js";
import type { Field, TableKind } from "../vocabulary.js";

/* Tables with no header, or one in words that are not known, are read by what their cells hold. */

const SAMPLED_ROWS = 5000;
const MAX_COLUMNS = 30;

interface Profile {
  index: number;
  distinct: Set<string>;
  count: number;
  isNumeric: boolean;
}

type Guess = Partial<Record<Field, Profile>>;

/** The sheet under a header of "column 1", "column 2" and so on, if its first row is data. */
export function withHeader(sheet: Sheet): Sheet {
  const [first, ...rest] = sheet.rows.slice(0, SAMPLED_ROWS);
  const others = new Set(rest.flatMap(filledCells));
  if (!filledCells(first).some((text) => isAmount(text) || others.has(text))) return sheet;
  return numbered(sheet);
}

export function numbered(sheet: Sheet): Sheet {
  const length = sheet.rows.reduce((most, { cells }) => Math.max(most, cells.length), 0);
  const cells = Array.from({ length }, (_, index) => `column ${index + 1}`);
  return { ...sheet, rows: [{ number: 0, cells }, ...sheet.rows] };
}

/** Takes the first row for the header, and finds in the cells the columns that it does not name. */
export function guessHeader(
  { rows }: Sheet,
  kind: "sections" | "stops" | "stations",
  choices: Choice[],
): Header | undefined {
  const [top, ...below] = rows.slice(0, SAMPLED_ROWS);
  const known = readHeader(top, below, kind, choices).columns;
  const taken = new Set([...known.values()].map(({ index }) => index));
  const all = profiles(top, below);
  const free = all.filter(({ index }) => !taken.has(index));
  const given = (field: Field): Profile | undefined =>
    all.find(({ index }) => index === known.get(field)?.index);

  let guess: Guess | undefined;
  if (kind === "stations") guess = guessStations(free);
  else {
    const stations = kind === "stops" ? guessStation(free, given) : guessEnds(free, below, given);
    const isMeasured = known.has("seconds") || known.has("distance");
    guess = stations && { ...guessOthers(free, stations, isMeasured), ...stations };
  }
  if (!guess) return undefined;
  const guessed = (Object.entries(guess) as [Field, Profile | undefined][]).flatMap(
    ([field, profile]) =>
      profile && !known.has(field)
        ? { field, kinds: [kind as TableKind], column: profile.index + 1 }
        : [],
  );
  return readHeader(top, below, kind, [...choices, ...guessed]);
}

function profiles(top: Row, rows: Row[]): Profile[] {
  return Array.from(top.cells.slice(0, MAX_COLUMNS), (_, index) => {
    const values = valuesIn(rows, index);
    const isNumeric = mostly(values, isAmount);
    return { index, distinct: new Set(values), count: values.length, isNumeric };
  }).filter(({ count }) => count > 0);
}

/** The two ends of a hop are the columns that hold the same values, but never in the same row. */
function guessEnds(
  free: Profile[],
  rows: Row[],
  given: (field: Field) => Profile | undefined,
): Guess | undefined {
  if (given("from") && given("to")) return { from: given("from"), to: given("to") };
  const pairs = free.flatMap((from, at) =>
    free.slice(at + 1).map((to) => {
      const shared = [...from.distinct].filter((value) => to.distinct.has(value)).length;
      const same = rows.filter(({ cells }) => {
        const text = textOf(cells[from.index]);
        return text !== "" && text === textOf(cells[to.index]);
      });
      const isLikely =
        shared >= Math.max(from.distinct.size, to.distinct.size) / 3 &&
        same.length <= rows.length / 10 &&
        (!from.isNumeric || to.index === from.index + 1);
      return { from, to, shared: isLikely ? shared : 0 };
    }),
  );
  const [best] = pairs.sort((a, b) => b.shared - a.shared);
  return best?.shared > 0 ? { from: best.from, to: best.to } : undefined;
}

function guessStation(
  free: Profile[],
  given: (field: Field) => Profile | undefined,
): Guess | undefined {
  const names = free.filter(
    ({ isNumeric, distinct, count }) => !isNumeric && count > 2 && distinct.size > count / 2,
  );
  const station = given("station") ?? names.sort((a, b) => b.distinct.size - a.distinct.size)[0];
  return station && { station };
}

/** The line is the one column of few values, and the time the one column of numbers after the stations. */
function guessOthers(free: Profile[], stations: Guess, isMeasured: boolean): Guess {
  const ends = Object.values(stations);
  const start = Math.min(...ends.map(({ index }) => index));
  const rest = free.filter((profile) => !ends.includes(profile));
  const lines = rest.filter(
    ({ isNumeric, index, distinct, count }) =>
      (!isNumeric || index < start) && (distinct.size < count || (count < 4 && !isNumeric)),
  );
  const amounts = rest.filter(({ isNumeric, index }) => isNumeric && index > start);
  return {
    line: lines.sort((a, b) => Number(a.isNumeric) - Number(b.isNumeric))[0],
    weight: amounts.length === 1 && !isMeasured ? amounts[0] : undefined,
  };
}

function guessStations([id, name]: Profile[]): Guess | undefined {
  return id && { id, name: name?.isNumeric ? undefined : name };
}
