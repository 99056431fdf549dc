import type { ListedStation } from "@aten-transit/core";
import { networkSchema } from "@aten-transit/loader/schema";
import * as z from "zod";
import type { Routes } from "../context.js";
import { idParameter } from "../schemas/requests.js";
import { problems } from "../schemas/responses.js";

const stationsQuery = z.strictObject({
  search: z
    .string()
    .max(200)
    .optional()
    .describe("Part of an id, a name or an alias. Every station is listed when it is absent."),
});

const listedStation = z
  .object({
    ...networkSchema.shape.stations.element.shape,
    lines: z.array(z.string()).describe("Where routes share a line, the routes themselves."),
  })
  .meta({ id: "ListedStation" }) satisfies z.ZodType<ListedStation>;

export const stationRoutes: Routes = async (app, { service }) => {
  app.get(
    "/networks/:id/stations",
    {
      schema: {
        operationId: "listStations",
        summary: "List or search a network's stations",
        tags: ["networks"],
        params: idParameter,
        querystring: stationsQuery,
        response: {
          200: z.array(listedStation).describe("In the network's order, or the best match first."),
          ...problems,
        },
      },
    },
    async ({ owner, params, query }) =>
      service.queries.stations(await service.networks.handle(owner, params.id), query),
  );
};
