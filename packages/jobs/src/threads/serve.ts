import { parentPort } from "node:worker_threads";
import { AtenError, type ErrorCode, type Problem } from "@aten-transit/core";

/** The functions that a thread offers, by name. Each takes and returns plain data. */
export type Tasks = Record<string, (input: never) => unknown>;

export interface Call {
  name: string;
  input: unknown;
}

/** Structured cloning drops an error's class and fields, so a user's mistake travels as data. */
export type Reply =
  | { value: unknown }
  | { mistake: { code: ErrorCode; message: string; problems: readonly Problem[] } }
  | { fault: unknown };

/** Answers the calls of a `ThreadPool`. The body of every thread entry. */
export function serveTasks(tasks: Tasks): void {
  const port = parentPort;
  if (!port) throw new Error("This file is the entry of a worker thread.");
  port.on("message", async ({ name, input }: Call) => {
    try {
      const value = await tasks[name](input as never);
      port.postMessage({ value } satisfies Reply, movableBuffers(value));
    } catch (error) {
      port.postMessage(describeError(error));
    }
  });
}

function describeError(error: unknown): Reply {
  if (!(error instanceof AtenError)) return { fault: error };
  return { mistake: { code: error.code, message: error.message, problems: error.problems } };
}

/** The buffers that a result's arrays own outright. They are moved to the caller, not copied. */
function movableBuffers(value: unknown): ArrayBuffer[] {
  const parts = ArrayBuffer.isView(value) ? [value] : Object.values(value ?? {});
  const owners = parts
    .filter((part) => ArrayBuffer.isView(part))
    .filter((view) => view.byteLength === view.buffer.byteLength);
  return [...new Set(owners.map((view) => view.buffer as ArrayBuffer))];
}
