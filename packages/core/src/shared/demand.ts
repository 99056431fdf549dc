/** `core/demand`: for the code that shares demand and closures among threads and workers. */

export { type AssignmentPlan, combineFlows, planAssignment } from "../demand/assign.js";
export { CLOSURE_KINDS, type Closed, caveatOf, listClosures } from "../demand/closures.js";
export { namedBy } from "../demand/demand.js";
export type { Flows } from "../demand/flows.js";
export { planRanking, type RankingPlan, worstFirst } from "../demand/rank.js";
