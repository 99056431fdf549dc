import { AtenError } from "@aten-transit/core";
import { quote } from "@aten-transit/core/text";
import { isLayer, LAYER_NAMES, type Layer } from "./source.js";

export const FORMATS = ["csv", "wide", "json", "bin", "parquet", "omx"] as const;
export type Format = (typeof FORMATS)[number];

export interface EncodeOptions {
  format: Format;
  /** Leaves out the pairs that have no value in any layer. Long formats only. */
  omitUnreachable?: boolean;
  /** Station names by id, for `from_name` and `to_name`; an id not here names itself. Long formats only. */
  names?: ReadonlyMap<string, string>;
  /** Keeps text out of `/lookup`, for AequilibraE: the ids go under `/ids`. OMX only. */
  numericLookups?: boolean;
}

const CSV = { contentType: "text/csv; charset=utf-8", extension: "csv" };
const FILE_TYPES: Record<Format, { contentType: string; extension: string }> = {
  csv: CSV,
  wide: CSV,
  json: { contentType: "application/json; charset=utf-8", extension: "json" },
  bin: { contentType: "application/octet-stream", extension: "bin" },
  parquet: { contentType: "application/vnd.apache.parquet", extension: "parquet" },
  omx: { contentType: "application/x-hdf5", extension: "omx" },
};

const LONG_FORMATS: readonly Format[] = ["csv", "parquet"];
const ONE_LAYER_FORMATS: readonly Format[] = ["wide", "bin"];

/** A format's media type, and its file extension without the dot. */
export function formatInfo(format: Format): { contentType: string; extension: string } {
  checkKnown(format);
  return { ...FILE_TYPES[format] };
}

/** The format that a file name's extension stands for. `.csv` is the long one. */
export function formatOfFile(fileName: string): Format | undefined {
  const name = fileName.toLowerCase();
  return FORMATS.find((format) => name.endsWith(`.${FILE_TYPES[format].extension}`));
}

/**
 * Tells, before any work is done, whether a format can hold what is asked of it.
 * @throws AtenError `invalid_option` when it cannot.
 */
export function checkFormat(
  layers: readonly Layer[],
  options: { format: Format; omitUnreachable?: boolean; names?: boolean; numericLookups?: boolean },
): void {
  const { format } = options;
  checkKnown(format);
  checkLayers(layers);
  if (layers.length > 1 && ONE_LAYER_FORMATS.includes(format)) {
    const others = FORMATS.filter((other) => !ONE_LAYER_FORMATS.includes(other));
    refuse(
      `The ${format} format holds one value for each pair, not ${layers.join(", ")}. ` +
        `Choose one of them, or another format: ${others.join(", ")}.`,
    );
  }
  if (options.numericLookups && format !== "omx") {
    refuse(`Numeric lookups belong to the omx format, not ${format}.`);
  }
  if (LONG_FORMATS.includes(format)) return;
  const needsLong = `needs a format with a row for each pair (${LONG_FORMATS.join(" or ")}), not ${format}.`;
  if (options.omitUnreachable) refuse(`Omitting unreachable pairs ${needsLong}`);
  if (options.names) refuse(`Adding station names ${needsLong}`);
}

function checkKnown(format: Format): void {
  if (!FORMATS.includes(format)) {
    refuse(`Unknown format ${quote(format)}. The formats are ${FORMATS.join(", ")}.`);
  }
}

function checkLayers(layers: readonly Layer[]): void {
  if (layers.length === 0) refuse(`Nothing to write. Choose from ${LAYER_NAMES}.`);
  layers.forEach((layer, index) => {
    if (!isLayer(layer)) {
      refuse(`Unknown measure ${quote(layer)}. Choose from ${LAYER_NAMES}.`);
    }
    if (layers.indexOf(layer) < index) refuse(`The measure ${quote(layer)} is listed twice.`);
  });
}

function refuse(message: string): never {
  throw new AtenError("invalid_option", message);
}
