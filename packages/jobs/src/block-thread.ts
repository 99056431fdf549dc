import { workerData } from "node:worker_threads";
import { expand, type Graph, type Matrix, travelTimeMatrix } from "@aten-transit/core";
import type { BlockOptions } from "./parallel-blocks.js";
import { serveTasks } from "./threads/serve.js";

export interface BlockSetup extends Omit<BlockOptions, "origins" | "threads"> {
  /** As JSON, which crosses to a thread several times as fast as the objects do. */
  network: string;
}

const { network, wait, transferPenalty, destinations, measures, maxTime }: BlockSetup = workerData;
let graph: Graph | undefined;

const tasks = {
  /** The caller already has the ids, so only the cells go back. */
  block(origins: string[]): Omit<Matrix, "origins" | "destinations"> {
    graph ??= expand(JSON.parse(network), { wait, transferPenalty });
    const matrix = travelTimeMatrix(graph, { origins, destinations, measures, maxTime });
    const { origins: _origins, destinations: _destinations, ...cells } = matrix;
    return cells;
  },
};

export type BlockTasks = typeof tasks;
serveTasks(tasks);
