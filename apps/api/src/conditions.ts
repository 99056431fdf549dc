// Conditional and partial requests for results (RFC 9110). A job's result never changes.
import { createHash } from "node:crypto";
import type { IncomingHttpHeaders } from "node:http";

export interface ByteRange {
  start: number;
  /** Not itself in the range. */
  end: number;
}

/**
 * A strong tag promises the very same bytes. Only `bin` can: the other formats may be compressed on
 * the way, or be encoded otherwise by another release.
 */
export function etagOf(jobId: string, query: object, strength: "strong" | "weak"): string {
  const options = Object.entries(query).filter(([, value]) => value);
  const hash = createHash("sha256").update(JSON.stringify([jobId, options.sort()]));
  return `${strength === "weak" ? "W/" : ""}"${hash.digest("hex").slice(0, 32)}"`;
}

export function isAlreadyHeld(headers: IncomingHttpHeaders, etag: string): boolean {
  const opaque = (tag: string): string => tag.trim().replace(/^W\//, "");
  const held = headers["if-none-match"]?.split(",").map(opaque) ?? [];
  return held.includes("*") || held.includes(opaque(etag));
}

/**
 * The one range that is asked for, which is empty if it lies beyond the end. Several ranges, a
 * malformed one or one of another file are ignored, so that the whole is sent.
 */
export function rangeOf(
  headers: IncomingHttpHeaders,
  etag: string,
  length: number,
): ByteRange | undefined {
  const [, first = "", last = ""] = /^bytes=(\d*)-(\d*)$/i.exec(headers.range ?? "") ?? [];
  if (first + last === "" || (headers["if-range"] ?? etag) !== etag) return undefined;
  if (first === "") return { start: Math.max(0, length - Number(last)), end: length };
  const end = last === "" ? Infinity : Number(last) + 1;
  if (end <= Number(first)) return undefined;
  return { start: Math.min(Number(first), length), end: Math.min(end, length) };
}
