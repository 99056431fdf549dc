import { expect, test } from "vitest";
import { project } from "../layout/coordinates.js";
import { shapesOf, zoneAt } from "./shapes.js";

const projection = { meridian: 0, left: 0, top: 0, size: 1 };
const square = (from, to) => [from, to, to, from].map((lon, at) => [lon, at < 2 ? from : to]);

test("a point finds its zone among holes, parts, dots and features with no geometry", () => {
  const geometries = [
    null,
    { type: "Polygon", coordinates: [square(0, 9), square(3, 6)] },
    { type: "MultiPolygon", coordinates: [[square(4, 5)], [square(20, 22)]] },
    {
      type: "GeometryCollection",
      geometries: [{ type: "Polygon", coordinates: [square(12, 14)] }],
    },
    { type: "Point", coordinates: [30, 0, 120] },
    { type: "Point", coordinates: [31, 0] },
  ];
  const shapes = shapesOf(
    geometries.map((geometry) => ({ geometry, properties: {} })),
    projection,
  );
  const at = (lon, lat = lon) => zoneAt(shapes, project(projection, { lat, lon }));
  expect([at(1), at(3.5), at(4.5), at(21), at(13), at(17)]).toEqual([
    1,
    undefined,
    2,
    2,
    3,
    undefined,
  ]);
  expect([at(30.45, 0), at(30.55, 0), at(32, 0)]).toEqual([4, 5, undefined]);
});
