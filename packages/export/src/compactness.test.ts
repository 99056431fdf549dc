import { expect, test } from "vitest";
import { bytesOf, ids, sample } from "./source.fixture.js";

const SIZE = 600;
const noise = (row, column) =>
  Math.imul((row * SIZE + column) ** 2 % 1_000_003, 2_654_435_761) >>> 19;

test.each([
  ["13 bits of noise", noise, 2.2],
  ["whole minutes", (row, column) => 60 * (noise(row, column) % 120), 2.2],
  ["counts of transfers", (row, column) => noise(row, column) % 4, 0.7],
  ["few journeys", (row, column) => (Math.abs(row - column) < 9 ? noise(row, column) : null), 0.4],
])("%s take few bytes a cell", async (_, value, most) => {
  const cell = (_layer, row, column) => value(row, column);
  const source = sample({ origins: ids(SIZE), destinations: ids(SIZE), cell });
  for (const format of ["parquet", "omx"] as const) {
    expect((await bytesOf(source, { format })).length / SIZE ** 2, format).toBeLessThan(most);
  }
});
