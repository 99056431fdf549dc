import type { Job } from "@aten-transit/jobs";
import type * as z from "zod";
import type { Routes } from "../context.js";
import * as requests from "../schemas/requests.js";
import { job, matrixFileTypes, noContent, pageOf, problems } from "../schemas/responses.js";
import { pageRequest, showPage } from "./paging.js";

const tags = ["matrices"];
const { idParameter, matrixBody, pageQuery, resultQuery, submitHeaders } = requests;

export const matrixRoutes: Routes = async (app, { service: { matrices }, downloads }) => {
  app.post(
    "/matrices",
    {
      schema: {
        operationId: "submitMatrix",
        summary: "Submit a matrix job",
        tags,
        headers: submitHeaders,
        body: matrixBody,
        response: { 202: job.describe("The job is accepted."), ...problems },
      },
    },
    async ({ owner, body, headers }, reply) => {
      const submitted = await matrices.submit(owner, body, headers["idempotency-key"]);
      reply.status(202).header("location", `/v1/matrices/${submitted.id}`);
      return showJob(submitted);
    },
  );

  app.get(
    "/matrices",
    {
      schema: {
        operationId: "listMatrices",
        summary: "List jobs",
        tags,
        querystring: pageQuery,
        response: { 200: pageOf(job), ...problems },
      },
    },
    async ({ owner, query }) => showPage(await matrices.list(owner, pageRequest(query)), showJob),
  );

  app.get(
    "/matrices/:id",
    {
      schema: {
        operationId: "getMatrix",
        summary: "Poll a job",
        tags,
        params: idParameter,
        response: { 200: job.describe("The job."), ...problems },
      },
    },
    async ({ owner, params }) => showJob(await matrices.get(owner, params.id)),
  );

  app.get(
    "/matrices/:id/result",
    {
      schema: {
        operationId: "getMatrixResult",
        summary: "Download a job's result",
        description: "409 until the job is completed. A download that cannot be whole is reset.",
        tags,
        params: idParameter,
        querystring: resultQuery,
        response: { 200: { description: "The matrix.", content: matrixFileTypes }, ...problems },
      },
    },
    async ({ owner, params, query }, reply) => {
      const found = await matrices.get(owner, params.id);
      const { offset, limit, measures = found.measures, ...options } = query;
      const file = { name: `matrix-${found.id}`, layers: measures, ...options };
      await downloads.sendMatrix(reply, file, () =>
        matrices.result(found, { measures, offset, limit }),
      );
    },
  );

  app.delete(
    "/matrices/:id",
    {
      schema: {
        operationId: "deleteMatrix",
        summary: "Cancel a job, or delete its result",
        description: "An unfinished job becomes `cancelled`. One that has ended is forgotten.",
        tags,
        params: idParameter,
        response: { 204: noContent, ...problems },
      },
    },
    async ({ owner, params }, reply) => {
      await matrices.remove(owner, params.id);
      return reply.status(204).send();
    },
  );
};

function showJob(stored: Job): z.output<typeof job> {
  const { id, status, failure, networkId, rows, columns, measures } = stored;
  return {
    id,
    status,
    progress: { done: stored.rowsDone, total: rows },
    error: failure?.message,
    errorCode: failure?.code,
    resultUrl: status === "completed" ? `/v1/matrices/${id}/result` : undefined,
    networkId,
    rows,
    columns,
    measures,
    createdAt: new Date(stored.createdAt).toISOString(),
    expiresAt: new Date(stored.expiresAt).toISOString(),
  };
}
