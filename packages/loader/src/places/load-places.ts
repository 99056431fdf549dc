import { type AccessWalk, AtenError, type Place } from "@aten-transit/core";
import { rejectUnknownOptions } from "@aten-transit/core/options";
import { checkOptions, limitsOf } from "../check-options.js";
import { readDocument } from "../document.js";
import type { LoadOptions } from "../options.js";
import type { Document } from "./sheets.js";

const PLACE_OPTIONS = ["fileName", "encoding", "decimalMark", "limits", "onWarning"] as const;
const ACCESS_OPTIONS = [...PLACE_OPTIONS, "timeUnit", "clockFormat"] as const;

/**
 * Reads places from CSV, a workbook or GeoJSON, by path or as bytes, in the file's order.
 * @throws AtenError listing every problem found, each with its row.
 */
export async function loadPlaces(
  source: string | Uint8Array,
  options: Pick<LoadOptions, (typeof PLACE_OPTIONS)[number]> = {},
): Promise<Place[]> {
  rejectUnknownOptions("loadPlaces", options, PLACE_OPTIONS);
  return load(source, options, (await import("./read-places.js")).placesIn);
}

/** Reads a table of `place,station,seconds`, for the option `access`. */
export async function loadAccessTable(
  source: string | Uint8Array,
  options: Pick<LoadOptions, (typeof ACCESS_OPTIONS)[number]> = {},
): Promise<AccessWalk[]> {
  rejectUnknownOptions("loadAccessTable", options, ACCESS_OPTIONS);
  return load(source, options, (await import("./access-table.js")).walksInTable);
}

async function load<Result>(
  source: string | Uint8Array,
  options: LoadOptions,
  read: (document: Document, options: LoadOptions) => Promise<Result>,
): Promise<Result> {
  if (typeof source !== "string" && !(source instanceof Uint8Array)) {
    throw new AtenError("invalid_option", "A table is loaded from a path or a Uint8Array.");
  }
  await checkOptions(options);
  const label = typeof source === "string" ? source : (options.fileName ?? "the input");
  const limits = limitsOf(options);
  const bytes = await readDocument(source, label, limits);
  if (bytes[2] === 0x27 && bytes[3] === 0x0a && bytes[0] === 0 && bytes[1] === 0) {
    throw new AtenError("unreadable_input", `${label} is a shapefile: save it as GeoJSON.`);
  }
  const warnings: string[] = [];
  const result = await read(
    { label, bytes, limits, encoding: options.encoding, warnings },
    options,
  );
  for (const warning of warnings) options.onWarning?.(warning);
  return result;
}
