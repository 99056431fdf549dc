import { constants } from "node:os";

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

type Cleanup = () => Promise<unknown>;
const cleanups = new Set<Cleanup>();

async function cleanUpAndExit(signal: NodeJS.Signals): Promise<void> {
  // A second signal ends the process at once.
  for (const other of SIGNALS) process.off(other, cleanUpAndExit);
  await Promise.allSettled([...cleanups].map((cleanup) => cleanup()));
  process.exit(128 + constants.signals[signal]);
}

/** Like `try … finally`, but the clean-up also runs when the process is told to stop. */
export async function withCleanup<T>(work: () => Promise<T>, cleanup: Cleanup): Promise<T> {
  if (cleanups.size === 0) for (const signal of SIGNALS) process.on(signal, cleanUpAndExit);
  cleanups.add(cleanup);
  try {
    return await work();
  } finally {
    await cleanup();
    cleanups.delete(cleanup);
    if (cleanups.size === 0) for (const signal of SIGNALS) process.off(signal, cleanUpAndExit);
  }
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
