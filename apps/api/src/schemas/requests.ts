import { WAIT_MODES } from "@aten-transit/core";
import { LARGEST_PENALTY, MAX_SECONDS } from "@aten-transit/core/options";
import { parseTimeUnit } from "@aten-transit/core/text";
import { FORMATS } from "@aten-transit/export";
import { scenarioSchema } from "@aten-transit/loader/schema";
import * as z from "zod";
import { demandOptions } from "./demand.js";
import { flag, listOf, numeric } from "./parameters.js";
import { placeOptions, placeParameters } from "./places.js";
import {
  deadline,
  measure,
  timetableImport,
  timetableOptions,
  timetableParameters,
} from "./timetable.js";

// Every object is strict: a misspelt option is refused, never ignored.

const station = z
  .string()
  .describe("A station's id, name or alias; a point as LAT,LON; or, with places, the id of one.");
const stations = z.array(z.string()).min(1).optional();
const wait = z.enum(WAIT_MODES).default("all").describe("Which boardings wait half a headway.");
const transferPenalty = z
  .int()
  .min(0)
  .max(LARGEST_PENALTY)
  .describe("Seconds that a transfer counts for in the choice of journey. Not added to its time.");
const maxTime = z.int().min(0).max(MAX_SECONDS).describe("Longer journeys count as unreachable.");

const journeyOptions = {
  wait,
  transferPenalty: transferPenalty.default(0),
  maxTime: maxTime.optional(),
  ...timetableOptions,
};

const matrixOptions = {
  origins: stations.describe(
    "By id, name or alias. All stations or places, in file order, when absent.",
  ),
  destinations: stations.describe("As `origins`."),
  ...journeyOptions,
};

const fileOptions = {
  omitUnreachable: flag.optional().describe("Leaves out such pairs. For csv and parquet."),
  names: flag.optional().describe("Adds station names. For csv and parquet."),
  numericLookups: flag.optional().describe("Keeps text out of the lookups. For omx."),
};

export const idParameter = z.object({ id: z.string() });

export const pageQuery = z.strictObject({
  limit: numeric(z.int().min(1).max(1000)).default(100).describe("100 when absent."),
  cursor: z
    .string()
    .regex(/^\d{1,15}$/, "must be the nextCursor of an earlier page")
    .optional()
    .describe("The `nextCursor` of the page before."),
});

export const importQuery = z.strictObject({
  fileName: z
    .string()
    .max(255)
    .optional()
    .describe("Names the file in messages, and a network that has no name."),
  defaultTransfer: numeric(z.int().min(0).max(MAX_SECONDS))
    .optional()
    .describe("Seconds for a change that no rule covers."),
  encoding: z.string().optional().describe("Of text without a byte-order mark, such as gb18030."),
  date: z.string().optional().describe("GTFS: the service day, as YYYY-MM-DD."),
  window: z.string().optional().describe("GTFS: the part of the day, as HH:MM-HH:MM."),
  modes: listOf(z.string()).optional().describe("GTFS: kinds of route, such as rail, bus or all."),
  walkRadius: numeric(z.number().min(0))
    .optional()
    .describe("GTFS: the longest generated walk, in metres."),
  ...timetableImport,
  timeUnit: z
    .preprocess((text) => parseTimeUnit(String(text)) ?? text, z.enum(["seconds", "minutes"]))
    .optional()
    .describe("Tables: of plain numbers. `s`, `min` and any case will do."),
  clockFormat: z.enum(["m:ss", "h:mm"]).optional().describe("Tables: what 2:30 means."),
  decimalMark: z.enum(["point", "comma"]).optional().describe("Tables: settles 1.234 and 1,234."),
  column: z
    .preprocess(
      (text) => [text].flat(),
      z.array(z.string().regex(/^[^=]+=./, "must be ROLE=HEADING")),
    )
    .optional()
    .describe("Tables: ROLE=HEADING, where a heading may be a column's number. Repeatable."),
  speed: numeric(z.number().positive()).optional().describe("Tables: km/h, for distances."),
  sectionTime: numeric(z.int().min(0).max(MAX_SECONDS))
    .optional()
    .describe("Tables: the seconds of every hop that has no time."),
  dwell: numeric(z.int().min(0).max(MAX_SECONDS))
    .optional()
    .describe("Tables: the seconds added to each hop, for the stop that ends it."),
});

export const routeQuery = z.strictObject({
  from: station,
  to: station,
  wait,
  transferPenalty: numeric(transferPenalty).default(0),
  maxTime: numeric(maxTime).optional(),
  ...timetableParameters,
  ...placeParameters,
});

export const routeBody = z.strictObject({
  from: station,
  to: station,
  ...journeyOptions,
  ...placeOptions,
  scenario: scenarioSchema.optional(),
});

export const impactBody = z.strictObject({
  scenario: scenarioSchema,
  ...matrixOptions,
  ...demandOptions,
});

export const DIFFERENCES = ["before", "after", "change"] as const;

export const impactQuery = z
  .strictObject({
    format: z.enum(FORMATS).optional().describe("Gives every pair's difference, not the summary."),
    layers: listOf(z.enum(DIFFERENCES))
      .optional()
      .describe("All three when absent; for wide and bin, which hold one, `change`."),
    ...fileOptions,
  })
  .refine((query) => query.format || Object.keys(query).length === 0, {
    path: ["format"],
    message: "is needed with layers, omitUnreachable or names",
  });

export const matrixBody = z.strictObject({
  networkId: z.string(),
  ...matrixOptions,
  ...placeOptions,
  measures: z
    .array(measure)
    .min(1)
    .refine((list) => new Set(list).size === list.length, "lists a measure twice")
    .default(["seconds"]),
  by: deadline,
  scenario: scenarioSchema.optional(),
});

export const waitHeaders = z.looseObject({
  prefer: z
    .string()
    .optional()
    .describe("`wait=N` holds the answer until the job has ended, for at most N seconds."),
});

export const submitHeaders = waitHeaders.extend({
  "idempotency-key": z
    .string()
    .min(1)
    .max(255)
    .optional()
    .describe("Makes a repeat of this request return the same job."),
});

export const resultQuery = z.strictObject({
  format: z
    .enum([...FORMATS, "geojson"])
    .default("csv")
    .describe("`geojson` is for a job with one origin."),
  offset: numeric(z.int().min(0)).default(0).describe("Origins to skip."),
  limit: numeric(z.int().min(1)).optional().describe("The most origins to send."),
  measures: listOf(measure).optional().describe("All of the job's when absent."),
  ...fileOptions,
});
