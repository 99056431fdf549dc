import { gridCity, randomNetwork } from "@aten-transit/testing";
import { expect, test } from "vitest";
import { drawingOf } from "./drawing.js";
import { distance } from "./geometry.js";

const draw = (network) =>
  drawingOf(
    network,
    network.lines.map(() => ["#000000"]),
  );

/** Each of `lines` is a string of one-letter stations. */
const networkOf = (lines, places = {}) => ({
  formatVersion: 1,
  stations: [...new Set(lines.join(""))].map((id) => ({ id, ...places[id] })),
  lines: lines.map((id) => ({ id })),
  sections: lines.flatMap((line) =>
    [...line.slice(1)].map((to, at) => ({ line, direction: "on", from: line[at], to, seconds: 1 })),
  ),
});

const withoutPlaces = (network, isKept = () => false) => ({
  ...network,
  stations: network.stations.map((station, at) => (isKept(at) ? station : { id: station.id })),
});

test("gives every station of an awkward network a place of its own", () => {
  for (let seed = 0; seed < 200; seed++) {
    const { points } = draw(withoutPlaces(randomNetwork(seed)));
    points.forEach((point, at) => {
      expect(Math.min(point.x, point.y), `seed ${seed}`).toBeGreaterThanOrEqual(0);
      expect(Math.max(point.x, point.y), `seed ${seed}`).toBeLessThanOrEqual(1);
      const gaps = points.slice(0, at).map((other) => distance(point, other));
      expect(Math.min(...gaps), `seed ${seed}`).toBeGreaterThan(0.005);
    });
  }
});

test("straightens a line and rounds a ring", () => {
  const line = draw(networkOf(["ABCDEFGH"]));
  expect(distance(line.points[0], line.points[7]) / line.spacing).toBeCloseTo(7, 0);
  const ring = draw(networkOf(["ABCDEFGHIJKLA"]));
  for (const point of ring.points) expect(distance(point, { x: 0.5, y: 0.5 })).toBeCloseTo(0.5, 1);
});

test("puts the stations that lack coordinates near where they belong", () => {
  const city = gridCity({ stations: 400, seed: 3 });
  const truth = draw(city);
  const { points, placedAutomatically } = draw(withoutPlaces(city, (at) => at % 5 !== 2));
  expect(placedAutomatically).toBe(80);
  const errors = points.flatMap((point, at) =>
    at % 5 === 2 ? distance(point, truth.points[at]) : [],
  );
  expect(errors.sort((a, b) => a - b)[40]).toBeLessThan(truth.spacing);
});

test.each([
  ["across the date line", [179.99, 180, -179.99].map((lon) => ({ lat: -17, lon }))],
  ["with 0, 0 for an unknown place", [8, 0, 8.02].map((lon) => ({ lat: lon && 50, lon }))],
  ["with one place for all", [1, 2, 3].map(() => ({ x: 5, y: 5 }))],
])("keeps a line whole %s", (_, [A, B, C]) => {
  const { points } = draw(networkOf(["ABC"], { A, B, C }));
  expect(distance(points[0], points[1]) / distance(points[0], points[2])).toBeCloseTo(0.5, 1);
});

test("draws an express along the local track, unless that is a long way round", () => {
  const places = (y) => ({ A: { x: 0, y: 0 }, B: { x: 5, y }, C: { x: 10, y: 0 } });
  const beside = draw(networkOf(["ABC", "CA"], places(1)));
  expect(beside.tracks.map(({ stripes }) => stripes[0].lines)).toEqual([
    [0, 1],
    [0, 1],
  ]);
  expect([...beside.detours.values()]).toEqual([[0, 1, 2]]);
  expect(draw(networkOf(["ABC", "CA"], places(6))).tracks).toHaveLength(3);
});
