import { type MatrixMeasure, MEASURES } from "@aten-transit/core";
import { LARGEST_PENALTY, MOST_TRANSFERS } from "@aten-transit/core/options";
import * as z from "zod";
import { flag, numeric } from "./parameters.js";

const clock = z.string().max(40);
const depart = clock.describe(
  "Asks the timetable: when riders are at the origin, as `08:15`. A matrix also takes a window, as `07:00-09:00`.",
);
const arrive = clock.describe("As `depart`, but when they are to be at the destination.");
const maxTransfers = z
  .int()
  .min(0)
  .max(MOST_TRANSFERS)
  .describe("With `depart` or `arrive`: the most changes in a journey.");
const minTransfer = z
  .int()
  .min(0)
  .max(LARGEST_PENALTY)
  .describe("No change is quicker than this many seconds.");

export const timetableOptions = {
  minTransfer: minTransfer.optional(),
  depart: depart.optional(),
  arrive: arrive.optional(),
  maxTransfers: maxTransfers.optional(),
};

export const timetableParameters = {
  ...timetableOptions,
  minTransfer: numeric(minTransfer).optional(),
  maxTransfers: numeric(maxTransfers).optional(),
};

export const timetableImport = {
  timetable: flag
    .optional()
    .describe("GTFS: keeps the trips, for `depart`, `arrive` and last trains."),
  days: numeric(z.int())
    .optional()
    .describe("GTFS: the whole days that the timetable covers, 1 to 14."),
};

export const deadline = clock
  .optional()
  .describe("For the measure `lastDeparture`: when to be there. 04:00 next morning when absent.");

const PERCENTILES = Array.from({ length: 99 }, (_, at) => `p${at + 1}` as const);
const NAMED = [...MEASURES, "mean", "min", "max", "lastDeparture"] as const;

export const measure = z
  .enum([...NAMED, ...PERCENTILES], `must be one of ${NAMED.join(", ")} or p1 to p99`)
  .meta({ id: "Measure" }) satisfies z.ZodType<MatrixMeasure>;

const time = z.int32().optional().describe("From a timetable: seconds after midnight of its date.");
const platform = z.object({ id: z.string(), code: z.string().optional() }).optional();

/** What a journey and its rides have when they come from a timetable. */
export const journeyTimes = { departure: time, arrival: time };
export const tripOfRide = {
  trip: z.string().optional(),
  headsign: z.string().optional(),
  ...journeyTimes,
  fromPlatform: platform,
  toPlatform: platform,
};
