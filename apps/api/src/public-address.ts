// How the service is reached from outside: under a proxy's path, and from other sites' pages.
import { AtenError } from "@aten-transit/core";
import type { Settings } from "@aten-transit/jobs";
import cors from "@fastify/cors";
import type { FastifyInstance } from "fastify";

const PREFLIGHT_CACHE_SECONDS = 600;

/** Those that a page on another origin may read, besides the few that it always may. */
const EXPOSED_HEADERS = [
  "accept-ranges",
  "content-disposition",
  "content-range",
  "etag",
  "location",
  "preference-applied",
  "retry-after",
  "x-ratelimit-limit",
  "x-ratelimit-remaining",
  "x-ratelimit-reset",
  "x-request-id",
];

/** Some proxies strip their prefix and some pass it on, so the routes answer both ways. */
export function withoutBasePath(url: string, { basePath }: Settings): string {
  return url.startsWith(`${basePath}/`) ? url.slice(basePath.length) : url;
}

/** Must come before the routes, so that a preflight, which has no key, is answered first. */
export async function servePublicAddress(app: FastifyInstance, settings: Settings): Promise<void> {
  const { basePath, corsOrigins } = settings;
  if (basePath === "/v1" || basePath === "/docs") {
    const message = `ATEN_BASE_PATH cannot be ${basePath}, which the service's own routes start with. Give only what the proxy puts before them.`;
    throw new AtenError("invalid_option", message);
  }
  if (corsOrigins.length > 0) {
    await app.register(cors, {
      origin: corsOrigins,
      methods: ["GET", "HEAD", "POST", "DELETE"],
      exposedHeaders: EXPOSED_HEADERS,
      maxAge: PREFLIGHT_CACHE_SECONDS,
    });
  }
  // The page finds its files and the API by relative links, which need the last slash.
  app.addHook("onRequest", async ({ originalUrl, method }, reply) => {
    const isBase = `${originalUrl}?`.startsWith(`${basePath}?`) && method === "GET";
    if (isBase) await reply.redirect(`${basePath}/${originalUrl.slice(basePath.length)}`);
  });
}
