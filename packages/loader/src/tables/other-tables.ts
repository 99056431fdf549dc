import { findHeader } from "./header.js";
import { type Reading, readAs } from "./readings.js";
import { lacksColumns } from "./refusals.js";
import { type Choice, isByHeading } from "./roles.js";
import { guessHeader, numbered } from "./shapes/unlabelled.js";
import { filledCells, isAmount, mostly, type Sheet, textOf, valuesIn } from "./sheet.js";
import type { Field, TableKind } from "./vocabulary.js";
import { wordingOf } from "./words.js";

/** Without a name to go by, a table is known by a column that only its kind has. */
export function tellingReading(
  sheet: Sheet,
  kind: TableKind,
  choices: Choice[],
): Reading | undefined {
  const reading = readAs(sheet, kind, choices.filter(isByHeading));
  if (!reading) return undefined;
  const { columns } = reading.header;
  const has = (field: Field): boolean => columns.has(field);
  const speaksOfStations = [...columns.values()].some(({ title }) =>
    wordingOf(title).concepts.has("station"),
  );
  let isTelling = has("color");
  if (kind === "transfers") {
    const namesLine = has("fromLine") || has("toLine");
    isTelling = has("forbidden") || (has("seconds") ? namesLine : has("fromLine") && has("toLine"));
  } else if (kind === "stations") {
    isTelling = has("lat") || has("x") || has("aliases") || (has("name") && speaksOfStations);
  }
  return isTelling ? reading : undefined;
}

/** Reads a table of transfers, stations or lines. One that is named as such must be understood. */
export function readOther(
  sheet: Sheet,
  named: TableKind | undefined,
  choices: Choice[],
  rides: Sheet[],
): Reading | undefined {
  if (!named || named === "sections") {
    const kinds = ["transfers", "stations", "lines"] as const;
    return kinds.map((kind) => tellingReading(sheet, kind, choices)).find(Boolean);
  }
  const mine = choices.filter(
    (choice) => isByHeading(choice) || !choice.kinds.includes("sections"),
  );
  const header = findHeader(sheet, named, mine);
  if (header?.missing.length === 0) {
    if (named === "lines" && listsStops({ sheet, header })) return undefined;
    if (named === "transfers") checkHasNoHiddenTime({ sheet, header });
    return { sheet, header };
  }
  const [first] = filledCells(sheet.rows[0]);
  const isHeaderless = rides.some(({ rows }) =>
    rows.some((row) => filledCells(row).includes(first)),
  );
  const headed = numbered(sheet);
  const guess = named === "stations" && isHeaderless && guessHeader(headed, "stations", mine);
  if (guess) return { sheet: headed, header: guess };
  // "station_notes" need not be the table of stations, as "stations" must be.
  if (named !== "transfers" && !/^(stations|lines)(\.|$)/i.test(sheet.name)) return undefined;
  const empty = { kind: named, row: sheet.rows[0], columns: new Map(), clashes: [], missing: [] };
  throw lacksColumns(sheet, header ?? empty, [named === "transfers" ? "station" : "id"]);
}

/** Whether a table of "lines" has a row for each of their stops, which the sections already give. */
function listsStops({ sheet, header }: Reading): boolean {
  const ids = valuesIn(sheet.rows, header.columns.get("id")?.index ?? -1);
  return new Set(ids).size < ids.length && readAs(sheet, "stops", []) !== undefined;
}

/** A list of interchanges need not have times, but a column of unexplained numbers may be them. */
function checkHasNoHiddenTime({ sheet, header }: Reading): void {
  if (header.columns.has("seconds") || header.columns.has("forbidden")) return;
  const used = new Set([...header.columns.values()].map(({ index }) => index));
  const below = sheet.rows.slice(sheet.rows.indexOf(header.row) + 1);
  const isUnexplained = (index: number): boolean =>
    !used.has(index) &&
    wordingOf(textOf(header.row.cells[index])).unknown > 0 &&
    mostly(valuesIn(below, index), isAmount);
  if ([...header.row.cells.keys()].some(isUnexplained)) {
    throw lacksColumns(sheet, header, ["seconds"]);
  }
}
