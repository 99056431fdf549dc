import type { Routes } from "../context.js";
import { idParameter, importQuery, pageQuery } from "../schemas/requests.js";
import * as responses from "../schemas/responses.js";
import { pageRequest, showPage } from "./paging.js";
import { leaveBodiesUnread, receiveFile, showUpload } from "./uploads.js";

const tags = ["networks"];
const { importedNetwork, networkSummary, noContent, pageOf, problems, wholeNetwork } = responses;

export const networkRoutes: Routes = async (app, context) => {
  const { service, settings, downloads } = context;
  leaveBodiesUnread(app);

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
      config: {
        takesFile: "A network as JSON or gzip, a GTFS zip, or tables as zip, xlsx or csv.",
      },
    },
    async (request, reply) => {
      const { defaultTransfer, walkRadius, ...rest } = request.query;
      const options = {
        ...rest,
        defaultTransferSeconds: defaultTransfer,
        walkRadiusMetres: walkRadius,
      };
      const imported = await receiveFile(request, reply, context, (bytes, signal) =>
        service.networks.read(bytes, options, signal),
      );
      const { record, report, isNew } = await service.networks.add(request.owner, imported);
      reply
        .status(isNew ? 201 : 200)
        .header("location", `${settings.basePath}/v1/networks/${record.id}`);
      return { ...showUpload(record), report };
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
      showPage(await service.networks.list(owner, pageRequest(query)), showUpload),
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
      const summary = JSON.stringify({ ...showUpload(record), report });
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
