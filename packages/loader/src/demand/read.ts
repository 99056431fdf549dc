import { AtenError, type DemandTable, type Network } from "@aten-transit/core";
import { foldName, quote } from "@aten-transit/core/text";
import { limitsOf } from "../check-options.js";
import { readDocument } from "../document.js";
import { isZip } from "../file-kinds.js";
import { openFileSet } from "../files/index.js";
import { someOf } from "../tables/findings.js";
import { filledCells, type Sheet } from "../tables/sheet.js";
import { SheetReader } from "../tables/sources.js";
import { codesIn } from "./codes.js";
import { Collector } from "./collector.js";
import { findLongLayout, guessLongLayout, readLong } from "./long.js";
import { Names } from "./names.js";
import type { DemandOptions } from "./options.js";
import { findSquareLayout, guessSquareLayout, readSquare } from "./square.js";

const HDF5_SIGNATURE = [0x89, 0x48, 0x44, 0x46];

export async function readDemand(
  source: string | Uint8Array,
  between: Network | readonly { id: string }[],
  options: DemandOptions,
): Promise<DemandTable> {
  const isNetwork = typeof between === "object" && between !== null && "stations" in between;
  if (
    !(typeof source === "string" || source instanceof Uint8Array) ||
    !(isNetwork || Array.isArray(between))
  ) {
    const message = "loadDemand() takes a path or a Uint8Array, and then a network or places.";
    throw new AtenError("invalid_option", message);
  }
  const warnings: string[] = [];
  const names = isNetwork
    ? new Names(between.stations, "station", warnings)
    : new Names(between, "place", warnings);
  const { codes } = options;
  if (typeof codes === "string" || codes instanceof Uint8Array) {
    const label = typeof codes === "string" ? codes : "the codes";
    const bytes = await readDocument(codes, label, limitsOf(options));
    const [sheet] = await sheetsIn(bytes, label, options, warnings);
    names.useCodes(codesIn(sheet, names));
  } else if (codes) {
    names.useCodes(Object.entries(codes).map(([code, name]) => ({ code, name, place: "codes" })));
  }

  const label = typeof source === "string" ? source : (options.fileName ?? "the demand");
  const bytes = await readDocument(source, label, limitsOf(options));
  const collector = new Collector(label, names, options, warnings);
  if (HDF5_SIGNATURE.every((byte, at) => bytes[at] === byte)) {
    await (await import("./omx.js")).readOmx(bytes, collector);
  } else {
    readSheet(await sheetsIn(bytes, label, options, warnings), collector);
  }
  const table = collector.finish();
  for (const warning of warnings) options.onWarning?.(warning);
  return table;
}

/** There is at least one. */
async function sheetsIn(
  bytes: Uint8Array,
  label: string,
  options: DemandOptions,
  warnings: string[],
): Promise<Sheet[]> {
  const limits = limitsOf(options);
  const source = isZip(bytes) ? await openFileSet(bytes, label, limits) : { label, bytes };
  const sheets = await new SheetReader(limits, options.encoding, warnings).read([source]);
  if (sheets.length === 0) throw new AtenError("unreadable_input", `${label} is empty.`);
  return sheets;
}

function readSheet(sheets: Sheet[], collector: Collector): void {
  const { label, options, names, warnings } = collector;
  const sheetNames = (some: Sheet[]): string => someOf(some.map(({ name }) => quote(name)));
  const wanted = options.sheet === undefined ? undefined : foldName(options.sheet);
  const candidates = sheets.filter(({ name }) => wanted === undefined || foldName(name) === wanted);
  if (candidates.length === 0) {
    const message = `${label} has no sheet ${quote(options.sheet)}, only ${sheetNames(sheets)}.`;
    throw new AtenError("invalid_option", message);
  }

  // A guess is made only where no sheet is plainly demand. It mostly serves to name the faults.
  for (const [findLong, findSquare] of [
    [findLongLayout, findSquareLayout],
    [guessLongLayout, guessSquareLayout],
  ] as const) {
    for (const sheet of candidates) {
      const long = findLong(sheet, collector);
      const square = long ? undefined : findSquare(sheet, names);
      if (long) readLong(sheet, long, collector);
      else if (square) readSquare(sheet, square, collector);
      else continue;
      const others = candidates.filter((other) => other !== sheet);
      if (others.length > 0) {
        warnings.push(
          `${sheet.label} was read, and not ${sheetNames(others)}. Choose with --sheet.`,
        );
      }
      return;
    }
  }
  const [{ label: place, rows }] = candidates;
  const shapes = `the columns from_id, to_id and riders, or ${names.noun}s along the top and down the side`;
  const start = `Row ${rows[0].number} is ${quote(filledCells(rows[0]).join(", "))}`;
  throw new AtenError(
    "unreadable_input",
    `${place} is no table of demand, which has ${shapes}. ${start}.`,
  );
}
