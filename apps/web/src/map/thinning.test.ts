import { Random } from "@aten-transit/testing";
import { expect, test } from "vitest";
import { thinOut } from "./thinning.js";

test.each([0, 0.003, 0.05, 2])("keeps what comparing every pair keeps, at a gap of %d", (gap) => {
  const random = new Random(1);
  const points = Array.from({ length: 800 }, () => ({
    x: random.fraction(),
    y: random.fraction(),
  }));
  const order = [...points.keys()].reverse();
  const kept = [];
  for (const station of order) {
    const { x, y } = points[station];
    if (kept.every((other) => Math.hypot(points[other].x - x, points[other].y - y) >= gap)) {
      kept.push(station);
    }
  }
  expect(thinOut(order, points, gap)).toEqual(kept);
});
