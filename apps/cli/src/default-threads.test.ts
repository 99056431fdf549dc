import { expect, it } from "vitest";
import { defaultThreads } from "./default-threads.js";

it.each([
  [400, 64, 1],
  [4000, 1, 1],
  [4000, 64, 2],
  [10_000, 2, 2],
  [10_000, 64, 4],
  [40_000, 64, 64],
])("gives all pairs of %i stations, on %i cores, %i threads", (stations, cores, threads) => {
  expect(defaultThreads(stations ** 2, cores)).toBe(threads);
});
