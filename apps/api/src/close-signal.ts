import type { FastifyReply } from "fastify";

/** Aborted when the response closes, which before its end means that the client has gone. */
export function closeSignal({ raw }: FastifyReply): AbortSignal {
  const closed = new AbortController();
  if (raw.destroyed) closed.abort();
  else raw.once("close", () => closed.abort());
  return closed.signal;
}
