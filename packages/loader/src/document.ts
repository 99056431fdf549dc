import { closeSync, createReadStream, openSync, readFileSync, readSync, statSync } from "node:fs";
import { AtenError } from "@aten-transit/core";
import { describeForeignFile, isGzip, isZip } from "./file-kinds.js";
import { unreadable } from "./files/file-set.js";
import { type Limits, tooMany } from "./files/limits.js";

/** A network file or a table is parsed whole, so it has a lower limit than a streamed feed. */
const MAX_DOCUMENT_BYTES = 256 * 2 ** 20;

export function documentLimit({ maxUnpackedBytes }: Limits): number {
  return Math.min(maxUnpackedBytes, MAX_DOCUMENT_BYTES);
}

/** Whether a path is a folder or a zip. A pipe is neither, as it can be read only once. */
export function isContainer(path: string): boolean {
  try {
    const stats = statSync(path);
    if (!stats.isFile()) return stats.isDirectory();
    const head = new Uint8Array(4);
    const file = openSync(path, "r");
    readSync(file, head);
    closeSync(file);
    return isZip(head);
  } catch (error) {
    throw cannotRead(path, error);
  }
}

/** The whole of one file, gunzipped if need be. Refuses the kinds of file that are never input. */
export async function readDocument(
  source: string | Uint8Array,
  label: string,
  limits: Limits,
): Promise<Uint8Array> {
  const limit = documentLimit(limits);
  const stored = typeof source === "string" ? await readPath(source, limit) : source;
  if (stored.length > limit) throw tooMany(label, limit, "bytes");
  const bytes = isGzip(stored) ? await gunzip(stored, label, limit) : stored;
  const foreign = describeForeignFile(bytes);
  if (foreign) throw new AtenError("unreadable_input", `${label} is ${foreign}.`);
  return bytes;
}

async function readPath(path: string, limit: number): Promise<Uint8Array> {
  try {
    const stats = statSync(path);
    if (stats.isDirectory())
      throw new AtenError("unreadable_input", `${path} is a folder, not a file.`);
    if (stats.size > limit) throw tooMany(path, limit, "bytes");
    if (stats.isFile()) return readFileSync(path);
    const chunks: Buffer[] = [];
    let size = 0;
    for await (const chunk of createReadStream(path)) {
      size += chunk.length;
      if (size > limit) throw tooMany(path, limit, "bytes");
      chunks.push(chunk);
    }
    return Buffer.concat(chunks);
  } catch (error) {
    throw cannotRead(path, error);
  }
}

function cannotRead(path: string, cause: unknown): AtenError {
  return (cause as NodeJS.ErrnoException).code === "ENOENT"
    ? new AtenError("unreadable_input", `${path} does not exist.`)
    : unreadable(`${path} cannot be read`, cause);
}

async function gunzip(bytes: Uint8Array, label: string, limit: number): Promise<Uint8Array> {
  const { gunzipSync } = await import("node:zlib");
  try {
    return gunzipSync(bytes, { maxOutputLength: limit, chunkSize: 2 ** 20 });
  } catch (error) {
    throw (error as NodeJS.ErrnoException).code === "ERR_BUFFER_TOO_LARGE"
      ? tooMany(label, limit, "bytes once unpacked")
      : unreadable(`${label} is a truncated or damaged gzip file`, error);
  }
}
