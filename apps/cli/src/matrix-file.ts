import { extname } from "node:path";
import { AtenError, type Network } from "@aten-transit/core";
import {
  checkFormat,
  encodeMatrix,
  type Format,
  formatOfFile,
  type Layer,
  type MatrixSource,
} from "@aten-transit/export";
import { UsageError } from "./failures.js";
import type { FileFlags, PairFlags, ScenarioFlags } from "./flags.js";
import { stationNames } from "./name-lists.js";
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
}

/** Settles what is to be written before any work is done. */
export function planMatrixFile(
  source: string,
  flags: FileFlags & PairFlags & ScenarioFlags,
  layersFor: (format: Format) => readonly Layer[],
): MatrixFile {
  const { output, names, omitUnreachable, origins = [], destinations = [], scenario = [] } = flags;
  const lists = [...origins, ...destinations].filter((list) => list.startsWith("@"));
  refuseToOverwrite(output, [source, ...lists.map((list) => list.slice(1))].concat(scenario));

  const format = flags.format ?? formatByExtension(flags);
  if (isStandardOutput(output) && process.stdout.isTTY && BINARY_FORMATS.includes(format)) {
    throw new UsageError(`The ${format} format is not text. Name a file with -o.`);
  }
  const file = { output, names, omitUnreachable, format, layers: layersFor(format) };
  try {
    checkFormat(file.layers, file);
  } catch (error) {
    throw error instanceof AtenError ? new UsageError(error.message) : error;
  }
  return file;
}

function formatByExtension({ output = "", quiet }: FileFlags): Format {
  const name = output.replace(GZIP_EXTENSION, "");
  const format = formatOfFile(name);
  if (format === undefined && extname(name) !== "" && !quiet) {
    warn(`${extname(name)} names no format, so ${output} will hold CSV. Choose with --format.`);
  }
  return format ?? "csv";
}

export function writeMatrixFile(
  { output, format, layers, names, omitUnreachable }: MatrixFile,
  network: Network,
  matrix: Omit<MatrixSource, "layers">,
): Promise<void> {
  const options = { format, omitUnreachable, names: names ? stationNames(network) : undefined };
  return writeOutput(output, encodeMatrix({ ...matrix, layers }, options));
}
