import type { FastifyReply } from "fastify";
import { closeSignal } from "./close-signal.js";

/** A longer silence would be cut off by many proxies. */
const LONGEST_WAIT_SECONDS = 55;

/** Each wait keeps asking the storage. Beyond this many, requests are answered at once. */
const MOST_WAITS = 1000;

/** The requests that are held because they came with `Prefer: wait=N` (RFC 7240). */
export class Waits {
  readonly #held = new Set<AbortController>();
  #isClosed = false;

  /** Calls `wait` with the seconds that the request may be held: 0 if it did not ask. */
  async hold<T>(
    reply: FastifyReply,
    wait: (seconds: number, signal?: AbortSignal) => Promise<T>,
  ): Promise<T> {
    const asked = preferredWait(reply.request.headers.prefer);
    if (asked === undefined || this.#isClosed || this.#held.size >= MOST_WAITS) return wait(0);
    const seconds = Math.min(asked, LONGEST_WAIT_SECONDS);
    reply.header("preference-applied", `wait=${seconds}`);
    const held = new AbortController();
    this.#held.add(held);
    try {
      return await wait(seconds, AbortSignal.any([held.signal, closeSignal(reply)]));
    } finally {
      this.#held.delete(held);
    }
  }

  /** Answers them all now, so that none delays a shutdown. */
  close(): void {
    this.#isClosed = true;
    for (const held of this.#held) held.abort();
  }
}

/** A preference that cannot be read is ignored, as the RFC demands. */
function preferredWait(header: string | string[] = ""): number | undefined {
  const match = /(?:^|,)\s*wait\s*=\s*("?)(\d+)\1\s*(?:[;,]|$)/i.exec(String(header));
  return match ? Number(match[2]) : undefined;
}
