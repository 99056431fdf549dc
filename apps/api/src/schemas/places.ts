import { LONGEST_MAX_WALK, WALK_SPEEDS } from "@aten-transit/core/places";
import * as z from "zod";
import { numeric } from "./parameters.js";

const place = z
  .strictObject({
    id: z.string().min(1),
    lat: z.number().optional(),
    lon: z.number().optional(),
    properties: z.record(z.string(), z.unknown()).optional().describe("Such as its jobs."),
  })
  .meta({ id: "Place" });

const places = z.array(place).min(1).optional();
const uploadId = z.string().optional();
const maxWalk = z
  .int()
  .min(0)
  .max(LONGEST_MAX_WALK)
  .describe("The longest walk of a place or a point, in seconds. 1200 when absent.");
const walkSpeed = z
  .number()
  .min(WALK_SPEEDS.slowest)
  .max(WALK_SPEEDS.fastest)
  .describe("In km/h. 4.68 when absent.");

const uploadIds = {
  placesId: uploadId.describe("From /v1/places: the origins and the destinations."),
  originPlacesId: uploadId.describe("The origins only."),
  destinationPlacesId: uploadId.describe("The destinations only."),
  streetsId: uploadId.describe("From /v1/streets: walks follow these."),
  accessId: uploadId.describe("From /v1/access: it lists all the walks."),
};

/** The fields of a body that say what its places are, and how they are walked to. */
export const placeOptions = {
  ...uploadIds,
  places: places.describe("Instead of `placesId`, for a few."),
  originPlaces: places.describe("Instead of `originPlacesId`."),
  destinationPlaces: places.describe("Instead of `destinationPlacesId`."),
  maxWalk: maxWalk.optional(),
  walkSpeed: walkSpeed.optional(),
};

/** Those of them that a query string can hold. */
export const placeParameters = {
  ...uploadIds,
  maxWalk: numeric(maxWalk).optional(),
  walkSpeed: numeric(walkSpeed).optional(),
};
