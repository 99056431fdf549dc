import type { UploadRecord, Uploads } from "@aten-transit/jobs";
import type { FastifyInstance, FastifyReply, FastifyRequest } from "fastify";
import type * as z from "zod";
import { closeSignal } from "../close-signal.js";
import type { Context, Routes } from "../context.js";
import { HttpError } from "../problems.js";
import { idParameter, pageQuery } from "../schemas/requests.js";
import { noContent, pageOf, problems } from "../schemas/responses.js";
import { pageRequest, showPage } from "./paging.js";

/** What the API needs to know of a type of file that jobs take besides a network. */
export interface UploadType<Options> {
  /** Such as `(service) => service.uploads("places")`. */
  of(service: Context["service"]): Uploads<Options, UploadRecord>;
  /** The collection's name under `/v1`. */
  path: string;
  /** For operations' ids, such as `addPlaces` and `listPlaces`. */
  one: string;
  many: string;
  /** Of uploading one. */
  summary: string;
  /** Describes the body. */
  file: string;
  query: z.ZodType<Options>;
  /** `upload.extend(…)`, with the figures of the type's summary. */
  record: z.ZodType<Omit<UploadRecord, "createdAt"> & { createdAt: string }>;
}

/** Storing, listing, reading the summary of and deleting such files. */
export function uploadRoutes<Options extends object>(type: UploadType<Options>): Routes {
  const { path, one, many, summary, record } = type;
  const querystring: z.ZodType<object> = type.query;
  const tags = [path];

  return async (app, context) => {
    const uploads = type.of(context.service);
    leaveBodiesUnread(app);

    app.post(
      `/${path}`,
      {
        schema: {
          operationId: `add${one}`,
          summary,
          tags,
          querystring,
          response: {
            200: record.describe("This file was already stored."),
            201: record.describe("The file is stored."),
            ...problems,
          },
        },
        config: { takesFile: type.file },
      },
      async (request, reply) => {
        const read = await receiveFile(request, reply, context, (bytes, signal) =>
          uploads.read(bytes, request.query as Options, signal),
        );
        const { record, isNew } = await uploads.add(request.owner, read);
        const location = `${context.settings.basePath}/v1/${path}/${record.id}`;
        reply.status(isNew ? 201 : 200).header("location", location);
        return showUpload(record);
      },
    );

    app.get(
      `/${path}`,
      {
        schema: {
          operationId: `list${many}`,
          summary: "List the uploads",
          tags,
          querystring: pageQuery,
          response: { 200: pageOf(record), ...problems },
        },
      },
      async ({ owner, query }) =>
        showPage(await uploads.list(owner, pageRequest(query)), showUpload),
    );

    app.get(
      `/${path}/:id`,
      {
        schema: {
          operationId: `get${one}`,
          summary: "Read an upload's summary",
          tags,
          params: idParameter,
          response: { 200: record.describe("The summary."), ...problems },
        },
      },
      async ({ owner, params }) => showUpload(await uploads.get(owner, params.id)),
    );

    app.delete(
      `/${path}/:id`,
      {
        schema: {
          operationId: `delete${one}`,
          summary: "Delete an upload",
          description: "Its jobs carry on, and keep their results.",
          tags,
          params: idParameter,
          response: { 204: noContent, ...problems },
        },
      },
      async ({ owner, params }, reply) => {
        await uploads.remove(owner, params.id);
        return reply.status(204).send();
      },
    );
  };
}

/** An upload is told by its content, whatever type it claims, and its route reads it itself. */
export function leaveBodiesUnread(app: FastifyInstance): void {
  app.removeAllContentTypeParsers();
  app.addContentTypeParser("*", (_request, _body, done) => done(null));
}

/** Hands the request's body to `read`, with a signal that comes if the client goes. */
export async function receiveFile<T>(
  request: FastifyRequest,
  reply: FastifyReply,
  { service, uploads }: Context,
  read: (bytes: Uint8Array<ArrayBuffer>, signal: AbortSignal) => Promise<T>,
): Promise<T> {
  if (request.headers["content-type"]?.startsWith("multipart/")) {
    const message = "Send the file itself as the body, not a form: curl --data-binary @FILE.";
    throw new HttpError("unsupported_media_type", message);
  }
  // Better to say so now than after minutes of uploading and reading.
  await service.ping();
  return uploads.receive(request.raw, (bytes) => read(bytes, closeSignal(reply)));
}

export function showUpload<Entry extends UploadRecord>(
  record: Entry,
): Omit<Entry, "createdAt"> & { createdAt: string } {
  return { ...record, createdAt: new Date(record.createdAt).toISOString() };
}
