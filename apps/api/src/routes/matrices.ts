import type { Routes } from "../context.js";
import { matrixBody } from "../schemas/requests.js";
import { jobRoutes } from "./jobs.js";
import { matrixResult } from "./results.js";

export const matrixRoutes: Routes = jobRoutes({
  kind: "matrix",
  path: "matrices",
  one: "Matrix",
  many: "Matrices",
  summary: "Submit a matrix job",
  body: matrixBody,
  result: matrixResult(),
});
