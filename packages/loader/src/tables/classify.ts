import { AtenError } from "@aten-transit/core";
import { quote } from "@aten-transit/core/text";
import { type Findings, someOf } from "./findings.js";
import { findHeader, type Header } from "./header.js";
import { filledCells, type Sheet } from "./sheet.js";
import { kindNamed } from "./sources.js";
import type { Field, TableKind } from "./vocabulary.js";

/** Without a name to go by, a table is known by having one of these columns. */
const TELLING_COLUMNS: [TableKind, Field[]][] = [
  ["sections", ["line"]],
  ["stops", ["line"]],
  ["transfers", ["fromLine", "toLine", "forbidden"]],
  ["stations", ["lat", "x", "aliases"]],
  ["lines", ["color"]],
];

/** Finds what each sheet holds, by its name and its header. One must describe the lines' hops. */
export function classify(sheets: Sheet[], label: string, findings: Findings): Map<Sheet, Header> {
  const headers = new Map<Sheet, Header>();
  for (const sheet of sheets) {
    const named = sheets.length > 1 ? kindNamed(sheet.name) : undefined;
    const header = headerOf(sheet, named);
    if (header) headers.set(sheet, header);
    else if (named) throw lacksColumns(sheet, named);
    else findings.report.warnings.push(`${sheet.label} was left out: its columns are not known.`);
  }
  if ([...headers.values()].some(({ kind }) => isRideTable(kind))) return headers;
  if (sheets.length === 0) throw new AtenError("unreadable_input", `${label} is empty.`);
  if (sheets.length === 1) throw lacksColumns(sheets[0], "sections");
  throw new AtenError(
    "unreadable_input",
    `${label} has no table of sections, with the columns line, from, to and seconds, among ${someOf(sheets.map(({ name }) => quote(name)))}.`,
  );
}

export function isRideTable(kind: TableKind): boolean {
  return kind === "sections" || kind === "stops";
}

function headerOf(sheet: Sheet, named: TableKind | undefined): Header | undefined {
  for (const [kind, telling] of TELLING_COLUMNS) {
    // A list of stops may well be saved as "stations" or "lines".
    if (named && named !== kind && (named === "transfers" || !isRideTable(kind))) continue;
    const header = findHeader(sheet, kind);
    if (!header || header.missing.length > 0) continue;
    if (named === kind || telling.some((field) => header.columns.has(field))) return header;
  }
  return undefined;
}

function lacksColumns(sheet: Sheet, kind: TableKind): AtenError {
  const kinds: TableKind[] = kind === "sections" ? ["sections", "stops"] : [kind];
  const [nearest] = kinds
    .flatMap((candidate) => findHeader(sheet, candidate) ?? [])
    .sort((a, b) => a.missing.length - b.missing.length);
  const row = nearest?.row ?? sheet.rows[0];
  const found = quote(filledCells(row).join(", "));
  const isGtfs = /\b(trip_id|stop_lat|agency_name|route_type|service_id)\b/.test(
    filledCells(row).join(),
  );
  let message = `${sheet.label}, row ${row.number}: the header ${found} has no column for ${nearest?.missing.join(", ").replace("seconds", "seconds or minutes")}.`;
  if (isGtfs) message = `${sheet.label} is one file of a GTFS feed: give the whole zip or folder.`;
  else if (kind === "sections" && (nearest?.columns.size ?? 0) < 2) {
    message = `${sheet.label} is not a network file, a GTFS feed or a table with a header such as line,from,to,seconds: it begins ${quote(filledCells(sheet.rows[0]).join(", "))}.`;
  } else if (!nearest) {
    message = `${sheet.label}, row ${row.number}: expected the header of the ${kind}, found ${found}.`;
  }
  return new AtenError("unreadable_input", message);
}
