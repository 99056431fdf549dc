import { MAX_SECONDS } from "@aten-transit/core/options";
import { parseDuration } from "@aten-transit/core/text";
import { InvalidArgumentError, type Option } from "commander";

export function wholeNumber(least: number, most: number): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
    throw new InvalidArgumentError(`Expected a whole number from ${least} to ${most}.`);
  };
}

/** Seconds, typed as `90`, `30min` or `1h30m`. */
export function duration(most = MAX_SECONDS): (text: string) => number {
  return (text) => {
    const seconds = parseDuration(text);
    if (seconds !== undefined && seconds <= most) return seconds;
    const limit = seconds === undefined ? "" : `, of at most ${most} seconds`;
    throw new InvalidArgumentError(`Expected a duration such as 90, 30min or 1h30m${limit}.`);
  };
}

/** A flag given twice adds to itself, so that neither use is dropped. */
export function repeated(text: string, earlier: string[] = []): string[] {
  return [...earlier, text];
}

export function commaList(text: string, earlier: string[] = []): string[] {
  return [...earlier, ...text.split(",").map((item) => item.trim())];
}

export function listFrom(choices: readonly string[]): typeof commaList {
  return (text, earlier) => {
    const list = commaList(text, earlier);
    if (list.every((item) => choices.includes(item))) return [...new Set(list)];
    throw new InvalidArgumentError(`Choose from ${choices.join(", ")}.`);
  };
}

export function group(heading: string, options: Option[]): Option[] {
  return options.map((option) => option.helpGroup(heading));
}
