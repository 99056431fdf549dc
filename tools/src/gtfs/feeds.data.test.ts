import {
  expand,
  findStation,
  shortestPath,
  travelTimeMatrix,
  UNREACHABLE,
} from "@aten-transit/core";
import { loadNetwork } from "@aten-transit/loader";
import { dataPath } from "@aten-transit/testing";
import { expect, it } from "vitest";
import { timetableError } from "./timetable-error.js";

const load = (feed, options) => loadNetwork(dataPath("gtfs", `${feed}.zip`), options);

it.each([
  // Staten Island is cut off, Berlin has pieces of other regions, and the sample a one-way bus.
  ["nyc-subway", { date: "2026-06-03" }, 496, 0.9],
  ["bart", { date: "2023-04-12" }, 50, 1],
  ["wmata-rail", { date: "2026-05-06" }, 98, 1],
  ["caltrain", { date: "2023-10-04" }, 29, 1],
  ["berlin-vbb-us-bahn", { date: "2019-02-13", window: "12:00-13:00" }, 374, 0.7],
  ["paris-metro", { date: "2019-03-13" }, 302, 1],
  ["sao-paulo", { date: "2019-05-15" }, 168, 1],
  ["madrid-metro", { date: "2025-06-04" }, 230, 1],
  ["buenos-aires-subte", { date: "2019-05-15" }, 108, 0.95],
  ["spec-sample", { date: "2007-06-05", modes: ["bus"] }, 8, 0.75],
])("imports %s", async (feed, options, stations, leastShareJoined) => {
  const network = await load(feed, options);
  expect(network.stations).toHaveLength(stations);
  const { seconds } = travelTimeMatrix(expand(network));
  const joined = seconds.filter((cell) => cell !== UNREACHABLE).length;
  expect(joined / seconds.length).toBeGreaterThanOrEqual(leastShareJoined);
});

it.each([
  ["nyc-subway", 0.031],
  ["bart", 0.0352],
  ["wmata-rail", 0.0374],
  ["caltrain", 0.035],
])("models %s close to its timetable", async (feed, mostError) => {
  const { pairs, missed, error } = await timetableError(feed);
  expect(pairs).toBeGreaterThan(400);
  expect(missed).toBe(0);
  expect(error).toBeLessThan(mostError);
});

it("rides Madrid's circular line between any two of its stations without a change", async () => {
  const network = await load("madrid-metro", { date: "2025-06-04" });
  const sections = network.sections.filter(({ line }) => line === "12");
  const ring = [...new Set(sections.map(({ from }) => from))];
  const options = { origins: ring, destinations: ring, measures: ["transfers"] };
  const { transfers, seconds } = travelTimeMatrix(expand(network, { wait: "none" }), options);
  expect(ring).toHaveLength(28);
  expect(Math.max(...transfers)).toBe(0);
  const lap = sections.reduce((sum, { seconds }) => sum + seconds, 0) / 2;
  expect(Math.max(...seconds)).toBeLessThan(0.55 * lap);
});

it("names New York's trains as riders know them, and finds a station by its platform", async () => {
  const network = await load("nyc-subway", { date: "2026-06-03", window: "10:00-14:00" });
  expect(findStation(network, "127N").name).toBe("Times Sq-42 St");
  const { legs } = shortestPath(expand(network), "120", "137");
  expect(legs.filter(({ type }) => type === "ride")).toMatchObject([{ lineName: "2/3" }]);
});
