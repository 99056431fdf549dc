import { applyScenario, expand, type Graph, type Network, type Scenario } from "@aten-transit/core";
import { splitOptions } from "@aten-transit/threads";
import { LRUCache } from "lru-cache";
import { checkNetworkSize } from "../settings/limits.js";
import type { Settings } from "../settings/settings.js";
import { contentHash, unpack } from "../storage/packing.js";
import type { GraphOptions, Packed } from "../storage/records.js";
import type { Networks } from "./kind.js";

/** Rows of network that one thread keeps in each cache: a few of the largest cities. */
const CACHED_ROWS = 300_000;
const CACHED_ENTRIES = 16;

export interface NetworkHandle {
  id: string;
  packed: Packed<Network>;
}

const networks = new LRUCache<string, Network>({ max: CACHED_ENTRIES, maxSize: CACHED_ROWS });
const graphs = new LRUCache<string, Graph>({ max: CACHED_ENTRIES, maxSize: CACHED_ROWS });
const warningsOf = new WeakMap<Network, string[]>();

/** What was said when this network was made from a scenario, however long ago that was. */
export function scenarioWarnings(network: Network): string[] {
  return warningsOf.get(network) ?? [];
}

/**
 * A stored network and its graphs, kept for this thread's next task. With `limits`, a network that
 * a scenario has made too large is refused before it is expanded.
 */
export function networksOf(handle: NetworkHandle, limits?: Settings): Networks {
  const network = (scenario?: Scenario): Network => {
    const key = contentHash([handle.id, scenario]);
    const cached = networks.get(key);
    if (cached) return cached;
    const warnings: string[] = [];
    const onWarning = (warning: string): number => warnings.push(warning);
    const made = scenario
      ? applyScenario(network(), scenario, { onWarning })
      : unpack(handle.packed);
    warningsOf.set(made, warnings);
    if (scenario && limits) checkNetworkSize(made, limits);
    networks.set(key, made, { size: sizeOf(made) });
    return made;
  };
  const graph = (options: GraphOptions): Graph => {
    const key = graphKey(handle, options);
    const cached = graphs.get(key);
    if (cached) return cached;
    const changed = network(options.scenario);
    if (limits) checkNetworkSize(changed, limits);
    const made = expand(changed, splitOptions(options)[0]);
    graphs.set(key, made, { size: sizeOf(changed) });
    return made;
  };
  return { network, graph };
}

/** The same for all requests that need the same graph. */
export function graphKey({ id }: NetworkHandle, options: GraphOptions): string {
  const expansion = { wait: "all", transferPenalty: 0, ...splitOptions(options)[0] };
  return contentHash([id, options.scenario, expansion]);
}

/** Capped, so that a network larger than the cache is still kept, alone. */
function sizeOf({ stations, sections, transfers = [] }: Network): number {
  return Math.min(CACHED_ROWS, 1 + stations.length + sections.length + transfers.length);
}
