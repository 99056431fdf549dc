import type { ExpandOptions } from "@aten-transit/core";

/** The options that decide a graph. Every other one is passed on to the question asked of it. */
const GRAPH_OPTIONS: readonly string[] = ["wait", "transferPenalty", "minTransfer"];

/** Parts the options of `expand` from the rest, and drops those that are undefined. */
export function splitOptions<Options extends object>(
  options: Options,
): [expansion: ExpandOptions, rest: Omit<Options, keyof ExpandOptions>] {
  const given = Object.entries(options).filter(([, value]) => value !== undefined);
  const part = (isOfGraph: boolean): object =>
    Object.fromEntries(given.filter(([name]) => GRAPH_OPTIONS.includes(name) === isOfGraph));
  return [part(true), part(false) as Omit<Options, keyof ExpandOptions>];
}
