import { MEASURES, type Measure } from "@aten-transit/core";
import type { Format } from "@aten-transit/export";
import { Option } from "commander";
import { group, listFrom } from "./parsers.js";

export interface FileFlags {
  output?: string;
  format?: Format | "geojson";
  names?: boolean;
  omitUnreachable?: boolean;
  numericLookups?: boolean;
  quiet?: boolean;
}

/** Spelt out, so that commands which write no matrix need not load the encoders. */
const FORMAT_NAMES = {
  csv: true,
  wide: true,
  json: true,
  bin: true,
  parquet: true,
  omx: true,
  geojson: true,
} satisfies Record<Format | "geojson", true>;

export function fileFlags(contents: Option): Option[] {
  return group("The matrix file:", [
    new Option("-o, --output <file>", "its extension picks the format; add .gz to compress"),
    new Option("--format <format>", "csv by default").choices(Object.keys(FORMAT_NAMES)),
    contents,
    new Option("--names", "add station names (csv, parquet)"),
    new Option("--omit-unreachable", "leave out pairs with no journey (csv, parquet)"),
    new Option("--numeric-lookups", "keep text out of the lookups, for AequilibraE (omx)"),
  ]);
}

export interface MeasuresFlag {
  measures?: Measure[];
}

export function measuresFlag(): Option {
  const description = `any of ${MEASURES.join(",")} (default: seconds)`;
  return new Option("--measures <list>", description).argParser(listFrom(MEASURES));
}

export function jsonFlag(): Option {
  return new Option("--json", "print JSON");
}
