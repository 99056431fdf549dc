import * as z from "zod";
import type { Routes } from "../context.js";
import { importQuery } from "../schemas/requests.js";
import { upload } from "../schemas/responses.js";
import { uploadRoutes } from "./uploads.js";

const count = z.uint32();
const warnings = z.array(z.string());
const reading = { fileName: true, encoding: true, decimalMark: true } as const;

export const placeRoutes: Routes = uploadRoutes({
  of: (service) => service.uploads("places"),
  path: "places",
  one: "Places",
  many: "Places",
  summary: "Upload places",
  file: "CSV, a workbook or GeoJSON, gzipped or not.",
  query: importQuery.pick(reading),
  record: upload
    .extend({
      places: count,
      columns: z
        .array(z.string())
        .describe("Those that hold numbers, and so can be opportunities."),
      warnings,
    })
    .meta({ id: "PlacesSummary" }),
});

export const streetRoutes: Routes = uploadRoutes({
  of: (service) => service.uploads("streets"),
  path: "streets",
  one: "Streets",
  many: "Streets",
  summary: "Upload streets",
  file: "An OpenStreetMap extract (.osm.pbf).",
  query: importQuery.pick({ fileName: true }),
  record: upload
    .extend({ attribution: z.string().describe("To be shown with what is computed from them.") })
    .meta({ id: "StreetsSummary" }),
});

export const accessRoutes: Routes = uploadRoutes({
  of: (service) => service.uploads("access"),
  path: "access",
  one: "AccessTable",
  many: "AccessTables",
  summary: "Upload the walks between places and stations",
  file: "A table of place, station and seconds, as CSV or a workbook.",
  query: importQuery.pick({ ...reading, timeUnit: true, clockFormat: true }),
  record: upload.extend({ walks: count, warnings }).meta({ id: "AccessTableSummary" }),
});
