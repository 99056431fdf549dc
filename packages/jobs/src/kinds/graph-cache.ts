import { applyScenario, expand, type Graph, type Network, type Scenario } from "@aten-transit/core";
import { LRUCache } from "lru-cache";
import { contentHash, unpack } from "../storage/packing.js";
import type { GraphOptions, Packed } from "../storage/records.js";

/** Rows of network that one thread keeps in each cache: a few of the largest cities. */
const CACHED_ROWS = 300_000;
const CACHED_ENTRIES = 16;

export interface NetworkHandle {
  id: string;
  packed: Packed<Network>;
}

const networks = new LRUCache<string, Network>({ max: CACHED_ENTRIES, maxSize: CACHED_ROWS });
const graphs = new LRUCache<string, Graph>({ max: CACHED_ENTRIES, maxSize: CACHED_ROWS });

/** A stored network under a scenario, kept for this thread's next task. */
export function networkOf(handle: NetworkHandle, scenario?: Scenario): Network {
  const key = contentHash([handle.id, scenario]);
  const network =
    networks.get(key) ??
    (scenario ? applyScenario(networkOf(handle), scenario) : unpack(handle.packed));
  networks.set(key, network, { size: sizeOf(network) });
  return network;
}

/** The same network expanded. `vet` can refuse it before that is paid for. */
export function graphOf(
  handle: NetworkHandle,
  { wait = "all", transferPenalty = 0, scenario }: GraphOptions,
  vet?: (network: Network) => void,
): Graph {
  const key = contentHash([handle.id, scenario, wait, transferPenalty]);
  const cached = graphs.get(key);
  if (cached) return cached;
  const network = networkOf(handle, scenario);
  vet?.(network);
  const graph = expand(network, { wait, transferPenalty });
  graphs.set(key, graph, { size: sizeOf(network) });
  return graph;
}

/** Capped, so that a network larger than the cache is still kept, alone. */
function sizeOf({ stations, sections, transfers = [] }: Network): number {
  return Math.min(CACHED_ROWS, 1 + stations.length + sections.length + transfers.length);
}
