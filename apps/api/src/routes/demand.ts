import { CLOSURE_KINDS } from "@aten-transit/core/demand";
import { assignmentFiles, rankingCsv } from "@aten-transit/export";
import * as z from "zod";
import { etagOf } from "../conditions.js";
import type { Routes } from "../context.js";
import { fileHeaders } from "../downloads.js";
import { HttpError } from "../problems.js";
import { assignment, closureHarm, demandOptions } from "../schemas/demand.js";
import { flag } from "../schemas/parameters.js";
import { importQuery, matrixBody } from "../schemas/requests.js";
import { anyJob, file, GEOJSON_TYPE, upload } from "../schemas/responses.js";
import { jobRoutes, type ResultRoute } from "./jobs.js";
import { answerIfHeld, documentResult } from "./results.js";
import { uploadRoutes } from "./uploads.js";

export const demandRoutes: Routes = uploadRoutes({
  of: (service) => service.uploads("demand"),
  path: "demand",
  one: "Demand",
  many: "Demand",
  summary: "Upload riders for each pair. Its rows are checked by each request that names it",
  file: "A long or square table, as CSV or a workbook; or OMX.",
  query: importQuery.pick({ fileName: true, encoding: true, decimalMark: true }).extend({
    transpose: flag.optional().describe("A square table has its destinations down the side."),
    sheet: z.string().optional().describe("The sheet of a workbook, or the matrix in OMX."),
    riders: z.string().optional().describe("The heading over the riders in a long table."),
  }),
  record: upload.extend({ bytes: z.uint32() }).meta({ id: "DemandSummary" }),
});

const body = matrixBody
  .pick({
    networkId: true,
    scenario: true,
    wait: true,
    transferPenalty: true,
    minTransfer: true,
    maxTime: true,
  })
  .extend(demandOptions);

const loadsQuery = z
  .strictObject({
    format: z
      .enum(["json", "csv", "geojson"])
      .default("json")
      .describe("`geojson` maps the sections."),
    table: z
      .enum(["sections", "transfers", "stations", "lines", "walks", "totals"])
      .optional()
      .describe("For csv. `sections` when absent."),
  })
  .refine(({ format, table }) => format === "csv" || table === undefined, {
    path: ["table"],
    message: "is for format=csv",
  });

const loads: ResultRoute<"assignment"> = {
  job: anyJob,
  query: loadsQuery,
  response: {
    200: {
      description: "The loads.",
      content: {
        "application/json": { schema: assignment },
        "text/csv": { schema: file },
        [GEOJSON_TYPE]: { schema: file },
      },
    },
  },
  async send(asked) {
    const { context, jobs, job, name, request, reply } = asked;
    const { format, table = "sections" } = request.query as z.output<typeof loadsQuery>;
    const etag = etagOf(job.id, { format, table }, "weak");
    if (answerIfHeld(asked, etag)) return;
    await context.downloads.send(reply, async () => {
      const document = await jobs.document(job);
      const text =
        format === "json"
          ? JSON.stringify(document.assignment)
          : assignmentFiles(document.assignment, document.network)[`${table}.${format}`];
      if (text === undefined) {
        throw new HttpError("invalid_request", "No section of this network has coordinates.");
      }
      const headers = fileHeaders(format === "json" ? name : `${name}-${table}`, format, etag);
      return { chunks: [Buffer.from(text)], headers };
    });
  },
};

export const assignmentRoutes: Routes = jobRoutes({
  kind: "assignment",
  path: "assignments",
  one: "Assignment",
  many: "Assignments",
  summary: "Submit a job that puts demand on its journeys, and adds up the loads",
  body,
  result: loads,
});

export const rankingRoutes: Routes = jobRoutes({
  kind: "ranking",
  path: "rankings",
  one: "Ranking",
  many: "Rankings",
  summary: "Submit a job that ranks every closure by its harm",
  body: body.extend({ close: z.enum(CLOSURE_KINDS).describe("What is closed, one at a time.") }),
  result: documentResult<"ranking">(z.array(closureHarm), {
    encode: (rows) => [Buffer.from(rankingCsv(rows))],
  }),
});
