import { headwayWarning, type Journey } from "@aten-transit/core";
import { readQuestion } from "@aten-transit/core/options";
import type { GraphOptions } from "../storage/records.js";
import { scenarioWarnings } from "./graph-cache.js";
import type { Networks } from "./kind.js";

type Question = GraphOptions & Parameters<typeof readQuestion>[0];

/** What any answer must own up to: a scenario that is an estimate, and headways that mislead. */
export function caveats({ network }: Networks, question: Question, journey?: Journey): string[] {
  const changed = network(question.scenario);
  const usesHeadways = readQuestion(question, journey ? "route" : "matrix") === undefined;
  const rare = usesHeadways && headwayWarning(journey ? changed : network(), journey);
  return [...scenarioWarnings(changed), ...(rare ? [rare] : [])];
}
