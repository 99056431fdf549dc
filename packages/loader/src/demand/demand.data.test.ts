import { assignDemand, expand } from "@aten-transit/core";
import { dataPath, Random } from "@aten-transit/testing";
import { expect, test } from "vitest";
import { randomDemand } from "../../../core/src/demand/demand.fixture.js";
import { loadDemand, loadNetwork } from "../index.js";
import { expectLoadsOfJourneys, expectRanksOfImpacts } from "./feeds.fixture.js";

const load = (feed, date) => loadNetwork(dataPath("gtfs", `${feed}.zip`), { date });

test("BART's workbook, as published, gives the loads of the CSV", async () => {
  const network = await load("bart", "2023-04-12");
  const loadsOf = async (file, options) =>
    assignDemand(expand(network), await loadDemand(dataPath("demand", file), network, options));
  const codes = dataPath("demand", "station-names.csv");
  const workbook = await loadsOf("Ridership_202301.xlsx", { codes, transpose: true });
  const csv = await loadsOf("bart-weekday-202301.csv");
  expect([csv, workbook].map(({ riders }) => Math.round(riders))).toEqual([126_346, 126_346]);
  // The CSV has four decimals.
  expect(workbook.sections).toEqual(
    csv.sections.map((row) => ({ ...row, riders: expect.closeTo(row.riders, 1) })),
  );
});

test.each([
  ["bart", "2023-04-12", ["stations", "sections", "lines"]],
  ["caltrain", "2023-10-04", ["stations", "lines"]],
  ["nyc-subway", "2026-06-03", ["lines"]],
])("loads and ranks are right on %s", async (feed, date, kinds) => {
  const network = await load(feed, date);
  const random = new Random(1);
  const demand = randomDemand(random.sample(network.stations, 20), random);
  expectLoadsOfJourneys(network, demand);
  for (const close of kinds)
    expectRanksOfImpacts(network, demand, close, (rows) => rows.slice(0, 4));
});
