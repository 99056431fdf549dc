export { ApiClient } from "./api-client.js";
export { spawnApi, spawnAten, spawnWorker } from "./aten.js";
export { Child, stopChildren, until } from "./processes.js";
export { startRedis, startRedisCluster } from "./redis.js";
export { Valve } from "./valve.js";
