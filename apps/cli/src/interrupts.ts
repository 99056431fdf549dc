import { rm } from "node:fs/promises";
import { constants } from "node:os";
import { setTimeout as sleep } from "node:timers/promises";
import { isMainThread, parentPort } from "node:worker_threads";
import { report } from "./supervisor/link.js";

export const STOP_SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/** How long the clean-ups may take after a signal. */
export const CLEANUP_MS = 600;

type Cleanup = () => Promise<unknown>;
const cleanups = new Set<Cleanup>();

/** Set by the first signal. The process ends before it settles. */
let exiting: Promise<never> | undefined;

function cleanUpAndExit(signal: NodeJS.Signals): void {
  exiting ??= Promise.race([
    Promise.allSettled([...cleanups].map((cleanup) => cleanup())),
    sleep(CLEANUP_MS),
  ]).then(() => process.exit(128 + constants.signals[signal]));
}

/** Signals reach only the main thread, so a supervisor passes them on as messages. */
function listenForStop(isPending: boolean): void {
  const change = isPending ? "on" : "off";
  report({ type: "cleanups", isPending });
  parentPort?.[change]("message", cleanUpAndExit);
  if (isMainThread) for (const signal of STOP_SIGNALS) process[change](signal, cleanUpAndExit);
}

/**
 * Like `try … finally`, but the clean-up also runs when the process is told to stop, and only once.
 * It needs the event loop, so `work` should be mostly waiting.
 */
export async function withCleanup<T>(work: () => Promise<T>, cleanup: Cleanup): Promise<T> {
  let cleaning: Promise<unknown> | undefined;
  const cleanOnce: Cleanup = () => (cleaning ??= cleanup());
  if (cleanups.size === 0) listenForStop(true);
  cleanups.add(cleanOnce);
  try {
    return await work();
  } finally {
    await cleanOnce();
    // A signal's clean-up can make the work fail, which is not an error to report.
    await exiting;
    cleanups.delete(cleanOnce);
    if (cleanups.size === 0) listenForStop(false);
  }
}

/** Removes the file at `path`, if it is still there, however the work ends and however busy it is. */
export function withPartialFile<T>(path: string, work: () => Promise<T>): Promise<T> {
  const remove = (): Promise<void> => rm(path, { force: true });
  if (isMainThread) return withCleanup(work, remove);
  report({ type: "partial", path });
  return work().finally(remove);
}

/** Resolves when a server is asked to stop. A second signal ends the process at once. */
export function stopRequested(): Promise<void> {
  return new Promise((resolve) => {
    const stop = (): void => {
      process.off("SIGINT", stop).off("SIGTERM", stop);
      resolve();
    };
    process.on("SIGINT", stop).on("SIGTERM", stop);
  });
}
