import { extname } from "node:path";
import { AtenError, type Network, type Walks } from "@aten-transit/core";
import { namesOf } from "@aten-transit/core/places";
import {
  checkFormat,
  encodeMatrix,
  encodeTravelTimeMap,
  type Format,
  formatOfFile,
  type Layer,
  type MatrixSource,
} from "@aten-transit/export";
import { UsageError } from "./failures.js";
import type { FileFlags, PairFlags, PlaceFlags, ReadFlags, ScenarioFlags } from "./flags.js";
import { placeFiles } from "./open-places.js";
import { warn } from "./terminal.js";
import {
  GZIP_EXTENSION,
  isStandardOutput,
  refuseToOverwrite,
  writeOutput,
} from "./write-output.js";

const BINARY_FORMATS: readonly Format[] = ["bin", "parquet", "omx"];

export interface MatrixFile extends FileFlags {
  format: Format;
  layers: readonly Layer[];
  /** GeoJSON is wanted, which `format` then gives as JSON. */
  isMap: boolean;
}

type InputFlags = PairFlags & ScenarioFlags & PlaceFlags & ReadFlags;

/** The files that a command reads, and must not write over. */
export function inputFiles(source: string, flags: InputFlags): string[] {
  const { origins = [], destinations = [], scenario = [] } = flags;
  const lists = [...origins, ...destinations].filter((list) => list.startsWith("@"));
  return [source, ...lists.map((list) => list.slice(1)), ...placeFiles(flags)].concat(scenario);
}

/** Settles what is to be written before any work is done. */
export function planMatrixFile(
  source: string,
  flags: FileFlags & InputFlags,
  layersFor: (format: Format) => readonly Layer[],
): MatrixFile {
  const { output, names, omitUnreachable, numericLookups } = flags;
  refuseToOverwrite(output, inputFiles(source, flags));

  const asked = flags.format ?? formatByExtension(flags);
  const isMap = asked === "geojson";
  const format = isMap ? "json" : asked;
  if (isStandardOutput(output) && process.stdout.isTTY && BINARY_FORMATS.includes(format)) {
    throw new UsageError(`The ${format} format is not text. Name a file with -o.`);
  }
  const layers = layersFor(format);
  const file = { output, names, omitUnreachable, numericLookups, format, isMap, layers };
  try {
    checkFormat(file.layers, file);
  } catch (error) {
    throw error instanceof AtenError ? new UsageError(error.message) : error;
  }
  return file;
}

function formatByExtension({ output = "", quiet }: FileFlags): Format | "geojson" {
  const name = output.replace(GZIP_EXTENSION, "");
  if (/\.geojson$/i.test(name)) return "geojson";
  const format = formatOfFile(name);
  if (format === undefined && extname(name) !== "" && !quiet) {
    warn(`${extname(name)} names no format, so ${output} will hold CSV. Choose with --format.`);
  }
  return format ?? "csv";
}

export function writeMatrixFile(
  { output, isMap, layers, names, ...encoding }: MatrixFile,
  network: Network,
  matrix: Omit<MatrixSource, "layers">,
  { walks, attribution = network.attribution }: { walks?: Walks; attribution?: string } = {},
): Promise<void> {
  if (isMap) {
    const places = walks?.destinationPlaces ?? network.stations;
    return writeOutput(output, encodeTravelTimeMap({ ...matrix, layers }, { places, attribution }));
  }
  const options = { ...encoding, names: names ? namesOf(network, walks) : undefined };
  return writeOutput(output, encodeMatrix({ ...matrix, layers }, options));
}
