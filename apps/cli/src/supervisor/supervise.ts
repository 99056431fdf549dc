// Node runs a signal's handler only when its thread is idle, and reading a feed or preparing a graph
// keeps a thread busy for seconds. So the command runs in a thread of its own, and the main thread
// does nothing but answer signals, remove partial files and write to the terminal.
import { existsSync, rmSync } from "node:fs";
import { constants } from "node:os";
import { setTimeout as sleep } from "node:timers/promises";
import { Worker } from "node:worker_threads";
import { CLEANUP_MS, STOP_SIGNALS } from "../interrupts.js";
import type { Report, Setup, StreamName } from "./link.js";
import { StatusLine } from "./status-line.js";

/** A thread inside a system call, or inside a built-in such as JSON.parse, does not end on demand. */
const TERMINATION_MS = 200;

const OUT_OF_MEMORY =
  "error: Out of memory. Allow more, in megabytes, with NODE_OPTIONS=--max-old-space-size=8192.\n";

/** Runs the command in a thread, and takes its exit code. */
export function supervise(argv: string[]): void {
  const status = new StatusLine();
  const partials = new Set<string>();
  const outcome = new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT));
  let hasCleanups = false;
  let isStopping = false;

  const terminals = { stdout: describe("stdout"), stderr: describe("stderr") };
  const workerData: Setup = { terminals, outcome };
  const thread = new Worker(new URL("../dist/command-thread.js", import.meta.url), {
    argv,
    workerData,
  });
  const ended = new Promise<true>((resolve) => thread.once("exit", () => resolve(true)));
  const endsWithin = (ms: number): Promise<boolean> => Promise.race([ended, sleep(ms, false)]);

  function write(stream: StreamName, bytes: Uint8Array): void {
    // Once the result has begun, a spinner would be drawn into it.
    if (stream === "stderr") status.erase();
    else status.endTimed();
    process[stream].write(bytes, (error?: NodeJS.ErrnoException | null) => {
      Atomics.store(outcome, 0, error ? (error.errno ?? -constants.errno.EPIPE) : 0);
      Atomics.notify(outcome, 0);
    });
  }

  function clearUp(): void {
    status.set(undefined);
    for (const path of partials) if (existsSync(path)) rmSync(path, { force: true });
  }

  async function stop(signal: NodeJS.Signals): Promise<void> {
    if (isStopping) return;
    isStopping = true;
    if (hasCleanups) {
      thread.postMessage(signal);
      await endsWithin(CLEANUP_MS);
    }
    void thread.terminate();
    const hasEnded = await endsWithin(TERMINATION_MS);
    clearUp();
    if (hasEnded) process.exit(128 + constants.signals[signal]);
    // `process.exit` would wait for the thread. The signal, with no handler, does not.
    process.off(signal, stop).kill(process.pid, signal);
  }

  for (const signal of STOP_SIGNALS) process.on(signal, stop);
  // The command hears of these through `outcome`.
  for (const stream of [process.stdout, process.stderr]) stream.on("error", () => {});
  thread.on("message", (message: Report) => {
    if (message.type === "write") write(message.stream, message.bytes);
    else if (message.type === "status") status.set(message.text, message.isTimed);
    else if (message.type === "partial") partials.add(message.path);
    else hasCleanups = message.isPending;
  });
  thread.on("error", (error: NodeJS.ErrnoException) => {
    status.set(undefined);
    if (error.code === "ERR_WORKER_OUT_OF_MEMORY") process.stderr.write(OUT_OF_MEMORY);
    else console.error(error);
  });
  thread.on("exit", (code) => {
    clearUp();
    process.exitCode = code;
  });
}

function describe(stream: StreamName): Setup["terminals"][StreamName] {
  const { isTTY, columns } = process[stream];
  return { isTTY, columns };
}
