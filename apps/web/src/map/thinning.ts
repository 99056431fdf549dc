import type { Point } from "../layout/geometry.js";

/**
 * The stations, taken in order, that are at least `gap` from every one taken before. It works on
 * the whole drawing, so that panning does not change which are shown.
 */
export function thinOut(order: readonly number[], points: readonly Point[], gap: number): number[] {
  if (gap <= 0) return [...order];
  const cells = new Map<number, Point[]>();
  const stride = Math.ceil(1 / gap) + 3;
  return order.filter((station) => {
    const point = points[station];
    const cell = Math.floor(point.y / gap) * stride + Math.floor(point.x / gap);
    const isNear = ({ x, y }: Point): boolean => Math.hypot(x - point.x, y - point.y) < gap;
    for (const row of [cell - stride, cell, cell + stride]) {
      for (let near = row - 1; near <= row + 1; near++) {
        if (cells.get(near)?.some(isNear)) return false;
      }
    }
    cells.set(cell, [...(cells.get(cell) ?? []), point]);
    return true;
  });
}
