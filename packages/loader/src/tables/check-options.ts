import { AtenError } from "@aten-transit/core";
import { MAX_SECONDS } from "@aten-transit/core/options";
import { parseTimeUnit, quote } from "@aten-transit/core/text";
import type { LoadOptions } from "../options.js";
import { ROLES, roleNamed } from "./roles.js";

/** The options that give tables what their headings and cells do not, each with its flag. */
export const TABLE_OPTIONS = [
  ["timeUnit", "--time-unit"],
  ["column", "--column"],
  ["speed", "--speed"],
  ["sectionTime", "--section-time"],
  ["dwell", "--dwell"],
] as const;

/** Throws `invalid_option` for the first of them that cannot be used. */
export function checkTableOptions(options: LoadOptions): void {
  const { timeUnit, speed, column = {} } = options;
  if (timeUnit !== undefined && !parseTimeUnit(String(timeUnit))) {
    throw invalid("--time-unit", "seconds or minutes", timeUnit);
  }
  if (speed !== undefined && !(Number.isFinite(speed) && speed > 0)) {
    throw invalid("--speed", "km/h, more than 0", speed);
  }
  for (const [option, flag] of [TABLE_OPTIONS[3], TABLE_OPTIONS[4]]) {
    const seconds = options[option] ?? 0;
    if (!Number.isInteger(seconds) || seconds < 0 || seconds > MAX_SECONDS) {
      throw invalid(flag, "whole seconds, 0 or more", seconds);
    }
  }
  if (typeof column !== "object" || column === null || Array.isArray(column)) {
    throw invalid("--column", 'roles and their columns, such as { time: "Run" }', column);
  }
  for (const [role, heading] of Object.entries(column)) {
    if (!roleNamed(role)) throw invalid("--column", `a role (${Object.keys(ROLES).join(", ")})`, role);
    const isValid = typeof heading === "number" ? Number.isInteger(heading) && heading > 0 : heading === undefined || (typeof heading === "string" && heading !== "");
    if (!isValid) throw invalid(`--column ${role}`, "a heading, or a number from 1", heading);
  }
}

function invalid(option: string, expected: string, found: unknown): AtenError {
  return new AtenError("invalid_option", `${option}: expected ${expected}, found ${quote(found)}.`);
}
