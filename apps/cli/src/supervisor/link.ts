// The command's end of its link to the supervisor.
import { Writable } from "node:stream";
import { getSystemErrorName } from "node:util";
import { parentPort, workerData } from "node:worker_threads";

export type StreamName = "stdout" | "stderr";

export interface Setup {
  terminals: Record<StreamName, { isTTY?: boolean; columns?: number }>;
  /** One cell: `WRITING` during a write, and then 0 or the system's error number. */
  outcome: Int32Array;
}

const WRITING = 1;

export type Report =
  | { type: "write"; stream: StreamName; bytes: Uint8Array }
  /** What is being done, for the line of progress. Without `text` the line goes. */
  | { type: "status"; text?: string; isTimed?: boolean }
  /** A file that must not outlive the command. */
  | { type: "partial"; path: string }
  /** Whether the command wants a moment to clear up before it is stopped. */
  | { type: "cleanups"; isPending: boolean };

/** Does nothing in a command that runs without a supervisor. */
export function report(message: Report): void {
  parentPort?.postMessage(message);
}

/**
 * Makes `process.stdout` and `process.stderr` in this thread behave as on the main one. Node's own
 * stand-ins hold text back until the thread is idle, and hide errors and terminals.
 */
export function borrowStandardStreams(): void {
  const { terminals, outcome }: Setup = workerData;
  for (const stream of ["stdout", "stderr"] as const) {
    const borrowed = new Writable({
      write(chunk: Buffer, _encoding, done): void {
        Atomics.store(outcome, 0, WRITING);
        // A view would take the whole of its buffer along.
        const bytes = new Uint8Array(chunk);
        parentPort?.postMessage({ type: "write", stream, bytes } satisfies Report, [bytes.buffer]);
        while (Atomics.load(outcome, 0) === WRITING) Atomics.wait(outcome, 0, WRITING);
        const errno = Atomics.load(outcome, 0);
        done(errno === 0 || stream === "stderr" ? null : systemError(errno));
      },
    });
    Object.defineProperty(process, stream, { value: Object.assign(borrowed, terminals[stream]) });
  }
}

function systemError(errno: number): NodeJS.ErrnoException {
  const code = getSystemErrorName(errno);
  return Object.assign(new Error(`write ${code}`), { code, errno });
}
