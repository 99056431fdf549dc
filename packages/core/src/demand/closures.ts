import type { Network } from "../model.js";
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

/** The scenario that closes a section or a line. */
export function scenarioOf({ id, line, from, to }: Closed): Scenario {
  const isSection = line !== undefined && from !== undefined && to !== undefined;
  return isSection ? { closeSections: [{ line, from, to }] } : { closeLines: [id] };
}
