import { AtenError } from "@aten-transit/core";
import { quote } from "@aten-transit/core/text";
import { groupBy } from "../collections.js";
import type { LoadOptions } from "../options.js";
import { type Findings, someOf } from "./findings.js";
import { findHeader } from "./header.js";
import { headingOf } from "./headings.js";
import { readOther, tellingReading } from "./other-tables.js";
import { hasTimes, type Reading, readAs, readAsRides } from "./readings.js";
import { lacksColumns, notATable } from "./refusals.js";
import { type Choice, choicesOf, isByHeading } from "./roles.js";
import { splitAtSpaces } from "./shapes/spaced.js";
import { filledCells, mostly, type Sheet, textOf } from "./sheet.js";
import { kindNamed } from "./sources.js";
import type { TableKind } from "./vocabulary.js";
import { wordingOf } from "./words.js";

const GTFS_HEADINGS = /\b(trip_id|stop_lat|agency_name|route_type|service_id)\b/;

/** Finds what each sheet holds, by its name, its header and its cells. One must give the hops. */
export function classify(
  given: Sheet[],
  label: string,
  options: LoadOptions,
  findings: Findings,
): Reading[] {
  const sheets = given.map(splitAtSpaces);
  if (sheets.length === 0) throw new AtenError("unreadable_input", `${label} is empty.`);
  const choices = choicesOf(options.column);
  const nameOf = (sheet: Sheet): TableKind | undefined =>
    sheets.length > 1 ? kindOfSheet(sheet) : undefined;
  const rides = chooseRides(sheets, nameOf, choices, options);
  const readings = sheets.flatMap((sheet) => {
    const reading = rides.get(sheet) ?? readOther(sheet, nameOf(sheet), choices, [...rides.keys()]);
    if (!reading) {
      const why = readAs(sheet, "sections", [])
        ? "another table says more about the lines"
        : "its columns are not known";
      findings.report.warnings.push(`${sheet.label} was left out: ${why}.`);
    }
    findings.report.warnings.push(...(reading?.warnings ?? []));
    return reading ?? [];
  });
  checkChoicesAreUsed(choices, readings);
  for (const { sheet, header } of rides.values()) {
    const hasSpeed = header.columns.has("distance") && options.speed !== undefined;
    if (hasTimes(header) || hasSpeed || options.sectionTime !== undefined) continue;
    throw lacksColumns(sheet, header, ["seconds"]);
  }
  preferNamesToCounts([...rides.values()]);
  return readings;
}

export function isRideTable(kind: TableKind): boolean {
  return kind === "sections" || kind === "stops";
}

/** A workbook's only tab is often still "Sheet1", and then the file's name speaks for it. */
function kindOfSheet({ name, label }: Sheet): TableKind | undefined {
  const file = /([^/\\]+), sheet "\D+1"$/.exec(label)?.[1];
  return kindNamed(name) ?? (kindNamed(file ?? "") === "transfers" ? "transfers" : undefined);
}

