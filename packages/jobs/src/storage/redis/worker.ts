import { setTimeout as sleep } from "node:timers/promises";
import { type Job as QueueJob, Worker } from "bullmq";
import type { Logger } from "../../settings/logger.js";
import type { Settings } from "../../settings/settings.js";
import { type Step, TILE_ATTEMPTS, TileRunner } from "../../tiles/runner.js";
import { openRedisBackend } from "./backend.js";
import { QUEUE_NAME, QUEUE_PREFIX } from "./keys.js";

/** How many workers may die holding one tile before the tile is blamed. */
const MOST_STALLS = 5;

/** Takes tiles from Redis until it is closed. */
export async function consumeTiles(
  settings: Settings,
  log: Logger,
): Promise<{ close(): Promise<void> }> {
  const backend = await openRedisBackend(settings, "worker", log);
  const { db, jobs } = backend;
  const runner = new TileRunner(jobs, settings.threads, log);

  // A failure is recorded before BullMQ hears of it. Afterwards the parent could run first, and
  // would know only that a tile is missing, not why.
  async function runStep({ data, attemptsMade, stalledCounter }: QueueJob<Step>): Promise<void> {
    // Redis has evicted the step's data. The sweeper queues its job again.
    if (!data.jobId) return;
    if (stalledCounter > MOST_STALLS) {
      const error = new Error(`${stalledCounter} workers in a row died or fell silent holding it.`);
      return runner.reportFailure(data, error, true);
    }
    await runner.run(data).catch(async (error: Error) => {
      await runner.reportFailure(data, error, attemptsMade + 1 >= TILE_ATTEMPTS);
      throw error;
    });
  }

  const worker = new Worker<Step>(QUEUE_NAME, runStep, {
    connection: db.client,
    prefix: db.root + QUEUE_PREFIX,
    // One more than the threads, so that none of them idles while a tile is being stored.
    concurrency: settings.threads + 1,
    lockDuration: settings.lockSeconds * 1000,
    stalledInterval: Math.ceil((settings.lockSeconds * 1000) / 3),
    maxStalledCount: MOST_STALLS + 1,
    removeOnComplete: { count: 0 },
    runRetryDelay: 1000,
    skipVersionCheck: true,
  });
  worker.on("stalled", (step) => log.warn({ step }, "took back a step from a silent worker"));
  worker.on("error", (error) => {
    // An outage is logged once, by the connection.
    if (db.isConnected) log.warn({ err: error }, "queue error");
  });

  return {
    async close() {
      // Whatever cannot be finished in time is handed back when its lock runs out.
      const patience = sleep(settings.shutdownSeconds * 1000, undefined, { ref: false });
      await Promise.race([worker.close(!db.isConnected), patience]);
      await Promise.all([runner.close(), backend.close()]);
    },
  };
}
