import { once } from "node:events";
import { readFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { Worker } from "node:worker_threads";
import {
  expand,
  type Matrix,
  MEASURES,
  type Network,
  travelTimeBlocks,
  travelTimeMatrix,
  UNREACHABLE,
} from "@aten-transit/core";
import { computeMatrix, fillByDijkstra, planMatrix } from "@aten-transit/core/engine";
import type { SectionGraph } from "./peer-graphs.js";
import type { Rows } from "./protocol.js";

export interface Engine {
  /** The work that is timed. */
  run(origins: number[]): unknown;
  /** The same work, turned into rows. */
  rows(origins: number[]): Promise<Rows>;
}

function read<Content>(folder: string, file: string): Content {
  return JSON.parse(readFileSync(join(folder, file), "utf8"));
}

type Compute = (origins: string[]) => Promise<Uint32Array[]> | Uint32Array[];

/** An engine of ours. It gives the matrix in one or more consecutive pieces. */
function ours(prepare: (network: Network) => Compute): (folder: string) => Engine {
  return (folder) => {
    const network = read<Network>(folder, "network.json");
    const { stations } = network;
    const compute = prepare(network);
    const run = (origins: number[]): ReturnType<Compute> =>
      compute(origins.map((origin) => stations[origin].id));
    const rows = async (origins: number[]): Promise<Rows> => {
      const cells = (await run(origins)).flatMap((piece) => [...piece]);
      const values = cells.map((cell) => (cell === UNREACHABLE ? null : cell));
      return origins.map((_, row) =>
        values.slice(row * stations.length, (row + 1) * stations.length),
      );
    };
    return { run, rows };
  };
}

/** Threads that already hold the graph, as a worker's do after their first tile. */
function onEveryCore(network: Network): Compute {
  const script = new URL("./kernel-thread.js", import.meta.url);
  const threads = Array.from(
    { length: availableParallelism() },
    () => new Worker(script, { workerData: network }),
  );
  return (origins) => {
    const share = Math.ceil(origins.length / threads.length);
    const pieces = threads.map(async (thread, index) => {
      thread.postMessage(origins.slice(index * share, (index + 1) * share));
      return (await once(thread, "message"))[0];
    });
    return Promise.all(pieces);
  };
}

async function graphology(folder: string): Promise<Engine> {
  const { DirectedGraph } = (await import("graphology"))
    .default as unknown as typeof import("graphology");
  const { dijkstra } = (await import("graphology-shortest-path")).default;
  const { nodeCount, firstStation, tail, head, seconds, endings } = read<SectionGraph>(
    folder,
    "section-graph.json",
  );
  const graph = new DirectedGraph<object, { weight: number }>();
  for (let node = 0; node < nodeCount; node++) graph.addNode(node);
  for (const [arc, weight] of seconds.entries()) graph.addEdge(tail[arc], head[arc], { weight });
  // It has no search that gives distances alone.
  const pathsFrom = (origin: number): Record<string, string[]> =>
    dijkstra.singleSource(graph, String(firstStation + origin));
  const lengthOf = (path?: string[]): number =>
    path
      ?.slice(1)
      .reduce((sum, node, at) => sum + graph.getEdgeAttribute(path[at], node, "weight"), 0) ??
    Number.POSITIVE_INFINITY;
  return {
    run(origins) {
      for (const origin of origins) pathsFrom(origin);
    },
    // JSON turns Infinity into null.
    rows: async (origins) =>
      origins.map((origin) => {
        const paths = pathsFrom(origin);
        return endings.map((ways) =>
          Math.min(...ways.map(([node, walk]) => lengthOf(paths[node]) + walk)),
        );
      }),
  };
}

/** The contenders that run in Node. */
export const ENGINES: Record<string, (folder: string) => Engine | Promise<Engine>> = {
  kernel: ours((network) => {
    const graph = expand(network);
    return (origins) => [travelTimeMatrix(graph, { origins }).seconds];
  }),
  // As the peers do, it lets go of each block.
  blocks(folder) {
    const network = read<Network>(folder, "network.json");
    const graph = expand(network);
    const blocksOf = (origins: string[]): Generator<Matrix> => travelTimeBlocks(graph, { origins });
    const { rows } = ours(() => (origins) => [...blocksOf(origins)].map(({ seconds }) => seconds))(
      folder,
    );
    const run = (origins: number[]): void => {
      const blocks = blocksOf(origins.map((origin) => network.stations[origin].id));
      while (!blocks.next().done);
    };
    return { run, rows };
  },
  cores: ours(onEveryCore),
  measures: ours((network) => {
    const graph = expand(network);
    return (origins) => [travelTimeMatrix(graph, { origins, measures: MEASURES }).seconds];
  }),
  dijkstra: ours((network) => {
    const graph = expand(network);
    return (origins) => [computeMatrix(planMatrix(graph, { origins }), fillByDijkstra).seconds];
  }),
  graphology,
  fill: ours(({ stations }) => (origins) => [
    new Uint32Array(origins.length * stations.length).fill(origins.length),
  ]),
  refill: ours(({ stations }) => {
    const cells = new Uint32Array(stations.length ** 2);
    return (origins) => [cells.subarray(0, origins.length * stations.length).fill(origins.length)];
  }),
};
