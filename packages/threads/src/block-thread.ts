import { workerData } from "node:worker_threads";
import type { ExpandOptions, Graph, Matrix, MatrixOptions } from "@aten-transit/core";
import { expand, travelTimeMatrix } from "@aten-transit/core";
import { splitOptions } from "./graph-options.js";
import { serveTasks } from "./serve.js";

export interface BlockSetup {
  /** As JSON, which crosses to a thread several times as fast as the objects do. */
  network: string;
  options: ExpandOptions & MatrixOptions;
}

const setup: BlockSetup = workerData;
const [expansion, question] = splitOptions(setup.options);
let graph: Graph | undefined;

const tasks = {
  /** The caller already has the destinations, so they do not go back. */
  piece(origins: string[]): Omit<Matrix, "destinations"> {
    graph ??= expand(JSON.parse(setup.network), expansion);
    const { destinations: _, ...block } = travelTimeMatrix(graph, { ...question, origins });
    return block;
  },
};

export type BlockTasks = typeof tasks;
export default serveTasks(tasks);
