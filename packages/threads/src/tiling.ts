import { ROWS_PER_SWEEP } from "@aten-transit/core/blocks";

/** How many origins go in a tile that should hold about `cells` cells: whole sweeps of the kernel. */
export function rowsPerTile(cellsPerRow: number, cells: number): number {
  return (
    ROWS_PER_SWEEP * Math.max(1, Math.floor(cells / Math.max(1, cellsPerRow) / ROWS_PER_SWEEP))
  );
}
