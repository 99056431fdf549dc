import type { Accessibility } from "@aten-transit/core";
import { MAX_SECONDS } from "@aten-transit/core/options";
import { DECAYS } from "@aten-transit/core/places";
import { ACCESSIBILITY_FORMATS, encodeAccessibility } from "@aten-transit/export";
import type { DocumentOf } from "@aten-transit/jobs";
import * as z from "zod";
import { etagOf } from "../conditions.js";
import type { Routes } from "../context.js";
import { fileHeaders } from "../downloads.js";
import { matrixBody } from "../schemas/requests.js";
import { anyJob, file, GEOJSON_TYPE } from "../schemas/responses.js";
import { jobRoutes, type ResultRoute } from "./jobs.js";
import { answerIfHeld } from "./results.js";

/** Each opportunity with each cutoff is one more pass over the matrix. */
const MOST_LISTED = 20;

const seconds = z.int().min(1).max(MAX_SECONDS);

const body = matrixBody.omit({ measures: true, by: true }).extend({
  opportunities: z
    .array(z.string().max(200))
    .max(MOST_LISTED)
    .optional()
    .describe("Columns of the destination places. Without any, each destination counts as one."),
  within: z.array(seconds).min(1).max(MOST_LISTED).describe("The cutoffs, in seconds."),
  decay: z.enum(DECAYS).optional().describe("`step` when absent."),
  decayWidth: seconds.optional().describe("For `linear` and `logistic`. 600 when absent."),
});

const values = z.array(z.number()).optional();

const document = z
  .object({
    attribution: z.string().optional(),
    origins: z.array(z.string()),
    scores: z.array(
      z.object({
        opportunity: z.string(),
        cutoffSeconds: seconds,
        accessibility: values.describe("For each origin. With a scenario, the next three instead."),
        before: values,
        after: values,
        change: values,
      }),
    ),
  })
  .meta({ id: "Accessibility" });

const query = z.strictObject({ format: z.enum(ACCESSIBILITY_FORMATS).default("json") });

const result: ResultRoute<"accessibility"> = {
  job: anyJob,
  query,
  response: {
    200: {
      description: "What each origin can reach.",
      content: {
        "application/json": { schema: document },
        "text/csv": { schema: file },
        [GEOJSON_TYPE]: { schema: file },
      },
    },
  },
  async send(asked) {
    const { context, jobs, job, name, request, reply } = asked;
    const { format } = request.query as z.output<typeof query>;
    const etag = etagOf(job.id, { format }, "weak");
    if (answerIfHeld(asked, etag)) return;
    await context.downloads.send(reply, async () => {
      const { result, before, ...map } = await jobs.document(job);
      const options = { ...map, format, before: before && revived(before) };
      return {
        chunks: encodeAccessibility(revived(result), options),
        headers: fileHeaders(name, format, etag),
      };
    });
  },
};

function revived({ origins, scores }: DocumentOf<"accessibility">["result"]): Accessibility {
  return {
    origins,
    scores: scores.map((score) => ({
      ...score,
      accessibility: Float64Array.from(score.accessibility),
    })),
  };
}

export const accessibilityRoutes: Routes = jobRoutes({
  kind: "accessibility",
  path: "accessibility",
  one: "Accessibility",
  many: "Accessibility",
  summary: "Submit a job that counts the opportunities in reach of each origin",
  body,
  result,
});
