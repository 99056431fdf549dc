import type { Impact, Journey } from "@aten-transit/core";
import { FORMATS, formatInfo } from "@aten-transit/export";
import { FAILURE_CODES, JOB_STATUSES } from "@aten-transit/jobs";
import type { ImportReport } from "@aten-transit/loader";
import { networkSchema } from "@aten-transit/loader/schema";
import * as z from "zod";
import { STATUS_OF } from "../problems.js";
import { riderImpact } from "./demand.js";
import { journeyTimes, measure, tripOfRide } from "./timetable.js";

const count = z.uint32();
/** A count of pairs or a sum of seconds, which can pass 32 bits. */
const total = z.int().min(0);
const time = z.string().meta({ format: "date-time" });
const sentences = z.array(z.string());

const nearestTable = z
  .object({
    name: z.string(),
    headings: z.array(z.string()),
    found: z.record(z.string(), count).describe("The roles that have a column, with its number."),
    lacks: z.array(z.string()).describe("The roles that have none. `column` takes them."),
  })
  .describe("Where tables were refused for want of a column: the one that came nearest.");

const problem = z
  .object({
    type: z.string(),
    title: z.string(),
    status: z.uint32(),
    code: z.enum(Object.keys(STATUS_OF)).describe("Stable. New codes may be added."),
    detail: z.string().describe("For people."),
    problems: z
      .array(
        z.object({
          path: z.array(z.union([z.string(), count])),
          message: z.string(),
          table: nearestTable.optional(),
        }),
      )
      .optional()
      .describe("Each fault in the input, and where it is."),
  })
  .meta({ id: "Problem" });

/** The responses that any route may give. */
export const problems = {
  default: {
    description: "An RFC 9457 problem document.",
    content: { "application/problem+json": { schema: problem } },
  },
};

export const noContent = z.undefined().describe("Done.");

export const file = z.string().meta({ format: "binary" });

export const GEOJSON_TYPE = "application/geo+json";

export const matrixFileTypes = Object.fromEntries(
  FORMATS.map((format) => [formatInfo(format).contentType.split(";")[0], { schema: file }]),
);

export function pageOf<T extends z.ZodType>(
  item: T,
): z.ZodObject<{ items: z.ZodArray<T>; nextCursor: z.ZodNullable<z.ZodString> }> {
  const nextCursor = z.string().nullable().describe("Null on the last page.");
  return z.object({ items: z.array(item), nextCursor }).describe("A page, newest first.");
}

/** What is told of any stored file. */
export const upload = z.object({
  id: z.string().describe("A hash of the content."),
  name: z.string().optional(),
  createdAt: time,
});

export const networkSummary = upload
  .extend({ stations: count, lines: count, sections: count })
  .meta({ id: "NetworkSummary" });

const report = z
  .object({
    kind: z.enum(["json", "gtfs", "tables"]),
    summary: z
      .string()
      .optional()
      .describe("GTFS: the date, window and modes taken, and what was left out."),
    read: sentences,
    assumed: sentences,
    dropped: sentences,
    warnings: sentences,
  })
  .meta({ id: "ImportReport" }) satisfies z.ZodType<ImportReport>;

export const importedNetwork = networkSummary.extend({ report });
export const wholeNetwork = importedNetwork.extend({ network: networkSchema });

const leg = z.discriminatedUnion("type", [
  z.object({
    type: z.literal("ride"),
    line: z.string(),
    lineName: z.string().optional(),
    direction: z.string(),
    stations: z.array(z.string()),
    seconds: total,
    stayOnBoard: z.literal(true).optional(),
    ...tripOfRide,
  }),
  z.object({ type: z.literal("walk"), from: z.string(), to: z.string(), seconds: total }),
  z.object({ type: z.literal("wait"), station: z.string(), seconds: total }),
]);

export const journey = z
  .object({
    from: z.string(),
    to: z.string(),
    seconds: total,
    transfers: count,
    ...journeyTimes,
    legs: z.array(leg),
    warnings: sentences.optional().describe("Such as that the question runs past the timetable."),
  })
  .meta({ id: "Journey" }) satisfies z.ZodType<Journey>;

const pairChange = z
  .object({ from: z.string(), to: z.string(), before: count, after: count, change: z.int32() })
  .nullable();

export const impact = z
  .object({
    pairs: total,
    slower: total,
    faster: total,
    cutOff: total,
    connected: total,
    meanChangeSeconds: z.number(),
    worst: pairChange,
    best: pairChange,
    hardestHit: z.array(
      z.object({ station: z.string(), cutOff: total, slower: total, addedSeconds: total }),
    ),
    riders: riderImpact.optional(),
    warnings: sentences.optional().describe("About the scenario, the question or its files."),
  })
  .meta({ id: "Impact" }) satisfies z.ZodType<Impact>;

export const job = z
  .object({
    id: z.string(),
    status: z.enum(JOB_STATUSES),
    progress: z.object({ done: count, total: count }).describe("In origins, or in closures."),
    error: z.string().optional().describe("Why the job failed."),
    errorCode: z.enum(FAILURE_CODES).optional(),
    warnings: sentences.optional().describe("About the question, such as places out of reach."),
    resultUrl: z.string().optional().describe("Present once the job is completed."),
    networkId: z.string(),
    rows: count,
    columns: count,
    measures: z.array(measure),
    createdAt: time,
    expiresAt: time.describe("When the job and its result go. Set anew when the job ends."),
  })
  .meta({ id: "Job" });

/** What a job of any kind has. */
export const anyJob = job
  .omit({ rows: true, columns: true, measures: true })
  .meta({ id: "AnalysisJob" });
