import { networkSchema, scenarioSchema } from "@aten-transit/loader/schema";
import swagger from "@fastify/swagger";
import swaggerUi from "@fastify/swagger-ui";
import type { FastifyInstance } from "fastify";
import { jsonSchemaTransform, jsonSchemaTransformObject } from "fastify-type-provider-zod";
import * as z from "zod";
import { file } from "./schemas/responses.js";

declare module "fastify" {
  interface FastifyContextConfig {
    /** The route reads its body itself, so it has no schema from which to document one. This describes it. */
    takesFile?: string;
  }
}

// Named, so that the document spells each out once and refers to it.
for (const [id, schema] of Object.entries({ Network: networkSchema, Scenario: scenarioSchema })) {
  z.globalRegistry.add(schema, { ...schema.meta(), id });
}

/** Serves /openapi.json and /docs. Must come before the routes that it describes. */
export async function documentApi(app: FastifyInstance, basePath: string): Promise<void> {
  await app.register(swagger, {
    openapi: {
      openapi: "3.1.0",
      info: {
        title: "aten-transit",
        description: "Exact travel times between every pair of stations.",
        version: "1",
        license: { name: "MIT", identifier: "MIT" },
      },
      ...(basePath && { servers: [{ url: basePath }] }),
      components: {
        securitySchemes: {
          apiKey: { type: "http", scheme: "bearer", description: "One of ATEN_API_KEYS, if set." },
        },
      },
      security: [{ apiKey: [] }, {}],
    },
    transform: (route) => {
      const described = route.route.config?.takesFile;
      if (!described) return jsonSchemaTransform(route);
      const upload = { consumes: ["application/octet-stream"], body: file.describe(described) };
      return jsonSchemaTransform({ ...route, schema: { ...route.schema, ...upload } });
    },
    transformObject: (document) => withoutUnusedSchemas(jsonSchemaTransformObject(document)),
  });
  await app.register(swaggerUi, {
    routePrefix: "/docs",
    indexPrefix: basePath,
    theme: { title: "aten-transit API" },
    uiConfig: { layout: "BaseLayout" },
  });
  app.get("/openapi.json", { schema: { hide: true } }, async () => app.swagger());
}

/** Each named schema is generated twice, for input and for output, and most are used one way. */
function withoutUnusedSchemas<T extends object>(document: T): T {
  const text = JSON.stringify(document);
  const { schemas } = (document as { components: { schemas: Record<string, unknown> } }).components;
  for (const name of Object.keys(schemas)) {
    if (!text.includes(`"#/components/schemas/${name}"`)) delete schemas[name];
  }
  return document;
}
