import { AtenError, type ErrorCode, type Problem } from "@aten-transit/core";
import { move, transferableSymbol, valueSymbol } from "piscina";

/** The functions that a thread offers, by name. Each takes and returns plain data. */
export type Tasks = Record<string, (input: never) => unknown>;

export interface Call {
  name: string;
  input: unknown;
}

/** Structured cloning drops an error's class and fields, so a user's mistake travels as data. */
export type Reply =
  | { value: unknown }
  | { mistake: { code: ErrorCode; message: string; problems: readonly Problem[] } };

/** The default export of every thread entry. It answers the calls of a `ThreadPool`. */
export function serveTasks(tasks: Tasks): (call: Call) => Promise<unknown> {
  return async ({ name, input }) => {
    try {
      const value = await tasks[name](input as never);
      const reply: Reply = { value };
      return move({ [transferableSymbol]: movableBuffers(value), [valueSymbol]: reply } as never);
    } catch (error) {
      if (!(error instanceof AtenError)) throw error;
      const { code, message, problems } = error;
      return { mistake: { code, message, problems } } satisfies Reply;
    }
  };
}

/** The buffers that a result's arrays own outright. They are moved to the caller, not copied. */
function movableBuffers(value: unknown): ArrayBuffer[] {
  const parts = ArrayBuffer.isView(value) ? [value] : Object.values(value ?? {});
  const buffers = parts
    .filter((part) => ArrayBuffer.isView(part))
    .filter((view) => view.byteLength === view.buffer.byteLength)
    .map((view) => view.buffer);
  return [...new Set(buffers.filter((buffer) => buffer instanceof ArrayBuffer))];
}
