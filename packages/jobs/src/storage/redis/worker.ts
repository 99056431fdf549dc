import { setTimeout as sleep } from "node:timers/promises";
import type { Job as QueueJob } from "bullmq";
import type { Logger } from "../../settings/logger.js";
import type { Settings } from "../../settings/settings.js";
import { OUTAGE_PAUSE_MS, type Step, TileRunner } from "../../tiles/runner.js";
import { OVERHEAD_SECONDS } from "../../tiles/turns.js";
import { openRedisBackend } from "./backend.js";
import { isRefusal } from "./database.js";
import { QUEUE_NAME, QUEUE_PREFIX } from "./keys.js";
import { bullmq } from "./libraries.js";

/** How many workers may die holding one tile before the tile is blamed. */
const MOST_STALLS = 5;

/**
 * How often locks are renewed, and lost ones looked for. BullMQ would wait until a lock is half
 * gone, so that it had to be twice as long as the silence that it allows.
 */
const PULSE_MS = 1000;

const QUIET_MS = 10_000;

/** When Redis refuses to hand out a step, as when it is full, BullMQ would ask again without pause. */
class PatientWorker extends bullmq.Worker<Step> {
  protected override async moveToActive(token: string, name?: string): Promise<QueueJob<Step>> {
    return super.moveToActive(token, name).catch(async (error) => {
      await sleep(OUTAGE_PAUSE_MS);
      throw error;
    });
  }
}

/** Takes tiles from Redis until it is closed. */
export async function consumeTiles(
  settings: Settings,
  log: Logger,
): Promise<{ close(): Promise<void> }> {
  const backend = await openRedisBackend(settings, "worker", log);
  const { db, flows, jobs } = backend;
  const runner = new TileRunner(jobs, settings.threads, log);

  let isClosing = false;

  async function runStep(step: QueueJob<Step>): Promise<void> {
    const { data, attemptsMade, stalledCounter, timestamp } = step;
    // Redis has evicted the step's data. The sweeper queues its job again.
    if (!data.jobId) return;
    // An outage lets locks run out too. A step that kills workers soon meets one that has seen none.
    if (stalledCounter > MOST_STALLS && db.lastOutageAt < timestamp) {
      const error = new Error(`${stalledCounter} workers in a row died or fell silent holding it.`);
      return runner.giveUp(data, error);
    }
    // Only a step that took a turn passes one on, or the tiles at the front would pile up.
    if (data.tile === undefined || attemptsMade + stalledCounter > 0) return runner.run(data);
    let turn: Promise<void> | undefined;
    await runner.run(data, (seconds) => {
      turn = passTurn(data.jobId, seconds);
    });
    await (turn ?? passTurn(data.jobId, 0));
  }

  async function passTurn(jobId: string, seconds: number): Promise<void> {
    if (isClosing) return;
    await flows.passTurn(jobId, OVERHEAD_SECONDS + seconds).catch((error) => {
      log.debug({ err: error }, "could not choose the next tile");
    });
  }

  const pulseMs = Math.min(PULSE_MS, Math.ceil((settings.lockSeconds * 1000) / 3));
  const worker = new PatientWorker(QUEUE_NAME, runStep, {
    connection: db.client,
    prefix: db.root + QUEUE_PREFIX,
    // One more than the threads, so that none of them idles while a tile is being stored.
    concurrency: settings.threads + 1,
    lockDuration: settings.lockSeconds * 1000,
    lockRenewTime: pulseMs,
    stalledInterval: pulseMs,
    maxStalledCount: 1000,
    removeOnComplete: { count: 0 },
    runRetryDelay: 1000,
    skipVersionCheck: true,
  });
  worker.on("stalled", (step) => log.warn({ step }, "took back a step from a silent worker"));
  let quietUntil = 0;
  worker.on("error", (error) => {
    if (isRefusal(error)) db.lastOutageAt = Date.now();
    // An outage is logged once, by the connection, and a refusal now and then.
    if (!db.isConnected || Date.now() < quietUntil) return;
    if (isRefusal(error)) quietUntil = Date.now() + QUIET_MS;
    log.warn({ err: error }, "queue error");
  });

  return {
    async close() {
      isClosing = true;
      // Whatever cannot be finished in time is handed back when its lock runs out.
      const patience = sleep(settings.shutdownSeconds * 1000, undefined, { ref: false });
      await Promise.race([worker.close(!db.isConnected), patience]);
      await Promise.all([runner.close(), backend.close()]);
    },
  };
}
