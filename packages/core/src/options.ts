import { AtenError, quote } from "./errors.js";

/** A misspelt or misplaced option would otherwise give a wrong answer in silence. */
export function rejectUnknownOptions(
  caller: string,
  options: object,
  known: readonly string[],
): void {
  for (const [key, value] of Object.entries(options)) {
    if (value === undefined || known.includes(key)) continue;
    const hint = ["wait", "transferPenalty", "minTransfer"].includes(key)
      ? " Give it to expand()."
      : "";
    const message = `${caller}() has no option ${quote(key)}; it takes ${known.join(", ")}.${hint}`;
    throw new AtenError("invalid_option", message);
  }
}

export function checkWholeNumber(name: string, value: number, least: number, most: number): number {
  if (Number.isInteger(value) && value >= least && value <= most) return value;
  const message = `${name} must be a whole number from ${least} to ${most}, not ${quote(value)}.`;
  throw new AtenError("invalid_option", message);
}

export function checkChoice<Choice>(
  name: string,
  value: Choice,
  choices: readonly Choice[],
): Choice {
  if (choices.includes(value)) return value;
  const message = `${name} must be one of ${choices.join(", ")}, not ${quote(value)}.`;
  throw new AtenError("invalid_option", message);
}

/** Infinity when there is no limit. */
export function checkMaxTime(maxTime = Number.POSITIVE_INFINITY): number {
  if (typeof maxTime === "number" && maxTime >= 0) return maxTime;
  const message = `maxTime must be a number of seconds, 0 or more, not ${quote(maxTime)}.`;
  throw new AtenError("invalid_option", message);
}
