import type { Job, JobRequest, Jobs, KindName } from "@aten-transit/jobs";
import type { FastifyReply, FastifyRequest } from "fastify";
import type * as z from "zod";
import type { Context, Routes } from "../context.js";
import { idParameter, pageQuery, submitHeaders, waitHeaders } from "../schemas/requests.js";
import { type anyJob, noContent, pageOf, problems } from "../schemas/responses.js";
import { pageRequest, showPage } from "./paging.js";

/** What the API needs to know of a kind of job. */
export interface JobKind<Name extends KindName> {
  kind: Name;
  /** The collection's name under `/v1`. */
  path: string;
  /** For operations' ids, such as `submitMatrix` and `listMatrices`. */
  one: string;
  many: string;
  /** Of submitting one. */
  summary: string;
  body: z.ZodType<JobRequest<Name>>;
  /** `matrixResult()` or `documentResult()`. */
  result: ResultRoute<Name>;
}

export interface ResultRoute<Name extends KindName> {
  /** A job's fields. Others that its record has are left out. */
  job: z.ZodType<z.output<typeof anyJob>>;
  query: z.ZodType<object>;
  response: Record<number, unknown>;
  send(asked: ResultRequest<Name>): Promise<void>;
}

export interface ResultRequest<Name extends KindName> {
  context: Context;
  jobs: Jobs<Name>;
  job: Job;
  /** The file's name, without its extension. */
  name: string;
  request: FastifyRequest;
  reply: FastifyReply;
}

/** Submitting, listing, polling, downloading and cancelling, which are the same for every kind. */
export function jobRoutes<Name extends KindName>(definition: JobKind<Name>): Routes {
  const { kind, path, one, many, summary, result } = definition;
  const body: z.ZodType<object> = definition.body;
  const tags = [path];

  return async (app, context) => {
    const { service, settings, waits } = context;
    const jobs = service.jobs(kind);
    const urlOf = ({ id }: Job): string => `${settings.basePath}/v1/${path}/${id}`;
    const show = (job: Job): z.output<typeof anyJob> => showJob(job, urlOf(job));

    app.post(
      `/${path}`,
      {
        schema: {
          operationId: `submit${one}`,
          summary,
          tags,
          headers: submitHeaders,
          body,
          response: { 202: result.job.describe("The job is accepted."), ...problems },
        },
      },
      async ({ owner, body, headers }, reply) => {
        const job = await jobs.submit(owner, body as JobRequest<Name>, headers["idempotency-key"]);
        reply.status(202).header("location", urlOf(job));
        // The job stands whatever goes wrong in waiting for it, so the client must learn its id.
        const later = await waits.hold(reply, async (seconds, signal) =>
          seconds === 0 ? job : jobs.wait(owner, job.id, seconds, signal).catch(() => job),
        );
        return show(later);
      },
    );

    app.get(
      `/${path}`,
      {
        schema: {
          operationId: `list${many}`,
          summary: "List jobs",
          tags,
          querystring: pageQuery,
          response: { 200: pageOf(result.job), ...problems },
        },
      },
      async ({ owner, query }) => showPage(await jobs.list(owner, pageRequest(query)), show),
    );

    app.get(
      `/${path}/:id`,
      {
        schema: {
          operationId: `get${one}`,
          summary: "Poll a job",
          tags,
          params: idParameter,
          headers: waitHeaders,
          response: { 200: result.job.describe("The job."), ...problems },
        },
      },
      async ({ owner, params: { id } }, reply) =>
        show(await waits.hold(reply, (seconds, signal) => jobs.wait(owner, id, seconds, signal))),
    );

    app.get(
      `/${path}/:id/result`,
      {
        schema: {
          operationId: `get${one}Result`,
          summary: "Download a job's result",
          description: "409 until the job is completed. A download that cannot be whole is reset.",
          tags,
          params: idParameter,
          querystring: result.query,
          response: {
            ...result.response,
            304: noContent.describe("It is the one that If-None-Match names."),
            ...problems,
          },
        },
      },
      async (request, reply) => {
        const job = await jobs.get(request.owner, request.params.id);
        await result.send({ context, jobs, job, name: `${kind}-${job.id}`, request, reply });
        return reply;
      },
    );

    app.delete(
      `/${path}/:id`,
      {
        schema: {
          operationId: `delete${one}`,
          summary: "Cancel a job, or delete its result",
          description: "An unfinished job becomes `cancelled`. One that has ended is forgotten.",
          tags,
          params: idParameter,
          response: { 204: noContent, ...problems },
        },
      },
      async ({ owner, params }, reply) => {
        await jobs.remove(owner, params.id);
        return reply.status(204).send();
      },
    );
  };
}

function showJob(job: Job, url: string): z.output<typeof anyJob> {
  const { id, status, failure, networkId, rows, columns, measures } = job;
  return {
    id,
    status,
    progress: { done: job.rowsDone, total: rows },
    error: failure?.message,
    errorCode: failure?.code,
    warnings: job.warnings,
    resultUrl: status === "completed" ? `${url}/result` : undefined,
    networkId,
    ...{ rows, columns, measures },
    createdAt: new Date(job.createdAt).toISOString(),
    expiresAt: new Date(job.expiresAt).toISOString(),
  };
}
