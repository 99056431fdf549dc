import { setTimeout as sleep } from "node:timers/promises";
import { Worker } from "bullmq";
import { Lifecycle } from "../lifecycle.js";
import type { Logger } from "../logger.js";
import type { Settings } from "../settings.js";
import { TileRunner } from "../tile-runner.js";
import { openRedisBackend } from "./backend.js";
import type { Step } from "./flows.js";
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
  const lifecycle = new Lifecycle(jobs, log);

  const worker = new Worker<Step>(
    QUEUE_NAME,
    ({ data: { jobId, tile } }) =>
      tile === undefined ? lifecycle.conclude(jobId) : runner.run(jobId, tile),
    {
      connection: db.client,
      prefix: db.root + QUEUE_PREFIX,
      // One more than the threads, so that none of them idles while a tile is being stored.
      concurrency: settings.threads + 1,
      lockDuration: settings.lockSeconds * 1000,
      stalledInterval: Math.ceil((settings.lockSeconds * 1000) / 3),
      maxStalledCount: MOST_STALLS,
      runRetryDelay: 1000,
      skipVersionCheck: true,
    },
  );
  worker.on("failed", (step, error) => {
    if (!step) return;
    const { jobId, tile } = step.data;
    if (tile === undefined) return log.warn({ jobId, err: error }, "could not conclude a job");
    // Should this be lost, the parent still fails the job for want of the tile.
    runner.reportFailure(jobId, tile, error, step.finishedOn !== undefined).catch((reason) => {
      log.warn({ jobId, err: reason }, "could not record a failure");
    });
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