/** Most tables could pass for a list of stops, so the hops come from those that say the most. */
function chooseRides(
  sheets: Sheet[],
  nameOf: (sheet: Sheet) => TableKind | undefined,
  choices: Choice[],
  options: LoadOptions,
): Map<Sheet, Reading> {
  const isUnnamedTransfers = (sheet: Sheet): boolean => {
    if (sheets.length === 1 || nameOf(sheet)) return false;
    const columns = tellingReading(sheet, "transfers", choices)?.header.columns;
    // A list of stops may say at each which lines can be changed to, and then has no time for that.
    const time = wordingOf(columns?.get("seconds")?.title ?? "transfer");
    const isBare = !wordingOf(columns?.get("fromLine")?.title ?? "from").concepts.has("from");
    return (
      columns !== undefined &&
      (!isBare ||
        time.concepts.has("transfer") ||
        !readAs(sheet, "stops", [])?.header.columns.has("line"))
    );
  };
  const possible = sheets.filter(
    (sheet) => nameOf(sheet) !== "transfers" && !isUnnamedTransfers(sheet),
  );
  const readable = possible.flatMap((sheet) => {
    // A column's number is meant for the table of hops, and would fit a table of stations too.
    const isOther = possible.some((other) => !["stations", "lines"].includes(nameOf(other) ?? ""));
    const isCatalogue = isOther && ["stations", "lines"].includes(nameOf(sheet) ?? "");
    const mine = choices.filter((choice) => !isCatalogue || isByHeading(choice));
    const reading = readAsRides(sheet, mine, options, sheets.length > 1);
    return reading ? { sheet, reading, merit: meritOf(reading) } : [];
  });
  // Beside a table of sections, a table of stations is no list of stops unless it has their times.
  const hasSections = readable.some(
    ({ reading }) => reading.header.kind === "sections" && !isGuessed(reading),
  );
  const candidates = readable.filter(({ sheet, reading: { header } }) => {
    if (!hasSections || header.kind === "sections") return true;
    const time = header.columns.get("seconds");
    return (
      time !== undefined && (nameOf(sheet) !== "stations" || headingOf(time.title) !== undefined)
    );
  });
  const best = Math.max(...candidates.map(({ merit }) => merit));
  const chosen = candidates.filter(({ merit }) => merit === best);
  const isWhole = chosen.some(
    ({ reading: { header } }) => header.columns.has("line") && header.columns.has("seconds"),
  );
  const feedFile = sheets.find(({ rows }) => GTFS_HEADINGS.test(filledCells(rows[0]).join()));
  if (feedFile && sheets.length === 1 && !isWhole) {
    const message = `${feedFile.label} is one file of a GTFS feed: give the whole zip or folder.`;
    throw new AtenError("unreadable_input", message);
  }
  const named = sheets.find(
    (sheet) => nameOf(sheet) === "sections" && !readable.some((one) => one.sheet === sheet),
  );
  if (named || chosen.length === 0) {
    throw nearestMiss(named ? [named] : possible.length > 0 ? possible : sheets, choices);
  }
  return new Map(chosen.map(({ sheet, reading }) => [sheet, reading]));
}

function meritOf(reading: Reading): number {
  const { header } = reading;
  const { kind, columns } = header;
  const measure = hasTimes(header) ? 6 : columns.has("distance") ? 4 : kind === "sections" ? 2 : 0;
  const doubt = isGuessed(reading) ? (kind === "stops" ? 10 : 1) : 0;
  return measure + (columns.has("line") ? 3 : 0) - doubt;
}

function isGuessed({ header: { columns } }: Reading): boolean {
  const choice = (columns.get("station") ?? columns.get("from"))?.choice;
  return choice !== undefined && choice.role === undefined;
}

function nearestMiss(sheets: Sheet[], choices: Choice[]): AtenError {
  const [nearest] = sheets
    .flatMap((sheet) => {
      const header = findHeader(sheet, "sections", choices);
      return header ? { sheet, header } : [];
    })
    .sort((a, b) => b.header.columns.size - a.header.columns.size);
  if (!nearest || nearest.header.columns.size < 2) return notATable(nearest?.sheet ?? sheets[0]);
  const { sheet, header } = nearest;
  return lacksColumns(
    sheet,
    header,
    hasTimes(header) ? header.missing : [...header.missing, "seconds"],
  );
}

function checkChoicesAreUsed(choices: Choice[], readings: Reading[]): void {
  const used = readings.flatMap(({ header }) =>
    [...header.columns.values()].map(({ choice }) => choice),
  );
  const idle = choices.find((choice) => !used.includes(choice));
  if (!idle) return;
  const headings = readings.map(
    ({ sheet, header }) => `${sheet.label} has ${filledCells(header.row).map(quote).join(", ")}`,
  );
  throw new AtenError(
    "invalid_option",
    `--column ${idle.role}: no table that takes this role has the column ${quote(idle.column)}. ${someOf(headings)}.`,
  );
}

/** A "station number" that starts again on each line counts the stops, and names no station. */
function preferNamesToCounts(rides: Reading[]): void {
  const lists = rides.filter(
    ({ header: { kind, columns } }) =>
      kind === "stops" && columns.has("name") && !columns.get("station")?.choice,
  );
  const stops = lists.flatMap(({ sheet, header: { row: top, columns } }) =>
    sheet.rows.slice(sheet.rows.indexOf(top) + 1).map(({ cells }) => ({
      id: textOf(cells[columns.get("station")?.index ?? -1]),
      name: textOf(cells[columns.get("name")?.index ?? -1]),
    })),
  );
  const repeated = [...groupBy(stops, ({ id }) => id).values()].filter(({ length }) => length > 1);
  const differs = (group: typeof stops): boolean =>
    group.some(({ name }) => name !== "" && group[0].name !== "" && name !== group[0].name);
  if (repeated.length < 2 || !mostly(repeated, differs)) return;
  for (const { header } of lists) {
    const name = header.columns.get("name");
    if (name) header.columns.set("station", name).delete("name");
  }
}
