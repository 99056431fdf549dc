import type { FastifyPluginAsyncZod } from "fastify-type-provider-zod";
import * as z from "zod";
import type { Metrics } from "../metrics.js";
import { problems } from "../schemas/responses.js";

const common = { tags: ["operations"], security: [] };
const healthy = z.object({ status: z.literal("ok") });

interface Options {
  /** Throws unless requests can be served. */
  checkReady(): Promise<void>;
  metrics: Metrics;
}

export const healthRoutes: FastifyPluginAsyncZod<Options> = async (app, options) => {
  app.get(
    "/healthz",
    {
      schema: {
        operationId: "checkHealth",
        summary: "See that the process is alive",
        response: { 200: healthy.describe("It is.") },
        ...common,
      },
    },
    async () => ({ status: "ok" as const }),
  );

  app.get(
    "/readyz",
    {
      schema: {
        operationId: "checkReadiness",
        summary: "See that requests can be served",
        description: "503 while Redis is down.",
        response: { 200: healthy.describe("They can."), ...problems },
        ...common,
      },
    },
    async () => {
      await options.checkReady();
      return { status: "ok" as const };
    },
  );

  app.get(
    "/metrics",
    {
      schema: {
        operationId: "getMetrics",
        summary: "Read the metrics",
        response: {
          200: {
            description: "Prometheus's text format.",
            content: { "text/plain": { schema: z.string() } },
          },
        },
        ...common,
      },
    },
    async (_request, reply) => {
      const registry = await options.metrics.collect();
      return reply.type(registry.contentType).send(await registry.metrics());
    },
  );
};
