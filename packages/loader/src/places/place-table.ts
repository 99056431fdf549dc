import type { Place } from "@aten-transit/core";
import { plural, quote } from "@aten-transit/core/text";
import type { LoadOptions } from "../options.js";
import { dataRows, isUnitsRow } from "../tables/body.js";
import { someOf } from "../tables/findings.js";
import { markOf, marksShownIn, parseNumber, TWO_WAY } from "../tables/numbers.js";
import { type Cell, type Row, textOf } from "../tables/sheet.js";
import { type PlaceColumns, positionedColumns, unpositionedColumns } from "./place-columns.js";
import { type Document, type Found, findTable } from "./sheets.js";

/** What people and programs write in a column of numbers for "nothing". */
const NOTHING = /^(|[-–—/]+|#?n\/?a|nan|null|none)$/i;
const WKT_POINT = /^POINT ?Z? ?\( ?(\S+) (\S+?)(?: \S+?)? ?\)$/i;

/** Reads the rows of a CSV file or a worksheet as places. What is wrong with one is added to `faults`. */
export async function placesInTable(
  document: Document,
  decimalMark: LoadOptions["decimalMark"],
  faults: string[],
): Promise<Place[]> {
  const found = await findTable(document, "id,lat,lon", positionedColumns, unpositionedColumns);
  const { sheet, header, columns } = found;
  if (columns.warning) document.warnings.push(`${sheet.label}: ${columns.warning}`);
  const rows = bodyOf(found, document.warnings);
  const titles = Array.from(header.cells, textOf);
  const used = [columns.id, columns.lat, columns.lon, columns.wkt];
  const others = [...titles.keys()].filter(
    (index) => titles[index] !== "" && !used.includes(index),
  );
  const repeated = titles.filter((title, index) => title !== "" && titles.indexOf(title) < index);
  for (const title of new Set(repeated)) {
    faults.push(`${sheet.label}, row ${header.number}: two columns are named ${quote(title)}`);
  }
  const valueIn = valueReader(rows, columns, decimalMark);

  return rows.map((row): Place => {
    const source = `${sheet.label}, row ${row.number}`;
    const refuse = (index: number, fault: string): undefined => {
      faults.push(`${source}: ${titles[index]} ${quote(textOf(row.cells[index]))} ${fault}`);
    };
    if (sheet.delimiter && row.cells.slice(titles.length).some((cell) => cell !== "")) {
      const counts = `has ${row.cells.length} cells under a header of ${titles.length}`;
      const advice = `put a cell that holds ${quote(sheet.delimiter)} in double quotes`;
      faults.push(`${source}: ${quote(row.cells.join(sheet.delimiter))} ${counts}; ${advice}`);
    }
    const idCell = row.cells[columns.id];
    if (typeof idCell === "object" && idCell.fault) refuse(columns.id, idCell.fault);
    else if (textOf(idCell) === "") faults.push(`${source}: the id is empty`);

    const degreesIn = (index: number): number | undefined => {
      const cell = row.cells[index];
      const text = plainText(cell);
      if (NOTHING.test(text)) return undefined;
      // No coordinate in degrees has thousands, so 40.758 and 40,758 are alike.
      const mark = /^[^.]*,[^.,]*$/.test(text) ? "," : markOf(text);
      const value = (typeof cell === "object" ? cell.value : undefined) ?? parseNumber(text, mark);
      return Number.isFinite(value) ? value : refuse(index, "is not a number of degrees");
    };
    const place: Place = { id: textOf(idCell), source };
    if (columns.lat !== undefined && columns.lon !== undefined) {
      place.lat = degreesIn(columns.lat);
      place.lon = degreesIn(columns.lon);
    } else if (columns.wkt !== undefined) {
      const [, lon, lat] = (WKT_POINT.exec(textOf(row.cells[columns.wkt])) ?? []).map(Number);
      if (Number.isFinite(lat + lon)) Object.assign(place, { lat, lon });
      else refuse(columns.wkt, "is not a point; save polygons as GeoJSON");
    }
    place.properties = Object.fromEntries(others.map((at) => [titles[at], valueIn(row.cells[at])]));
    return place;
  });
}

function bodyOf({ sheet, header }: Found<PlaceColumns>, warnings: string[]): Row[] {
  const below = sheet.rows.slice(sheet.rows.indexOf(header) + 1);
  const rows = dataRows(below.length > 0 && isUnitsRow(below[0]) ? below.slice(1) : below, {
    kind: "stations",
    row: header,
    columns: new Map(),
    clashes: [],
    missing: [],
  });
  const kept = new Set([header, ...rows]);
  const skipped = sheet.rows.filter((row) => !kept.has(row)).map((row) => row.number);
  if (skipped.length > 0) {
    const count = plural(skipped.length, "row");
    warnings.push(
      `${sheet.label}: left out ${count} of titles, notes or totals (${someOf(skipped)}).`,
    );
  }
  return rows;
}

/** A cell as a number where it is surely one, null where it is empty, and otherwise as its text. */
function valueReader(
  rows: Row[],
  { id }: PlaceColumns,
  decimalMark: LoadOptions["decimalMark"],
): (cell: Cell | undefined) => unknown {
  const chosen = decimalMark && (decimalMark === "point" ? "." : ",");
  let shown: ReturnType<typeof marksShownIn> | undefined;
  return (cell) => {
    if (typeof cell === "object") return (!cell.fault && cell.value) || valueOfText(cell.text);
    return valueOfText(cell ?? "");
  };

  function valueOfText(written: string): unknown {
    if (NOTHING.test(written)) return null;
    // Codes, such as 007 or a long GEOID, must keep their digits.
    if (/^(0\d+|\d{16,})$/.test(written)) return written;
    const text = plainText(written);
    let mark = chosen ?? markOf(text);
    if (!chosen && TWO_WAY.test(text)) {
      shown ??= marksShownIn(
        rows.flatMap(({ cells }) => cells.filter((_, at) => at !== id).map(plainText)),
      );
      if (shown.length !== 1) return written;
      [mark] = shown;
    }
    const number = parseNumber(text, mark);
    return Number.isFinite(number) ? number : written;
  }
}

/** A cell without the typography that a number may have. */
function plainText(cell: Cell | undefined): string {
  return textOf(cell).normalize("NFKC").replace(/ ?°$/, "").replace(/^[−–]/, "-");
}
