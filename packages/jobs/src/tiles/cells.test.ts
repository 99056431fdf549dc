import { UNREACHABLE } from "@aten-transit/core";
import { expect, it } from "vitest";
import { decodeCells, encodeTile } from "./cells.js";

it.each([
  [[0, 65_534, 7], 2],
  [[UNREACHABLE, 1, UNREACHABLE, 2, UNREACHABLE], 2],
  [[1, 2, UNREACHABLE], 2],
  [[UNREACHABLE, 65_535, 0], 4],
])("stores %j in %i bytes a cell, and reads it back from any offset", (cells, width) => {
  const bytes = encodeTile([Uint32Array.from(cells)]);
  expect(bytes).toHaveLength(cells.length * width);
  expect([...decodeCells(bytes, width)]).toEqual(cells);
  expect([...decodeCells(Uint8Array.of(0, ...bytes).subarray(1), width)]).toEqual(cells);
});
