import { readFileSync } from "node:fs";
import { expand, travelTimeMatrix } from "@aten-transit/core";
import { dataPath } from "@aten-transit/testing";
import { expect, it } from "vitest";
import { expectCells, jsonOf, sharedService } from "../../../packages/jobs/test/service.fixture.js";

const service = sharedService("embedded");

it.each([
  ["nyc-subway", "date=2026-06-03"],
  ["bart", "date=2023-04-12"],
  ["wmata-rail", "date=2026-05-06"],
  ["caltrain", "date=2023-10-04"],
  ["berlin-vbb-us-bahn", "date=2019-02-13&window=12:00-13:00"],
  ["paris-metro", "date=2019-03-13"],
  ["sao-paulo", "date=2019-05-15"],
  ["madrid-metro", "date=2025-06-04"],
  ["buenos-aires-subte", "date=2019-05-15"],
  ["spec-sample", "date=2007-06-05"],
])("takes every mode of %s within the default limits", async (feed, query) => {
  const { api } = service;
  const zip = readFileSync(dataPath("gtfs", `${feed}.zip`));
  const summary = await jsonOf(api.post(`/v1/networks?modes=all&${query}`, zip));
  expect(summary).toMatchObject({ report: { kind: "gtfs" } });
  const { network } = await jsonOf(api.get(`/v1/networks/${summary.id}`));
  const cells = await api.cells(await api.submit({ networkId: summary.id }));
  expectCells(cells, travelTimeMatrix(expand(network)).seconds);
});
