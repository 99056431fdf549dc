import { checkFormat, encodeTravelTimeMap, formatInfo } from "@aten-transit/export";
import type { DocumentOf, Jobs, KindName } from "@aten-transit/jobs";
import * as z from "zod";
import { etagOf, isAlreadyHeld, rangeOf } from "../conditions.js";
import { fileHeaders } from "../downloads.js";
import { HttpError } from "../problems.js";
import { resultQuery } from "../schemas/requests.js";
import { anyJob, file, GEOJSON_TYPE, job, matrixFileTypes } from "../schemas/responses.js";
import type { ResultRequest, ResultRoute } from "./jobs.js";

type MatrixQuery = z.output<typeof resultQuery>;

/** The result of a kind that gives a number for each pair. */
export function matrixResult<Name extends KindName>(
  query: z.ZodType<MatrixQuery> = resultQuery,
): ResultRoute<Name> {
  return {
    job,
    query,
    response: {
      200: {
        description: "The matrix.",
        content: { ...matrixFileTypes, [GEOJSON_TYPE]: { schema: file } },
      },
      206: {
        description: "The bytes of a `bin` file that Range asks for.",
        content: { [formatInfo("bin").contentType]: { schema: file } },
      },
    },
    async send(asked) {
      const { context, jobs, job, name, request, reply } = asked;
      const {
        offset,
        limit,
        measures = job.measures,
        format,
        ...flags
      } = request.query as MatrixQuery;
      const options = { ...flags, format: format === "geojson" ? "json" : format };
      checkFormat(measures, options);
      const selection = { measures, offset, limit };
      const isBinary = options.format === "bin";
      const etag = etagOf(
        job.id,
        { ...selection, ...options, format },
        isBinary ? "strong" : "weak",
      );
      if (answerIfHeld(asked, etag)) return;
      if (isBinary) return sendBinary(asked, selection, etag);
      if (format === "geojson") return sendMap(asked, selection, etag);
      const matrixFile = { name, etag, layers: measures, ...options };
      await context.downloads.sendMatrix(reply, matrixFile, () => jobs.result(job, selection));
    },
  };
}

function sendMap<Name extends KindName>(
  { context, jobs, job, name, reply }: ResultRequest<Name>,
  selection: Parameters<Jobs["result"]>[1],
  etag: string,
): Promise<void> {
  return context.downloads.send(reply, async () => {
    const { source, map } = await jobs.result(job, selection);
    if (!map)
      throw new HttpError("invalid_request", "GeoJSON is for a matrix job with one origin.");
    return {
      chunks: encodeTravelTimeMap(source, map),
      headers: fileHeaders(name, "geojson", etag),
    };
  });
}

async function sendBinary<Name extends KindName>(
  { context, jobs, job, name, request, reply }: ResultRequest<Name>,
  {
    measures,
    offset,
    limit,
  }: Required<Pick<MatrixQuery, "measures" | "offset">> & { limit?: number },
  etag: string,
): Promise<void> {
  const rows = Math.max(0, Math.min(job.rows - offset, limit ?? Infinity));
  const length = rows * job.columns * Uint32Array.BYTES_PER_ELEMENT;
  const range = request.method === "GET" ? rangeOf(request.headers, etag, length) : undefined;
  const { start, end } = range ?? { start: 0, end: length };
  await context.downloads.send(reply, async () => {
    const chunks = await jobs.bytes(job, { measure: measures[0], offset, limit }, start, end);
    if (range && start === end) {
      reply.header("content-range", `bytes */${length}`);
      throw new HttpError("range_not_satisfiable", `The file has only ${length} bytes.`);
    }
    const headers = {
      ...fileHeaders(name, "bin", etag),
      "accept-ranges": "bytes",
      ...(range && { "content-range": `bytes ${start}-${end - 1}/${length}` }),
    };
    return { chunks, headers, status: range ? 206 : 200, byteLength: end - start, isAsIs: true };
  });
}

/** How a document is also offered as a table. */
interface CsvForm<Document, Query extends z.ZodRawShape> {
  /** More parameters, such as which of several tables. */
  query?: Query;
  encode(
    document: Document,
    query: z.output<z.ZodObject<Query>>,
  ): AsyncIterable<Uint8Array> | Iterable<Uint8Array>;
}

/** The result of a kind that gives one JSON document, which `schema` describes. */
export function documentResult<Name extends KindName, Query extends z.ZodRawShape = z.ZodRawShape>(
  schema: z.ZodType,
  csv?: CsvForm<DocumentOf<Name>, Query>,
): ResultRoute<Name> {
  const format = z.enum(csv ? ["json", "csv"] : ["json"]).default("json");
  const content = { "application/json": { schema }, ...(csv && { "text/csv": { schema: file } }) };
  return {
    job: anyJob,
    query: z.strictObject({ format, ...csv?.query }),
    response: { 200: { description: "The result.", content } },
    async send(asked) {
      const { context, jobs, job, name, request, reply } = asked;
      const query = request.query as z.output<z.ZodObject<Query>> & { format: "json" | "csv" };
      const etag = etagOf(job.id, query, "weak");
      if (answerIfHeld(asked, etag)) return;
      await context.downloads.send(reply, async () => {
        const document = await jobs.document(job);
        const chunks =
          csv && query.format === "csv"
            ? csv.encode(document, query)
            : [Buffer.from(JSON.stringify(document))];
        return { chunks, headers: fileHeaders(name, query.format, etag) };
      });
    },
  };
}

export function answerIfHeld<Name extends KindName>(
  { job, request, reply }: ResultRequest<Name>,
  etag: string,
): boolean {
  const isHeld = job.status === "completed" && isAlreadyHeld(request.headers, etag);
  if (isHeld) reply.status(304).header("etag", etag).send();
  return isHeld;
}
