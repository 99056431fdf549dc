export { splitOptions } from "./graph-options.js";
export { mapOnThreads } from "./map.js";
export { parallelBlocks } from "./parallel-blocks.js";
export { parallelRanking } from "./parallel-ranking.js";
export { type PoolOptions, type RunOptions, ThreadPool } from "./pool.js";
export { type Call, serveTasks, type Tasks } from "./serve.js";
export { rowsPerTile } from "./tiling.js";
