import { readFileSync } from "node:fs";
import { gunzipSync } from "node:zlib";
import { dataPath, expectedMatrix } from "@aten-transit/testing";
import { describe, expect, it } from "vitest";
import { expand, inspectGraph, shortestPath, travelTimeMatrix, WAIT_MODES } from "./index.js";
import { computeMatrix, planMatrix } from "./matrix/matrix.js";
import { fillByDijkstra } from "./matrix/rows.js";

function read(name) {
  const isPacked = name.startsWith("city");
  const bytes = readFileSync(dataPath("networks", `${name}.json${isPacked ? ".gz" : ""}`));
  return JSON.parse(isPacked ? gunzipSync(bytes) : bytes);
}

const countDifferences = (a, b) => a.filter((cell, at) => cell !== b[at]).length;

describe("every expected cell", () => {
  const metros = ["beijing", "taipei"].flatMap((name) => WAIT_MODES.map((wait) => [name, wait]));
  it.each([...metros, ["city-2000", "all"], ["city-10000", "all"]])("%s, wait %s", (name, wait) => {
    const { origins, destinations, seconds } = expectedMatrix(name, wait);
    expect(seconds.length).toBe(origins.length * destinations.length);
    expect(seconds.length).toBeGreaterThan(10_000);
    const graph = expand(read(name), { wait });
    const pairs = { origins, destinations };
    expect(countDifferences(seconds, travelTimeMatrix(graph, pairs).seconds)).toBe(0);
    const searched = computeMatrix(planMatrix(graph, pairs), fillByDijkstra);
    expect(countDifferences(seconds, searched.seconds)).toBe(0);
  });
});

describe("Beijing", () => {
  it("expands to at most 680 nodes without waits", () => {
    const { graph } = inspectGraph(expand(read("beijing"), { wait: "none" }));
    expect(graph.nodes).toBeLessThanOrEqual(680);
  });

  it("goes from Beitucheng to Guomao without a change", () => {
    const journey = shortestPath(expand(read("beijing")), "北土城", "国贸");
    expect(journey).toMatchObject({ seconds: 1654, transfers: 0 });
  });
});
