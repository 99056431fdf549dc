import { once } from "node:events";
import type { Logger } from "../../settings/logger.js";
import type { Settings } from "../../settings/settings.js";
import type { Backend, Usage } from "../backend.js";
import type { Role } from "./client.js";
import { Database } from "./database.js";
import { Flows } from "./flows.js";
import { RedisJobs } from "./jobs.js";
import { sweepUntil } from "./sweeper.js";
import { RedisUploads } from "./uploads.js";

const FIRST_CONNECTION_MS = 2000;

/** Keeps everything in Redis, for workers to compute. Opens whether or not Redis is up. */
export async function openRedisBackend(
  settings: Settings,
  role: Role,
  log: Logger,
): Promise<Backend & { db: Database }> {
  const db = new Database(settings, role, log);
  const signal = AbortSignal.timeout(FIRST_CONNECTION_MS);
  const firstAttempt = once(db.client, "ready", { signal }).catch(() => {});
  const flows = new Flows(db);
  const jobs = new RedisJobs(db, flows, settings, log);
  const closing = new AbortController();
  void sweepUntil(closing.signal, { db, flows, jobs, log });
  db.client.on("ready", () => warnOfEviction(db, log).catch(() => {}));
  await firstAttempt;

  return {
    mode: "redis",
    db,
    uploads: (type) => new RedisUploads(type, db, settings),
    jobs,
    // A command with a key, so that on a cluster it reaches the node that matters.
    ping: async () => void (await db.send((client) => client.exists(db.root))),
    usage: () => readUsage(db, flows, settings),
    close: async () => {
      closing.abort();
      await flows.close();
      db.client.disconnect();
    },
  };
}

async function readUsage(db: Database, flows: Flows, { maxStoreBytes }: Settings): Promise<Usage> {
  const [[capacityBytes, usedBytes, reservedBytes, unfinishedJobs], depth, totals] =
    await Promise.all([
      db.script<number[]>("usage", { maxStoreBytes }),
      flows.depth(),
      db.send((client) => client.hgetall(db.key("counts"))),
    ]);
  const counts = Object.fromEntries(Object.entries(totals).map(([name, text]) => [name, +text]));
  return { capacityBytes, usedBytes, reservedBytes, unfinishedJobs, ...depth, counts };
}

async function warnOfEviction(db: Database, log: Logger): Promise<void> {
  const policy = /maxmemory_policy:(\S+)/.exec(await db.client.info("memory"))?.[1];
  if (policy && policy !== "noeviction") {
    log.warn({ policy }, "Redis may evict jobs: set its maxmemory-policy to noeviction");
  }
}
