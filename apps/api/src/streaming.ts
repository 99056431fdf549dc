import { once } from "node:events";
import type { OutgoingHttpHeaders } from "node:http";
import type { Transform, Writable } from "node:stream";
import { constants, createBrotliCompress, createGzip } from "node:zlib";
import type { FastifyReply } from "fastify";
import Negotiator from "negotiator";
import { closeSignal } from "./close-signal.js";

/** The quickest setting of each, because a large matrix is gigabytes of text. */
const COMPRESSORS: Record<string, () => Transform> = {
  gzip: () => createGzip({ level: 1, chunkSize: 2 ** 17 }),
  br: () =>
    createBrotliCompress({ params: { [constants.BROTLI_PARAM_QUALITY]: 1 }, chunkSize: 2 ** 17 }),
};

export interface Body {
  chunks: AsyncIterable<Uint8Array> | Iterable<Uint8Array>;
  /** 200 by default. */
  status?: number;
  headers: OutgoingHttpHeaders;
  /** If it is known. */
  byteLength?: number;
  /** Never to be compressed: it already is, or it is offered in ranges. */
  isAsIs?: boolean;
}

/**
 * Sends a body no faster than the client takes it. An error before the first byte is thrown, to
 * become a problem document. After that the connection is reset, which no client can mistake for
 * the end of the body; so is that of a client that takes nothing for `stallSeconds`.
 */
export async function streamBody(
  reply: FastifyReply,
  body: Body,
  stallSeconds: number,
): Promise<void> {
  const { raw, request } = reply;
  const signal = closeSignal(reply);
  const waitFor = async (stream: Writable, event: "drain" | "finish"): Promise<void> => {
    const timer = setTimeout(() => reset(reply), stallSeconds * 1000);
    await once(stream, event, { signal }).finally(() => clearTimeout(timer));
  };

  let sink: Writable | undefined;
  try {
    for await (const chunk of request.method === "HEAD" ? [] : body.chunks) {
      signal.throwIfAborted();
      if (chunk.length === 0) continue;
      sink ??= begin(reply, body);
      if (!sink.write(chunk)) await waitFor(sink, "drain");
    }
    sink ??= begin(reply, body);
    const finished = waitFor(raw, "finish");
    sink.end();
    await finished;
  } catch (error) {
    if (!sink) throw error;
    request.log.warn(signal.aborted ? {} : { err: error }, "download broken off");
    reset(reply);
    sink.destroy();
  }
}

/** Sends the headers, and returns where the body goes. */
function begin(reply: FastifyReply, body: Body): Writable {
  const { status = 200, headers, byteLength, isAsIs } = body;
  const offered = isAsIs ? [] : Object.keys(COMPRESSORS);
  const encoding = new Negotiator(reply.request).encoding([...offered, "identity"]) ?? "identity";
  const compressor = encoding === "identity" ? undefined : COMPRESSORS[encoding]();
  const vary = [reply.getHeader("vary") ?? [], "accept-encoding"].flat().join(", ");
  reply.headers({ ...headers, vary });
  if (compressor) reply.header("content-encoding", encoding);
  else if (byteLength !== undefined) reply.header("content-length", byteLength);

  reply.hijack();
  reply.raw.writeHead(status, reply.getHeaders() as OutgoingHttpHeaders);
  compressor?.on("error", () => reset(reply)).pipe(reply.raw);
  return compressor ?? reply.raw;
}

/** A plain close is how an HTTP/1.0 body ends, and some proxies still speak that. */
function reset({ raw }: FastifyReply): void {
  if (raw.socket && !raw.socket.destroyed) raw.socket.resetAndDestroy();
  raw.destroy();
}
