import { once } from "node:events";
import { AtenError } from "@aten-transit/core";
import type { Logger } from "../../settings/logger.js";
import type { Settings } from "../../settings/settings.js";
import type { Backend, Usage } from "../backend.js";
import { isMissingDatabase, type Role } from "./client.js";
import { Database } from "./database.js";
import { Flows } from "./flows.js";
import { RedisJobs } from "./jobs.js";
import { ioredis } from "./libraries.js";
import { Room } from "./room.js";
import { sweepUntil } from "./sweeper.js";
import { RedisUploads } from "./uploads.js";

const FIRST_CONNECTION_MS = 2000;

/** Keeps everything in Redis, for workers to compute. Opens even while Redis is down. */
export async function openRedisBackend(
  settings: Settings,
  role: Role,
  log: Logger,
): Promise<Backend & { db: Database; flows: Flows }> {
  const db = new Database(settings, role, log);
  const signal = AbortSignal.timeout(FIRST_CONNECTION_MS);
  const firstAttempt = once(db.client, "ready", { signal }).catch((error) => error);
  const flows = new Flows(db);
  const room = new Room(db, settings);
  const jobs = new RedisJobs({ db, flows, room, settings, log });
  const closing = new AbortController();
  const close = async (): Promise<void> => {
    closing.abort();
    await flows.close();
    db.client.disconnect();
  };
  void sweepUntil(closing.signal, { db, flows, jobs, log });
  db.client.on("ready", () => warnOfEviction(db, log).catch(() => {}));
  const outcome = await firstAttempt;
  if (isMissingDatabase(outcome)) {
    await close();
    const database = new URL(settings.redisUrl?.[0] ?? "").pathname.slice(1);
    const message = `REDIS_URL names database ${database}, which this Redis does not have: ${outcome.message}.`;
    throw new AtenError("invalid_option", message);
  }

  return {
    mode: "redis",
    db,
    flows,
    uploads: (type) => new RedisUploads(type, db, room, settings),
    jobs,
    // A command with a key, so that on a cluster it reaches the node that matters.
    ping: async () => void (await db.send((client) => client.exists(db.root))),
    usage: () => readUsage(db, flows, room),
    close,
  };
}

async function readUsage(db: Database, flows: Flows, room: Room): Promise<Usage> {
  const [[capacityBytes, usedBytes, reservedBytes, unfinishedJobs], depth, totals] =
    await Promise.all([
      room.usage(),
      flows.depth(),
      db.send((client) => client.hgetall(db.key("counts"))),
    ]);
  const counts = Object.fromEntries(Object.entries(totals).map(([name, text]) => [name, +text]));
  return { capacityBytes, usedBytes, reservedBytes, unfinishedJobs, ...depth, counts };
}

async function warnOfEviction({ client }: Database, log: Logger): Promise<void> {
  for (const node of client instanceof ioredis.Cluster ? client.nodes("master") : [client]) {
    const policy = /maxmemory_policy:(\S+)/.exec(await node.info("memory"))?.[1];
    if (policy && policy !== "noeviction") {
      return log.warn({ policy }, "Redis may evict jobs: set its maxmemory-policy to noeviction");
    }
  }
}
