import type { Logger } from "../settings/logger.js";
import type { Settings } from "../settings/settings.js";
import type { Backend } from "../storage/backend.js";
import { openMemoryBackend } from "../storage/memory/backend.js";
import { Matrices } from "./matrices.js";
import { Networks } from "./networks.js";
import { Queries } from "./queries.js";
import { startRequestThreads } from "./request-threads.js";

/** All that the API does, without the HTTP. An owner is whoever a set of networks and jobs is for. */
export interface Service extends Pick<Backend, "mode" | "ping" | "usage" | "close"> {
  networks: Networks;
  queries: Queries;
  matrices: Matrices;
}

/** On Redis if the settings name one, and otherwise embedded. */
export async function openService(settings: Settings, log: Logger): Promise<Service> {
  const backend = settings.redisUrl
    ? await (await import("../storage/redis/backend.js")).openRedisBackend(settings, "api", log)
    : openMemoryBackend(settings, log);
  const threads = startRequestThreads(settings);
  const networks = new Networks(backend.networks, threads);
  return {
    mode: backend.mode,
    networks,
    queries: new Queries(threads),
    matrices: new Matrices({ jobs: backend.jobs, networks, threads, settings, log }),
    ping: backend.ping,
    usage: backend.usage,
    async close() {
      await Promise.all([backend.close(), ...Object.values(threads).map((pool) => pool.close())]);
    },
  };
}
