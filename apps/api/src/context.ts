import type { Service, Settings } from "@aten-transit/jobs";
import type { FastifyReply } from "fastify";
import type { FastifyPluginAsyncZod } from "fastify-type-provider-zod";
import type { Downloads } from "./downloads.js";

declare module "fastify" {
  interface FastifyRequest {
    /** Whose networks and jobs the request may see. Set on every `/v1` route. */
    owner: string;
  }
}

/** What the routes work with. */
export interface Context {
  service: Service;
  settings: Settings;
  downloads: Downloads;
}

export type Routes = FastifyPluginAsyncZod<Context>;

/** Aborted when the response closes, which before its end means that the client has gone. */
export function closeSignal({ raw }: FastifyReply): AbortSignal {
  const closed = new AbortController();
  if (raw.destroyed) closed.abort();
  else raw.once("close", () => closed.abort());
  return closed.signal;
}
