import type { Network } from "@aten-transit/core";
import { bruteForce, cases, gridCity, randomNetwork } from "@aten-transit/testing";
import { expect, test } from "vitest";
import { type Comparison, compareMethods, createMethod } from "../index.js";
import { drawPairs, drawStations } from "./sampling.js";

const city = gridCity({ stations: 120, seed: 3 });
const untimed = ({ methods }: Comparison) => methods.map(({ runTime: _, ...rest }) => rest);

test.each([1, 2, 3, 4, 5, 6, 7, 8])(
  "wrong pairs on network %i match a count by brute force",
  (seed) => {
    const network = randomNetwork(seed);
    const ids = network.stations.map(({ id }) => id);
    const truths = bruteForce(network, { wait: "all" }).flat();
    const comparison = compareMethods(network, { wait: "all" });
    expect(comparison).toMatchObject({ pairsChecked: ids.length ** 2, sampled: false });

    for (const report of comparison.methods) {
      const method = createMethod(report.name, network, { wait: "all" });
      const errors = ids
        .flatMap((from) => ids.map((to) => method.route(from, to).seconds))
        .map((seconds, pair) => (seconds ?? Infinity) - (truths[pair]?.seconds ?? Infinity) || 0);
      expect(report).toMatchObject({
        tooShort: errors.filter((error) => error < 0).length,
        tooLong: errors.filter((error) => error > 0).length,
        worstErrorSeconds: Math.max(...errors.filter(Number.isFinite).map(Math.abs)),
      });
      const { found, exact } = report.worst ?? {};
      const shownError = Math.abs((found?.seconds ?? Infinity) - (exact?.seconds ?? Infinity)) || 0;
      expect(shownError).toBe(Math.max(...errors.map(Math.abs)));
    }
  },
);

test("the worst pair comes with both journeys", () => {
  const [{ network }] = cases.filter(({ name }) => name === "greedy-trap");
  const [method1, method2] = compareMethods(network).methods;
  expect(method1.worst).toMatchObject({
    from: "A",
    to: "E",
    found: { seconds: 585, transfers: 2 },
    exact: { seconds: 425, transfers: 1 },
  });
  expect(method2.worst).toBeNull();
});

test("the groups are the paper's, and sum the seeded pairs", () => {
  const pairs = drawPairs(city.stations.length, 250, 5);
  const truth = bruteForce(city, { wait: "none" });
  const method = createMethod("aten", city);
  const ids = city.stations.map(({ id }) => id);
  const sums = (value: (from: number, to: number) => number) =>
    [50, 100, 150, 200, 250].map((size) => [
      size,
      pairs.slice(0, size).reduce((sum, [from, to]) => sum + value(from, to), 0),
    ]);
  const aten = compareMethods(city, { seed: 5 }).methods[4];
  expect(aten.travelTime.map(Object.values)).toEqual(
    sums((from, to) => truth[from][to]?.seconds ?? 0),
  );
  expect(aten.visited.map(Object.values)).toEqual(
    sums((from, to) => method.route(ids[from], ids[to]).visited),
  );
  expect(aten.runTime.map(({ pairs }) => pairs)).toEqual([30, 60, 90, 120, 150]);
});

test("a seed gives the same results again, and another seed others", () => {
  const [first, again, other] = [1, 1, 2].map((seed) => untimed(compareMethods(city, { seed })));
  expect(again).toEqual(first);
  expect(other[0].travelTime).not.toEqual(first[0].travelTime);
});

test("a big network is checked from a sample of origins", () => {
  const size = city.stations.length;
  const { methods, ...comparison } = compareMethods(city, { maxPairs: 10.5 * size });
  expect(comparison).toMatchObject({ pairsChecked: 10 * size, sampled: true });
  expect(methods[0].tooLong).toBeGreaterThan(0);
  expect(methods[4]).toMatchObject({ tooShort: 0, tooLong: 0 });
  expect(new Set(drawStations(20, 19, 1)).size).toBe(19);
});

test("pairs without a journey add to nobody's travel time", () => {
  const network: Network = {
    formatVersion: 1,
    stations: [{ id: "A" }, { id: "B" }],
    lines: [{ id: "1" }],
    sections: [{ line: "1", direction: "up", from: "A", to: "B", seconds: 7 }],
  };
  const backwards = drawPairs(2, 250, 1).filter(([origin]) => origin === 1).length;
  const { methods, pairsWithoutJourney } = compareMethods(network);
  expect(pairsWithoutJourney).toBe(backwards);
  for (const { travelTime } of methods) expect(travelTime[4].seconds).toBe(7 * (250 - backwards));
});

test("bad input is refused", () => {
  const lonely: Network = { formatVersion: 1, stations: [{ id: "A" }], lines: [], sections: [] };
  expect(() => compareMethods(lonely)).toThrow(/at least two stations/);
  expect(() => compareMethods(city, { seed: 1.5 })).toThrow(/seed must be a whole number/);
  expect(() => compareMethods(city, { maxPairs: 0 })).toThrow(/maxPairs must be/);
});
