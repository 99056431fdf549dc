/** `core/demand`: for the code that shares demand and closures among threads and workers. */

export { CLOSURE_KINDS, type Closed, listClosures } from "../demand/closures.js";
export { planRanking, type RankingPlan, worstFirst } from "../demand/rank.js";
