import { createHash } from "node:crypto";
import { promisify } from "node:util";
import { gunzip, gunzipSync, gzipSync } from "node:zlib";
import type { Packed } from "./records.js";

const LONGEST_MESSAGE = 1000;

export function pack<T>(value: T): Packed<T> {
  return gzipSync(JSON.stringify(value), { level: 1 });
}

export function unpack<T>(packed: Packed<T>): T {
  return JSON.parse(gunzipSync(packed).toString());
}

/** For the main thread, where inflating should not hold up other requests. */
export async function unpackAsync<T>(packed: Packed<T>): Promise<T> {
  return JSON.parse((await promisify(gunzip)(packed)).toString());
}

/** A message fit for a job's record: short, and through UTF-8, as Lua refuses half a surrogate pair. */
export function storable(message: string): string {
  return Buffer.from(message.slice(0, LONGEST_MESSAGE)).toString();
}

/** 128 bits that identify a JSON value, whatever the order of its keys. */
export function contentHash(value: unknown): string {
  return createHash("sha256").update(JSON.stringify(value, sortKeys)).digest("hex").slice(0, 32);
}

function sortKeys(_key: string, value: unknown): unknown {
  if (typeof value !== "object" || value === null || Array.isArray(value)) return value;
  return Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)));
}
