import type { NetworkRecord } from "@aten-transit/jobs";
import type * as z from "zod";
import { closeSignal } from "../close-signal.js";
import type { Routes } from "../context.js";
import { HttpError } from "../problems.js";
import { idParameter, importQuery, pageQuery } from "../schemas/requests.js";
import * as responses from "../schemas/responses.js";
import { Uploads } from "../uploads.js";
import { pageRequest, showPage } from "./paging.js";

const tags = ["networks"];
const { importedNetwork, networkSummary, noContent, pageOf, problems, wholeNetwork } = responses;

export const networkRoutes: Routes = async (app, { service, settings, downloads }) => {
  const uploads = new Uploads(settings);
  // An upload is told by its content, whatever type it claims, and its route reads it itself.
  app.removeAllContentTypeParsers();
  app.addContentTypeParser("*", (_request, _body, done) => done(null));

  app.post(
    "/networks",
    {
      schema: {
        operationId: "addNetwork",
        summary: "Upload a network file, a GTFS feed or tables",
        tags,
        querystring: importQuery,
        response: {
          200: importedNetwork.describe("This network was already stored."),
          201: importedNetwork.describe("The network is stored."),
          ...problems,
        },
      },
      config: { takesFile: true },
    },
    async (request, reply) => {
      if (request.headers["content-type"]?.startsWith("multipart/")) {
        const message = "Send the file itself as the body, not a form: curl --data-binary @FILE.";
        throw new HttpError("unsupported_media_type", message);
      }
      // Better to say so now than after minutes of uploading and reading.
      await service.ping();
      const { defaultTransfer, walkRadius, ...rest } = request.query;
      const options = {
        ...rest,
        defaultTransferSeconds: defaultTransfer,
        walkRadiusMetres: walkRadius,
      };
      const imported = await uploads.receive(request.raw, (bytes) =>
        service.networks.read(bytes, options, closeSignal(reply)),
      );
      const { record, report, isNew } = await service.networks.add(request.owner, imported);
      reply.status(isNew ? 201 : 200).header("location", `/v1/networks/${record.id}`);
      return { ...showNetwork(record), report };
    },
  );

  app.get(
    "/networks",
    {
      schema: {
        operationId: "listNetworks",
        summary: "List networks",
        tags,
        querystring: pageQuery,
        response: { 200: pageOf(networkSummary), ...problems },
      },
    },
    async ({ owner, query }) =>
      showPage(await service.networks.list(owner, pageRequest(query)), showNetwork),
  );

  app.get(
    "/networks/:id",
    {
      schema: {
        operationId: "getNetwork",
        summary: "Fetch a network",
        tags,
        params: idParameter,
        response: { 200: wholeNetwork.describe("The summary and the network."), ...problems },
      },
    },
    async ({ owner, params }, reply) => {
      const { record, report, json } = await service.networks.open(owner, params.id);
      const summary = JSON.stringify({ ...showNetwork(record), report });
      async function* chunks(): AsyncGenerator<Uint8Array> {
        yield Buffer.from(`${summary.slice(0, -1)},"network":`);
        yield* json();
        yield Buffer.from("}");
      }
      const headers = { "content-type": "application/json; charset=utf-8" };
      await downloads.send(reply, async () => ({ chunks: chunks(), headers }));
    },
  );

  app.delete(
    "/networks/:id",
    {
      schema: {
        operationId: "deleteNetwork",
        summary: "Delete a network",
        description: "Its jobs carry on, and keep their results.",
        tags,
        params: idParameter,
        response: { 204: noContent, ...problems },
      },
    },
    async ({ owner, params }, reply) => {
      await service.networks.remove(owner, params.id);
      return reply.status(204).send();
    },
  );
};

function showNetwork(record: NetworkRecord): z.output<typeof networkSummary> {
  return { ...record, createdAt: new Date(record.createdAt).toISOString() };
}
