import { AtenError } from "@aten-transit/core";
import { createLogger, readSettings } from "@aten-transit/jobs";
import { consumeTiles } from "@aten-transit/jobs/worker";

const LINGER_MS = 500;

export interface RunningWorker {
  /** Takes no more tiles, finishes those in hand, and sees to it that the process ends. */
  close(): Promise<void>;
}

/**
 * Computes tiles for the jobs in the Redis at REDIS_URL, and waits for it whenever it is down.
 * @throws AtenError `invalid_option` when a setting in the environment is missing or wrong.
 */
export async function startWorker(): Promise<RunningWorker> {
  const settings = readSettings();
  if (!settings.redisUrl) {
    const message =
      "A worker needs REDIS_URL, such as redis://127.0.0.1:6379. " +
      "Without Redis, `aten serve` computes its own jobs.";
    throw new AtenError("invalid_option", message);
  }
  const log = createLogger("worker", settings);
  const consumer = await consumeTiles(settings, log);
  log.info({ threads: settings.threads }, "worker started");
  return {
    async close() {
      const closed = consumer.close();
      log.info("worker stopping");
      await closed;
      log.info("worker stopped");
      // If Redis went away during the close, BullMQ's timers would keep the process for ever.
      setTimeout(() => process.exit(), LINGER_MS).unref();
    },
  };
}
