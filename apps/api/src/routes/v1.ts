import { isUtf8 } from "node:buffer";
import { describeLimit } from "@aten-transit/jobs";
import rateLimit from "@fastify/rate-limit";
import type { FastifyInstance } from "fastify";
import type { Access } from "../access.js";
import type { Context } from "../context.js";
import { HttpError } from "../problems.js";
import { accessibilityRoutes } from "./accessibility.js";
import { assignmentRoutes, demandRoutes, rankingRoutes } from "./demand.js";
import { journeyRoutes } from "./journeys.js";
import { matrixRoutes } from "./matrices.js";
import { networkRoutes } from "./networks.js";
import { accessRoutes, placeRoutes, streetRoutes } from "./places.js";
import { stationRoutes } from "./stations.js";

const ROUTES = [
  networkRoutes,
  stationRoutes,
  journeyRoutes,
  matrixRoutes,
  placeRoutes,
  streetRoutes,
  accessRoutes,
  accessibilityRoutes,
  demandRoutes,
  assignmentRoutes,
  rankingRoutes,
];

/** Every route that touches networks and jobs, behind the rate limit and the check of the key. */
export async function v1Routes(
  app: FastifyInstance,
  { access, context }: { access: Access; context: Context },
): Promise<void> {
  const limit = describeLimit(context.settings, "maxRequestsPerMinute");
  await app.register(rateLimit, {
    global: false,
    max: context.settings.maxRequestsPerMinute,
    timeWindow: 60_000,
    // A wrong key counts against its address, so it cannot use up a good key's allowance.
    keyGenerator: (request) => access.keyHolder(request) ?? request.ip,
    errorResponseBuilder: () =>
      new HttpError("rate_limited", `Your requests in this minute are at ${limit}.`),
  });
  app.decorateRequest("owner", "");
  app.addHook("onRequest", app.rateLimit());
  app.addHook("onRequest", async (request, reply) => {
    reply.header("cache-control", "no-store");
    request.owner = access.admit(request);
  });
  acceptOnlyJson(app);
  for (const routes of ROUTES) app.register(routes, context);
}

/** Fastify's own parser blames the Content-Length for text in any other encoding. */
function acceptOnlyJson(app: FastifyInstance): void {
  const parse = app.getDefaultJsonParser("error", "error");
  app.removeAllContentTypeParsers();
  app.addContentTypeParser<Buffer>(
    "application/json",
    { parseAs: "buffer" },
    (request, body, done) => {
      if (isUtf8(body)) parse(request, body.toString(), done);
      else done(new HttpError("invalid_request", "The body is not UTF-8, as JSON must be."));
    },
  );
}
