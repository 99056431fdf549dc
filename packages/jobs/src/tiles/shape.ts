import type { Shape } from "../storage/records.js";

export function tileCount({ rows, rowsPerTile }: Shape): number {
  return Math.ceil(rows / rowsPerTile);
}

export function rowsOfTile({ rows, rowsPerTile }: Shape, tile: number): number {
  return Math.min(rowsPerTile, rows - tile * rowsPerTile);
}

export function cellsOfTile(job: Shape, tile: number): number {
  return rowsOfTile(job, tile) * job.columns * job.measures.length;
}

/** Whether the job's tiles are combined into one document when it ends. */
export function isDocument({ tileBytes }: Shape): boolean {
  return tileBytes !== undefined;
}

/** The most that a tile can take. */
export function worstTileBytes(job: Shape, tile: number): number {
  return job.tileBytes ?? cellsOfTile(job, tile) * Uint32Array.BYTES_PER_ELEMENT;
}
