import { type MatrixMeasure, MEASURES } from "@aten-transit/core";
import { isWindowMeasure } from "@aten-transit/core/options";
import type { Format } from "@aten-transit/export";
import { InvalidArgumentError, Option } from "commander";
import { commaList, group } from "./parsers.js";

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

export function fileFlags(...contents: Option[]): Option[] {
  return group("The matrix file:", [
    new Option("-o, --output <file>", "its extension picks the format; add .gz to compress"),
    new Option("--format <format>", "csv by default").choices(Object.keys(FORMAT_NAMES)),
    ...contents,
    new Option("--names", "add station names (csv, parquet)"),
    new Option("--omit-unreachable", "leave out pairs with no journey (csv, parquet)"),
    new Option("--numeric-lookups", "keep text out of the lookups, for AequilibraE (omx)"),
  ]);
}

export interface MeasuresFlag {
  measures?: MatrixMeasure[];
}

export function measuresFlag(): Option {
  const choices = `${MEASURES.join(", ")}; with --depart or --arrive, seconds, mean, min, max, p1 to p99`;
  const isMeasure = (name: string): boolean =>
    isWindowMeasure(name) || MEASURES.some((known) => known === name);
  return new Option("--measures <list>", `any of ${choices} (default: seconds)`).argParser(
    (text, earlier?: string[]) => {
      const list = commaList(text, earlier);
      if (list.every(isMeasure)) return [...new Set(list)];
      throw new InvalidArgumentError(`Choose from ${choices}.`);
    },
  );
}

export function jsonFlag(): Option {
  return new Option("--json", "print JSON");
}
