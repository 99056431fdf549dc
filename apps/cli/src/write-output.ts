import { createWriteStream, realpathSync, type Stats, statSync } from "node:fs";
import { open, rename } from "node:fs/promises";
import { dirname, join } from "node:path";
import type { Writable } from "node:stream";
import { pipeline } from "node:stream/promises";
import { createGzip } from "node:zlib";
import { Failure, systemReason, UsageError } from "./failures.js";
import { withPartialFile } from "./interrupts.js";

type Chunks = AsyncIterable<Uint8Array> | Iterable<Uint8Array>;

/** Room for a few chunks, so that the next is made while the disk takes the last. */
const BUFFER_BYTES = 2 ** 23;

export const GZIP_EXTENSION: RegExp = /\.gz$/i;

export function isStandardOutput(path?: string): path is undefined | "-" {
  return path === undefined || path === "-";
}

function statOf(path: string): Stats | undefined {
  try {
    return statSync(path);
  } catch {
    return undefined;
  }
}

export function refuseToOverwrite(output: string | undefined, inputs: string[]): void {
  const target = isStandardOutput(output) ? undefined : statOf(output);
  if (!target?.isFile()) return;
  for (const input of inputs) {
    const source = statOf(input);
    if (source?.ino === target.ino && source.dev === target.dev) {
      throw new UsageError(`The output would overwrite the input ${input}.`);
    }
  }
}

/** Writes to standard output, or to a file that is either replaced whole or left as it was. */
export async function writeOutput(path: string | undefined, chunks: Chunks): Promise<void> {
  try {
    if (isStandardOutput(path)) await pipeline(chunks, process.stdout, { end: false });
    else await writeFile(path, chunks);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "EPIPE") return;
    const reason = systemReason(error);
    if (reason === undefined) throw error;
    throw new Failure(`Cannot write ${isStandardOutput(path) ? "the output" : path}: ${reason}.`);
  }
}

async function writeFile(path: string, chunks: Chunks): Promise<void> {
  const send = (file: Writable): Promise<void> =>
    GZIP_EXTENSION.test(path) ? pipeline(chunks, createGzip(), file) : pipeline(chunks, file);

  const existing = statOf(path);
  // A device or a pipe, such as /dev/null, must not be replaced by a file.
  if (existing && !existing.isFile()) return send(createWriteStream(path));

  const target = existing ? realpathSync(path) : path;
  const partial = join(dirname(target), `.aten-${process.pid}-${Date.now()}.partial`);
  await withPartialFile(partial, async () => {
    const file = await open(partial, "wx", existing?.mode);
    await send(file.createWriteStream({ highWaterMark: BUFFER_BYTES }));
    await rename(partial, target);
  });
}
