import type { Journey } from "@aten-transit/core";
import { quote } from "@aten-transit/core/text";
import type { Layer } from "@aten-transit/export";
import { DEMAND_UPLOADS } from "@aten-transit/jobs";
import type * as z from "zod";
import { closeSignal } from "../close-signal.js";
import type { Routes } from "../context.js";
import { HttpError } from "../problems.js";
import { demandOptions } from "../schemas/demand.js";
import * as requests from "../schemas/requests.js";
import { impact, journey, matrixFileTypes, problems } from "../schemas/responses.js";

const tags = ["journeys"];
const { DIFFERENCES, idParameter, impactBody, impactQuery, routeBody, routeQuery } = requests;

export const journeyRoutes: Routes = async (app, { service, downloads }) => {
  async function uploadsIn(
    owner: string,
    request: { [Field in keyof typeof DEMAND_UPLOADS]?: string },
  ): Promise<Parameters<typeof service.queries.route>[2]> {
    const uploads: Parameters<typeof service.queries.route>[2] = {};
    for (const [field, type] of Object.entries(DEMAND_UPLOADS)) {
      const id = request[field as keyof typeof DEMAND_UPLOADS];
      if (id !== undefined) uploads[id] = await service.uploads(type).content(owner, id);
    }
    return uploads;
  }

  async function findJourney(
    owner: string,
    networkId: string,
    query: z.output<typeof routeBody>,
  ): Promise<Journey> {
    const network = await service.networks.handle(owner, networkId);
    const found = await service.queries.route(network, query, await uploadsIn(owner, query));
    if (found) return found;
    const within = query.maxTime === undefined ? "" : ` within ${query.maxTime} s`;
    const message = `There is no journey from ${quote(query.from)} to ${quote(query.to)}${within}.`;
    throw new HttpError("no_journey", message);
  }

  const route = {
    tags,
    params: idParameter,
    response: { 200: journey.describe("The fastest journey."), ...problems },
  };

  app.get(
    "/networks/:id/route",
    {
      schema: {
        operationId: "getRoute",
        summary: "Find the fastest journey",
        querystring: routeQuery,
        ...route,
      },
    },
    ({ owner, params, query }) => findJourney(owner, params.id, query),
  );

  app.post(
    "/networks/:id/route",
    {
      schema: {
        operationId: "findRoute",
        summary: "Find the fastest journey, under a scenario if one is given",
        body: routeBody,
        ...route,
      },
    },
    ({ owner, params, body }) => findJourney(owner, params.id, body),
  );

  app.post(
    "/networks/:id/impact",
    {
      schema: {
        operationId: "measureImpact",
        summary: "See who gains and loses by a scenario",
        tags,
        params: idParameter,
        querystring: impactQuery,
        body: impactBody,
        response: {
          200: {
            description: "The summary; or, with `format`, every pair's difference as a file.",
            content: { ...matrixFileTypes, "application/json": { schema: impact } },
          },
          ...problems,
        },
      },
    },
    async ({ owner, params, query: { format, layers: chosen, ...options }, body }, reply) => {
      const network = await service.networks.handle(owner, params.id);
      if (!format) {
        return service.queries.impact(
          network,
          body,
          closeSignal(reply),
          await uploadsIn(owner, body),
        );
      }
      const stray = Object.keys(demandOptions).find((field) => field in body);
      if (stray)
        throw new HttpError("invalid_request", `${stray} is for the summary: leave out format.`);
      const holdsOne = format === "wide" || format === "bin";
      const layers: Layer[] = chosen ?? (holdsOne ? ["change"] : [...DIFFERENCES]);
      const file = { name: `impact-${network.id}`, format, layers, ...options };
      await downloads.sendMatrix(reply, file, () =>
        service.queries.differences(network, body, layers),
      );
      return reply;
    },
  );
};
