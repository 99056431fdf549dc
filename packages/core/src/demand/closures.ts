import type { Network } from "../model.js";
import { poolOf } from "../pooling/pool-of.js";
import type { Scenario } from "../scenario/scenario.js";
import { keyOf, knownRoutes } from "./known-routes.js";

export const CLOSURE_KINDS = ["stations", "sections", "lines"] as const;
export type ClosureKind = (typeof CLOSURE_KINDS)[number];

/** What a row of the ranking says was closed. */
export interface Closed {
  id: string;
  name: string;
  /** A section's row has these three, as a scenario's `closeSections` takes them. */
  line?: string;
  from?: string;
  to?: string;
}

/** Every station, section (both ways together) or line, as riders know them, in file order. */
export function listClosures(network: Network, kind: ClosureKind): Closed[] {
  const stations = network.stations.map(({ id, name = id }) => ({ id, name }));
  if (kind === "stations") return stations;
  const { names, runs, hops } = knownRoutes(network);
  if (kind === "lines") return [...names].map(([id, name]) => ({ id, name }));

  const stationNames = new Map(stations.map(({ id, name }) => [id, name]));
  const sections = new Map<string, Closed>();
  for (const { run, from, to } of hops) {
    const { line } = runs[run];
    const key = keyOf(line, from < to ? keyOf(from, to) : keyOf(to, from));
    if (sections.has(key)) continue;
    const name = `${names.get(line)}: ${stationNames.get(from)} – ${stationNames.get(to)}`;
    sections.set(key, { id: `${line}:${from}:${to}`, name, line, from, to });
  }
  return [...sections.values()];
}

/** What to tell of a ranking whose figures can only be estimates; nothing if they are exact. */
export function caveatOf(network: Network, kind: ClosureKind): string | undefined {
  const hasCommonLines = network.lines.some(({ routes = [] }) => routes.length > 1);
  if (kind === "stations" || !hasCommonLines || poolOf(network)) return undefined;
  return "The network's rows do not come with the trips that they were made from, so times on common lines are estimates when one route closes. For exact figures, import the feed again.";
}

/** The scenario that closes a section or a line. */
export function scenarioOf({ id, line, from, to }: Closed): Scenario {
  const isSection = line !== undefined && from !== undefined && to !== undefined;
  return isSection ? { closeSections: [{ line, from, to }] } : { closeLines: [id] };
}
