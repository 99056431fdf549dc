import { randomUUID } from "node:crypto";
import { resolve } from "node:path";
import { quote } from "@aten-transit/core/text";
import type { Logger, Service, Settings } from "@aten-transit/jobs";
import staticFiles from "@fastify/static";
import type { FastifyReply, FastifyRequest } from "fastify";
import fastify, { type FastifyBaseLogger, type FastifyInstance, LogController } from "fastify";
import { serializerCompiler, validatorCompiler } from "fastify-type-provider-zod";
import type { Access } from "./access.js";
import type { Context } from "./context.js";
import { Downloads } from "./downloads.js";
import { Metrics } from "./metrics.js";
import { documentApi } from "./openapi.js";
import { HttpError, sendProblem } from "./problems.js";
import { servePublicAddress, withoutBasePath } from "./public-address.js";
import { healthRoutes } from "./routes/health.js";
import { v1Routes } from "./routes/v1.js";
import { Uploads } from "./uploads.js";
import { Waits } from "./waits.js";

/** The longest that a client may take to send its request, an upload included. */
const REQUEST_TIMEOUT_MS = 600_000;

/** Nothing may come from or go to another origin, or run inline. The page needs WebAssembly. */
const PAGE_POLICY = [
  "default-src 'self'",
  "script-src 'self' 'wasm-unsafe-eval'",
  "img-src 'self' data: blob:",
  "object-src 'none'",
  "base-uri 'none'",
  "form-action 'self'",
  "frame-ancestors 'none'",
].join("; ");

/** Swagger UI cannot do without inline styles. */
const DOCS_POLICY = `${PAGE_POLICY}; style-src 'self' 'unsafe-inline'`;

interface AppOptions {
  service: Service;
  settings: Settings;
  access: Access;
  log: Logger;
  checkReady(): Promise<void>;
  webRoot?: string;
}

export async function buildApp(options: AppOptions): Promise<FastifyInstance> {
  const { service, settings, access, checkReady, webRoot } = options;
  const context: Context = {
    service,
    settings,
    downloads: new Downloads(settings),
    uploads: new Uploads(settings),
    waits: new Waits(),
  };
  const docs = `${settings.basePath}/docs`;
  const metrics = new Metrics(context);
  const answerError = (error: Error, request: FastifyRequest, reply: FastifyReply): void =>
    sendProblem(error, request, reply, settings);

  const app = fastify({
    loggerInstance: options.log as FastifyBaseLogger,
    logController: new LogController({ disableRequestLogging: true }),
    genReqId: () => randomUUID(),
    bodyLimit: settings.maxBodyBytes,
    requestTimeout: REQUEST_TIMEOUT_MS,
    return503OnClosing: false,
    rewriteUrl: ({ url = "/" }) => withoutBasePath(url, settings),
    frameworkErrors: answerError,
  });
  app.setValidatorCompiler(validatorCompiler);
  app.setSerializerCompiler(serializerCompiler);
  app.setErrorHandler(answerError);
  app.setNotFoundHandler(async (request) => {
    const route = quote(`${request.method} ${pathOf(request)}`);
    throw new HttpError("not_found", `There is no ${route}. The routes are listed at ${docs}.`);
  });
  app.addHook("onRequest", async (request, reply) => {
    const isDocs = request.routeOptions.url?.startsWith("/docs");
    reply.headers({
      "content-security-policy": isDocs ? DOCS_POLICY : PAGE_POLICY,
      "x-content-type-options": "nosniff",
      "x-request-id": request.id,
    });
  });
  app.addHook("onResponse", async (request, reply) => {
    metrics.observe(request, reply);
    logRequest(request, reply);
  });
  app.addHook("preClose", async () => context.waits.close());

  await servePublicAddress(app, settings);
  await documentApi(app, settings.basePath);
  app.register(healthRoutes, { checkReady, metrics });
  app.register(v1Routes, { prefix: "/v1", access, context });
  if (webRoot) app.register(staticFiles, { root: resolve(webRoot), dotfiles: "ignore" });
  else app.get("/", { schema: { hide: true } }, (_request, reply) => reply.redirect(docs));
  return app;
}

/** Polls and probes would drown the rest, so reads that succeed are logged only for debugging. */
function logRequest(request: FastifyRequest, { statusCode, elapsedTime }: FastifyReply): void {
  const { method, owner, ip } = request;
  const level = method === "GET" && statusCode < 400 ? "debug" : "info";
  const fields = { method, path: pathOf(request), status: statusCode, owner, ip };
  request.log[level]({ ...fields, ms: Math.round(elapsedTime) }, "request");
}

/** Without the query, where a careless client may have put its key. */
function pathOf({ url }: FastifyRequest): string {
  return url.split("?", 1)[0];
}
