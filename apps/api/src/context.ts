import type { Service, Settings } from "@aten-transit/jobs";
import type { FastifyPluginAsyncZod } from "fastify-type-provider-zod";
import type { Downloads } from "./downloads.js";
import type { Uploads } from "./uploads.js";
import type { Waits } from "./waits.js";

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
  uploads: Uploads;
  waits: Waits;
}

export type Routes = FastifyPluginAsyncZod<Context>;
