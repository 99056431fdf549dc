import { readdirSync, readFileSync } from "node:fs";
import { expand, shortestPath, travelTimeMatrix } from "@aten-transit/core";
import { dataPath } from "@aten-transit/testing";
import { expect, test } from "vitest";
import { networkOf } from "../inputs.fixture.js";
import { loadNetwork } from "../load.js";

const MINUTES = { timeUnit: "minutes" };

test.each([
  ["london-tubemaps", MINUTES, 302, 13, "High Barnet", "Charing Cross", 2040, 0],
  ["london-tfl", {}, 274, 12, "Edgware", "Morden", 3863, 0],
  ["london-xlsx", MINUTES, 270, 11, "High Barnet", "Camden Town", 1500, 0],
  ["shanghai-edges", MINUTES, 416, 20, "莘庄", "陆家嘴", 2280, 1],
  ["guangzhou", {}, 66, 3, "Tiyu Xilu", "广州东站", 300, 0],
  ["seoul-official", {}, 240, 8, "성수", "신답", 270, 0],
  ["delhi", { speed: 36 }, 260, 13, "Rajiv Chowk", "Kashmere Gate", 400, 0],
  ["singapore", { speed: 45 }, 134, 6, "Jurong East", "HarbourFront", 1338, 1],
  ["tokyo", { sectionTime: 120 }, 143, 9, "Honancho", "Shinjuku", 600, 0],
])(
  "%s loads as it is, with %j",
  async (name, options, stations, lines, from, to, seconds, transfers) => {
    const network = await loadNetwork(dataPath("tables", name), options);
    expect([network.stations.length, network.lines.length]).toEqual([stations, lines]);
    expect(shortestPath(expand(network), from, to)).toMatchObject({ seconds, transfers });
  },
);

test("London's rows give the same matrix in reverse order, and the other way round", async () => {
  const folder = dataPath("tables", "london-tubemaps");
  const files = Object.fromEntries(
    readdirSync(folder).map((name) => [name, readFileSync(`${folder}/${name}`, "utf8")]),
  );
  const [header, ...rows] = files["london.connections.csv"].trim().split(/\r?\n/);
  const matrixOf = async (written) => {
    const connections = [header, ...written].join("\n");
    const network = await networkOf({ ...files, "london.connections.csv": connections }, MINUTES);
    return Buffer.from(travelTimeMatrix(expand(network)).seconds.buffer);
  };
  const matrix = await matrixOf(rows);
  expect(matrix.equals(await matrixOf(rows.toReversed()))).toBe(true);
  const turned = rows.map((row, index) => (index % 3 ? row : row.replace(/^(\d+),(\d+)/, "$2,$1")));
  expect(matrix.equals(await matrixOf(turned))).toBe(true);
});
