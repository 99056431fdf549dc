import { execFileSync } from "node:child_process";
import { gridCity } from "@aten-transit/testing";
import { expect, test } from "vitest";
import { compareMethods, drawCharts } from "../index.js";

const READ_SVG = `
import json, sys, xml.etree.ElementTree as tree
root = tree.parse(sys.stdin.buffer).getroot()
print(json.dumps({
    "texts": [node.text for node in root.findall("{*}text")],
    "heights": [float(node.get("height")) for node in root.findall("{*}rect")],
}))
`;

/** Through a real XML parser. */
function readSvg(svg: string): { texts: string[]; heights: number[] } {
  return JSON.parse(String(execFileSync("/usr/bin/python3", ["-c", READ_SVG], { input: svg })));
}

const network = { ...gridCity({ stations: 120, seed: 3 }), name: '<b>R&D</b> "北京"\u0007' };
const comparison = compareMethods(network);
const charts = new Map(drawCharts(comparison).map(({ fileName, svg }) => [fileName, readSvg(svg)]));

test.each([
  ["travel-time.svg", comparison.methods.map(({ travelTime }) => travelTime[4].seconds)],
  ["graph-size.svg", comparison.methods.map(({ arcs }) => arcs)],
  ["run-time.svg", comparison.methods.map(({ runTime }) => runTime[4].milliseconds)],
  ["objects-visited.svg", comparison.methods.map(({ visited }) => visited[4].objects)],
])("%s draws its last group to scale, and the network's name as typed", (fileName, values) => {
  const { texts = [], heights = [] } = charts.get(fileName) ?? {};
  const bars = heights.slice(-values.length);
  const scale = Math.max(...bars) / Math.max(...values);
  expect(Math.max(...bars)).toBeGreaterThan(100);
  expect(bars).toEqual(values.map((value) => expect.closeTo(value * scale, 0)));
  expect(texts).toContainEqual(expect.stringContaining('<b>R&D</b> "北京"'));
});

test("a network with no sections still gives sound charts", () => {
  const empty = compareMethods({ ...network, sections: [], transfers: [] });
  for (const { svg } of drawCharts(empty)) expect(svg).not.toMatch(/NaN|Infinity|undefined/);
});
