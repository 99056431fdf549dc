import { readFileSync } from "node:fs";
import { expand, travelTimeMatrix } from "@aten-transit/core";
import { dataPath } from "@aten-transit/testing";
import { expect, test } from "vitest";
import { loadNetwork } from "../../load.js";

// The published means leave out pathways, generated walks and rules that name routes or trips.
test.each([
  ["nyc-subway", "2026-06-03", () => {}],
  ["caltrain", "2023-10-04", () => {}],
  ["bart", "2023-04-12", (timetable) => delete timetable.rules],
  ["wmata-rail", "2026-05-06", ({ platforms }) => platforms.map((one) => delete one.walks)],
])("the means of %s are those of an independent search", async (feed, date, simplify) => {
  const options = { date, timetable: true, walkRadiusMetres: 0 };
  const network = await loadNetwork(dataPath("gtfs", `${feed}.zip`), options);
  simplify(network.timetable);
  const { origins, mean } = travelTimeMatrix(expand(network), {
    depart: "10:00-14:00",
    measures: ["mean"],
  });
  const places = new Map(origins.map((id, at) => [id, at]));
  const rows = readFileSync(dataPath("gtfs", "timetable-means", `${feed}.csv`), "utf8")
    .trim()
    .split(/\r?\n/)
    .slice(1);
  const wrong = rows
    .map((row) => row.split(","))
    .map(([from, to, expected]) => [
      from,
      to,
      Number(expected),
      mean[places.get(from) * origins.length + places.get(to)],
    ])
    .filter(([, , expected, found]) => !(Math.abs(found - expected) <= 1));
  expect(rows.length).toBeGreaterThan(100);
  expect(wrong.slice(0, 5), `${wrong.length} of ${rows.length}`).toEqual([]);
});
