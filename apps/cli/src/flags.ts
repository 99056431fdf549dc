import { MEASURES, type Measure, WAIT_MODES, type WaitMode } from "@aten-transit/core";
import { LARGEST_PENALTY, MAX_SECONDS } from "@aten-transit/core/internal";
import type { Format } from "@aten-transit/export";
import type { LoadOptions } from "@aten-transit/loader";
import { InvalidArgumentError, Option } from "commander";

// Flags that several commands take. Each group comes with the type of its parsed values.

export function wholeNumber(least: number, most: number): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
    throw new InvalidArgumentError(`Expected a whole number from ${least} to ${most}.`);
  };
}

/** A flag given twice adds to itself, so that neither use is dropped. */
function repeated(text: string, earlier: string[] = []): string[] {
  return [...earlier, text];
}

function commaList(text: string, earlier: string[] = []): string[] {
  return [...earlier, ...text.split(",").map((item) => item.trim())];
}

export function listFrom(choices: readonly string[]): typeof commaList {
  return (text, earlier) => {
    const list = commaList(text, earlier);
    if (list.every((item) => choices.includes(item))) return [...new Set(list)];
    throw new InvalidArgumentError(`Choose from ${choices.join(", ")}.`);
  };
}

function group(heading: string, options: Option[]): Option[] {
  return options.map((option) => option.helpGroup(heading));
}

export interface ReadFlags
  extends Pick<
    LoadOptions,
    "encoding" | "date" | "window" | "modes" | "timeUnit" | "clockFormat" | "decimalMark"
  > {
  defaultTransfer?: number;
  walkRadius?: number;
  quiet?: boolean;
}

export function readFlags(): Option[] {
  const seconds = wholeNumber(0, MAX_SECONDS);
  return group("Reading the network:", [
    new Option("--default-transfer <seconds>", "a change that no rule covers").argParser(seconds),
    new Option("--encoding <name>", "of text without a byte-order mark, such as gb18030"),
    new Option("--date <YYYY-MM-DD>", "GTFS: the service day (default: a typical weekday)"),
    new Option("--window <HH:MM-HH:MM>", "GTFS: the part of the day (default: 07:00-19:00)"),
    new Option("--modes <list>", "GTFS: rail (the default), bus, all…").argParser(commaList),
    new Option("--walk-radius <metres>", "GTFS: the longest walk to generate").argParser(
      wholeNumber(0, 100_000),
    ),
    new Option("--time-unit <unit>", "tables: of plain numbers").choices(["seconds", "minutes"]),
    new Option("--clock-format <format>", "tables: what 2:30 means").choices(["m:ss", "h:mm"]),
    new Option("--decimal-mark <mark>", "tables: settles 1,234").choices(["point", "comma"]),
    new Option("-q, --quiet", "print no warnings and no progress"),
  ]);
}

export function waitFlag(fallback: WaitMode): Option {
  return new Option("--wait <mode>", "which boardings wait half a headway")
    .choices(WAIT_MODES)
    .default(fallback);
}

export function jsonFlag(): Option {
  return new Option("--json", "print JSON");
}

export interface JourneyFlags {
  wait: WaitMode;
  transferPenalty?: number;
  maxTime?: number;
}

export function journeyFlags(): Option[] {
  return group("Journeys:", [
    waitFlag("all"),
    new Option(
      "--transfer-penalty <seconds>",
      "what a transfer counts for in the choice of journey; not added to its time",
    ).argParser(wholeNumber(0, LARGEST_PENALTY)),
    new Option("--max-time <seconds>", "longer journeys count as unreachable").argParser(
      wholeNumber(0, MAX_SECONDS),
    ),
  ]);
}

export interface ScenarioFlags {
  scenario?: string;
  closeStation?: string[];
  closeLine?: string[];
}

export function scenarioFlags(): Option[] {
  const once = (text: string, earlier?: string): string => {
    if (earlier === undefined) return text;
    throw new InvalidArgumentError("Only one scenario file can be given.");
  };
  return group("What if:", [
    new Option("--scenario <file>", "closures and changes, as JSON").argParser(once),
    new Option("--close-station <A,B>", "trains pass, but nobody stops").argParser(repeated),
    new Option("--close-line <A,B>", "the line does not run").argParser(repeated),
  ]);
}

export interface PairFlags {
  origins?: string[];
  destinations?: string[];
}

export function pairFlags(): Option[] {
  return group("Stations (default: all, in file order):", [
    new Option("--origins <A,B|@file>", "the rows").argParser(repeated),
    new Option("--destinations <A,B|@file>", "the columns").argParser(repeated),
  ]);
}

export interface FileFlags {
  output?: string;
  format?: Format;
  names?: boolean;
  omitUnreachable?: boolean;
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
} satisfies Record<Format, true>;

export function fileFlags(contents: Option): Option[] {
  return group("The matrix file:", [
    new Option("-o, --output <file>", "its extension picks the format; add .gz to compress"),
    new Option("--format <format>", "csv by default").choices(Object.keys(FORMAT_NAMES)),
    contents,
    new Option("--names", "add station names (csv, parquet)"),
    new Option("--omit-unreachable", "leave out pairs with no journey (csv, parquet)"),
  ]);
}

export interface MeasuresFlag {
  measures?: Measure[];
}

export function measuresFlag(): Option {
  const description = `any of ${MEASURES.join(",")} (default: seconds)`;
  return new Option("--measures <list>", description).argParser(listFrom(MEASURES));
}
