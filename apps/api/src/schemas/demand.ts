import type { Assignment, ClosureHarm, RiderImpact } from "@aten-transit/core";
import * as z from "zod";
import { placeOptions } from "./places.js";

const name = z.string();
const riders = z.number().min(0);

/** The fields of a body that say who travels. */
export const demandOptions = {
  demandId: z.string().optional().describe("From /v1/demand."),
  demand: z
    .array(z.strictObject({ from: name, to: name, riders }).meta({ id: "DemandRow" }))
    .optional()
    .describe("Instead of `demandId`, for a few rows."),
  codes: z
    .record(z.string(), name)
    .optional()
    .describe("The station that each of the uploaded table's own codes stands for."),
  ...placeOptions,
};

export const assignment = z
  .object({
    riders,
    assigned: riders,
    sameStation: riders,
    unreachable: riders,
    riderSeconds: z.object({ ride: riders, wait: riders, walk: riders }),
    sections: z.array(z.object({ line: name, direction: name, from: name, to: name, riders })),
    transfers: z.array(
      z.object({
        station: name,
        toStation: name,
        fromLine: name,
        fromDirection: name,
        toLine: name,
        toDirection: name,
        riders,
      }),
    ),
    stations: z.array(z.object({ id: name, entries: riders, exits: riders, transfers: riders })),
    lines: z.array(z.object({ id: name, boardings: riders, riderSeconds: riders })),
    walks: z.array(z.object({ from: name, to: name, riders })),
  })
  .meta({ id: "Assignment" }) satisfies z.ZodType<Assignment>;

const ofSection = name.optional().describe("Of a section.");

export const closureHarm = z
  .object({
    id: name,
    name,
    line: ofSection,
    from: ofSection,
    to: ofSection,
    cutOff: riders,
    cutOffElsewhere: riders.optional().describe("Of a station: without its own journeys."),
    slower: riders,
    addedSeconds: z.number(),
    efficiencyLoss: z.number().describe("The share lost of the sum of 1 / time."),
  })
  .meta({ id: "ClosureHarm" }) satisfies z.ZodType<ClosureHarm>;

export const riderImpact = z
  .object({
    compared: riders,
    slower: riders,
    faster: riders,
    cutOff: riders,
    connected: riders,
    addedSeconds: z.number(),
  })
  .describe("With demand: the same counts, of riders.") satisfies z.ZodType<RiderImpact>;
