/** The kernel computes this many origins at once, so a tile of any other multiple wastes work. */
const KERNEL_ROWS = 64;

/** How many origins go in a tile that should hold about `cells` cells. */
export function rowsPerTile(cellsPerRow: number, cells: number): number {
  return KERNEL_ROWS * Math.max(1, Math.floor(cells / Math.max(1, cellsPerRow) / KERNEL_ROWS));
}
