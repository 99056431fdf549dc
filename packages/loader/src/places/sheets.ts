import { AtenError, type Problem } from "@aten-transit/core";
import { plural, quote } from "@aten-transit/core/text";
import { isZip } from "../file-kinds.js";
import { type Limits, openFileSet } from "../files/index.js";
import { MAX_PROBLEMS } from "../tables/findings.js";
import { filledCells, type Row, type Sheet, textOf } from "../tables/sheet.js";
import { SheetReader } from "../tables/sources.js";

/** How many filled rows may stand above a header. */
const MAX_TITLE_ROWS = 30;

/** One file of places or walks, unpacked, with how it is to be read. */
export interface Document {
  label: string;
  bytes: Uint8Array;
  limits: Limits;
  encoding?: string;
  warnings: string[];
}

export interface Found<Columns> {
  sheet: Sheet;
  header: Row;
  columns: Columns;
}

/**
 * The first row, on any sheet, in which `columnsIn` finds what it needs. `wanted` describes such a
 * row, for the error when there is none.
 */
export async function findTable<Columns>(
  { label, bytes, limits, encoding, warnings }: Document,
  wanted: string,
  ...searches: ((titles: string[]) => Columns | undefined)[]
): Promise<Found<Columns>> {
  const source = isZip(bytes) ? await openFileSet(bytes, label, limits) : { label, bytes };
  if ("files" in source && source.files.some(({ path }) => /\.shp$/i.test(path))) {
    throw new AtenError("unreadable_input", `${label} is a shapefile: save it as GeoJSON.`);
  }
  const sheets = await new SheetReader(limits, encoding, warnings).read([source]);
  if (sheets.length === 0) throw new AtenError("unreadable_input", `${label} is empty.`);
  for (const columnsIn of searches) {
    for (const sheet of sheets) {
      for (const header of sheet.rows.slice(0, MAX_TITLE_ROWS + 1)) {
        const columns = columnsIn(Array.from(header.cells, textOf));
        if (!columns) continue;
        if (sheets.length > 1) warnings.push(`Only ${sheet.label} was read.`);
        return { sheet, header, columns };
      }
    }
  }
  const [{ label: name, rows }] = sheets;
  const found = quote(filledCells(rows[0]).join(", "));
  const message = `${name}, row ${rows[0].number}: expected a header such as ${wanted}, found ${found}.`;
  throw new AtenError("unreadable_input", message);
}

/** A file with more faults than this has one cause, which the first of them will show. */

export function refuseFaults(label: string, faults: readonly string[]): void {
  if (faults.length === 0) return;
  const problems = faults.slice(0, MAX_PROBLEMS).map((message): Problem => ({ path: [], message }));
  throw new AtenError(
    "unreadable_input",
    `${label} has ${plural(faults.length, "problem")}:`,
    problems,
  );
}
