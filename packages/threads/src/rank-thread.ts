import { workerData } from "node:worker_threads";
import { type ClosureHarm, type ExpandOptions, expand, type RankOptions } from "@aten-transit/core";
import { type Closed, planRanking, type RankingPlan } from "@aten-transit/core/demand";
import { splitOptions } from "./graph-options.js";
import { serveTasks } from "./serve.js";

export interface RankSetup {
  /** As JSON, which crosses to a thread several times as fast as the objects do. */
  network: string;
  options: ExpandOptions & RankOptions;
}

const setup: RankSetup = workerData;
const [expansion, question] = splitOptions(setup.options);
let plan: RankingPlan | undefined;

const tasks = {
  piece(closures: Closed[]): ClosureHarm[] {
    plan ??= planRanking(expand(JSON.parse(setup.network), expansion), question);
    return closures.map(plan.harmOf);
  },
};

export type RankTasks = typeof tasks;
export default serveTasks(tasks);
