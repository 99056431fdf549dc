import type { MatrixJob } from "@aten-transit/client";
import { type Measure, UNREACHABLE } from "@aten-transit/core";
import { aten } from "../api/client.js";
import { type Scale, scaleFor } from "../scale.js";

/** A matrix with a longer side than this is sampled, because a screen could not show it. */
const LONGEST_SIDE = 1000;
const SAMPLED_SIDE = 200;
const REQUESTS_AT_ONCE = 4;

/** The cells of a result that the heat map shows, row-major. */
export interface Grid {
  measure: Measure;
  origins: string[];
  destinations: string[];
  cells: Uint32Array;
  scale: Scale;
}

export async function fetchGrid(
  job: MatrixJob,
  measure: Measure,
  signal: AbortSignal,
): Promise<Grid> {
  const isWhole = Math.max(job.rows, job.columns) <= LONGEST_SIDE;
  const columns = spread(job.columns, isWhole ? job.columns : SAMPLED_SIDE);
  const read = async (offset: number): Promise<Omit<Grid, "scale" | "measure">> => {
    const limit = isWhole ? job.rows : 1;
    const rows = await aten.matrices.result(job.id, { measures: [measure], offset, limit, signal });
    const values = rows[measure] ?? [];
    return {
      origins: rows.origins,
      destinations: columns.map((column) => rows.destinations[column]),
      cells: Uint32Array.from(values.flatMap((row) => columns.map((at) => row[at] ?? UNREACHABLE))),
    };
  };

  const offsets = isWhole ? [0] : spread(job.rows, SAMPLED_SIDE);
  const pieces: Awaited<ReturnType<typeof read>>[] = [];
  while (offsets.length > 0) {
    pieces.push(...(await Promise.all(offsets.splice(0, REQUESTS_AT_ONCE).map(read))));
  }
  const cells = new Uint32Array(pieces.length * pieces[0].cells.length);
  for (const [at, piece] of pieces.entries()) cells.set(piece.cells, at * piece.cells.length);
  return {
    measure,
    origins: pieces.flatMap((piece) => piece.origins),
    destinations: pieces[0].destinations,
    cells,
    scale: scaleFor(cells, measure === "transfers" ? "count" : "time"),
  };
}

/** Up to `most` indices below `count`, evenly spaced. */
export function spread(count: number, most: number): number[] {
  const length = Math.min(count, most);
  return Array.from({ length }, (_, index) => Math.floor(((index + 0.5) * count) / length));
}
