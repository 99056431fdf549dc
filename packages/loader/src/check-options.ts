import { AtenError } from "@aten-transit/core";
import { MAX_SECONDS } from "@aten-transit/core/options";
import { parseTimeUnit, quote } from "@aten-transit/core/text";
import { DEFAULT_LIMITS, type Limits } from "./files/limits.js";
import type { ImportReport, LoadOptions } from "./options.js";

const CHOICES = [
  ["clockFormat", "--clock-format", ["m:ss", "h:mm"]],
  ["decimalMark", "--decimal-mark", ["point", "comma"]],
] as const;

const TABLE_OPTIONS = [
  ...CHOICES,
  ["timeUnit", "--time-unit"],
  ["column", "--column"],
  ["speed", "--speed"],
  ["sectionTime", "--section-time"],
  ["dwell", "--dwell"],
] as const;

const DURATIONS = [
  ["defaultTransferSeconds", "--default-transfer"],
  ["sectionTime", "--section-time"],
  ["dwell", "--dwell"],
] as const;

const GTFS_OPTIONS = [
  ["date", "--date"],
  ["window", "--window"],
  ["modes", "--modes"],
  ["days", "--days"],
  ["walkRadiusMetres", "--walk-radius"],
] as const;

/** Checks every option but those of GTFS, which its importer knows best. */
export async function checkOptions(options: LoadOptions): Promise<void> {
  for (const [option, flag, choices] of CHOICES) {
    const value = options[option];
    if (value !== undefined && !choices.some((choice) => choice === value)) {
      throw invalid(flag, choices.join(" or "), value);
    }
  }
  for (const [option, flag] of DURATIONS) {
    const seconds = options[option] ?? 0;
    if (!Number.isInteger(seconds) || seconds < 0 || seconds > MAX_SECONDS) {
      throw invalid(flag, "whole seconds, 0 or more", seconds);
    }
  }
  const { timeUnit, speed } = options;
  if (timeUnit !== undefined && !parseTimeUnit(String(timeUnit))) {
    throw invalid("--time-unit", "seconds or minutes", timeUnit);
  }
  if (speed !== undefined && !(Number.isFinite(speed) && speed > 0)) {
    throw invalid("--speed", "km/h, more than 0", speed);
  }
  if (options.encoding !== undefined) {
    (await import("./text/convert.js")).checkEncoding(options.encoding);
  }
}

export function limitsOf({ limits }: LoadOptions): Limits {
  const limitOn = (name: keyof Limits): number => {
    const limit = limits?.[name] ?? DEFAULT_LIMITS[name];
    if (!(limit >= 1)) throw invalid(`limits.${name}`, "1 or more", limit);
    return limit;
  };
  return { maxUnpackedBytes: limitOn("maxUnpackedBytes"), maxRows: limitOn("maxRows") };
}

/** A warning for each option given that means nothing to this kind of input. */
export function unusedOptions(options: LoadOptions, kind: ImportReport["kind"]): string[] {
  const unused = (flags: typeof GTFS_OPTIONS | typeof TABLE_OPTIONS, input: string): string[] =>
    flags
      .filter(([option]) => options[option] !== undefined)
      .map(([, flag]) => `${flag} has no effect here: it is for ${input}.`);
  return [
    ...(kind === "gtfs" ? [] : unused(GTFS_OPTIONS, "GTFS feeds")),
    ...(kind === "tables" ? [] : unused(TABLE_OPTIONS, "tables")),
  ];
}

export function invalid(option: string, expected: string, found: unknown): AtenError {
  return new AtenError("invalid_option", `${option}: expected ${expected}, found ${quote(found)}.`);
}
