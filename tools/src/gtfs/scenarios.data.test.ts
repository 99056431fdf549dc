import { applyScenario, expand, headwayWarning, travelTimeMatrix } from "@aten-transit/core";
import { formatNetwork, loadNetwork } from "@aten-transit/loader";
import { dataPath } from "@aten-transit/testing";
import { expect, it } from "vitest";
import { sampledError } from "./timetable-error.js";

it.each([
  ["gtfs", "bart", "2023-04-12", false],
  ["gtfs", "madrid-metro", "2025-06-04", false],
  ["gtfs", "caltrain", "2023-10-04", true],
  ["wider-gtfs", "cairns", "2014-05-27", true],
  ["wider-gtfs", "lirr", "2025-06-03", true],
])(
  "pools %s/%s again as it was saved, and judges its headways",
  async (folder, feed, date, isRare) => {
    const imported = await loadNetwork(dataPath(folder, `${feed}.zip`), { date, modes: ["all"] });
    const network = await loadNetwork(Buffer.from(formatNetwork(imported)));
    const warnings = [];
    const scale = [{ line: network.lines[0].id, seconds: 1 }];
    const again = applyScenario(network, { scale }, { onWarning: (text) => warnings.push(text) });
    expect(warnings).toEqual([]);
    expect(travelTimeMatrix(expand(again)).seconds.join()).toBe(
      travelTimeMatrix(expand(network)).seconds.join(),
    );
    expect(headwayWarning(network) !== undefined).toBe(isRare);
  },
);

it.each([
  ["cairns", 0.11],
  ["lirr", 0.11],
])("models %s as closely as the manual says", async (feed, mostError) => {
  const { pairs, error } = await sampledError(feed);
  expect(pairs).toBeGreaterThan(5000);
  expect(error).toBeLessThan(mostError);
});
