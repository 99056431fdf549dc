import {
  applyScenario,
  assignDemand,
  differenceBlocks,
  expand,
  rankClosures,
  shortestPath,
  summariseImpact,
} from "@aten-transit/core";
import { plainSearch } from "@aten-transit/testing";
import { expect } from "vitest";
import {
  flatten,
  harmFrom,
  imbalances,
  Sums,
  scenarioFor,
  sumOfJourneys,
} from "../../../core/src/demand/demand.fixture.js";

/** Without lines, which journeys name by their common lines and loads by their routes. */
function overAllLines(record) {
  const sums = new Sums();
  for (const [key, amount] of Object.entries(record)) {
    const [table, ...parts] = JSON.parse(key);
    if (table === "boardings" || table === "riderSeconds") sums.add([table], amount);
    else if (table !== "sections") sums.add([table, ...parts.slice(0, 2)], amount);
  }
  return sums.all;
}

export function expectLoadsOfJourneys(network, demand) {
  const graph = expand(network);
  const loads = assignDemand(graph, demand);
  const expected = overAllLines(sumOfJourneys(demand, (from, to) => shortestPath(graph, from, to)));
  const found = overAllLines(flatten(loads));
  expect(Object.keys(found).sort()).toEqual(Object.keys(expected).sort());
  for (const key in expected) expect(found[key] / expected[key], key).toBeCloseTo(1, 9);
  expect(imbalances(loads)).toEqual([]);

  const routes = new Set(network.lines.flatMap((line) => line.routes.map(({ name }) => name)));
  const named = [
    ...loads.sections.map(({ line }) => line),
    ...loads.transfers.flatMap(({ fromLine, toLine }) => [fromLine, toLine]),
  ];
  expect(named.filter((line) => !routes.has(line))).toEqual([]);
  expect(new Set(loads.lines.map(({ id }) => id))).toEqual(routes);
  return loads;
}

/** `choose` picks the rows to check. */
export function expectRanksOfImpacts(network, demand, close, choose = (rows) => rows) {
  const at = new Map(network.stations.map(({ id }, index) => [id, index]));
  const timesOn = (one) => {
    const rows = {};
    return (from, to) => {
      rows[from] ??= plainSearch(one, from);
      return rows[from][at.get(to)];
    };
  };
  const graph = expand(network);
  const before = timesOn(network);
  const rows = choose(rankClosures(graph, { close, demand }));
  expect(rows.length).toBeGreaterThan(0);
  for (const row of rows) {
    const closed = applyScenario(network, scenarioFor(close, row));
    const { cutOff, slower, addedSeconds } = summariseImpact(
      differenceBlocks(graph, expand(closed), { demand }),
    ).riders;
    expect(row, row.id).toMatchObject({ cutOff, slower, addedSeconds });
    const harm = harmFrom(demand, before, timesOn(closed), close === "stations" && row.id);
    expect(row, row.id).toMatchObject({
      ...harm,
      efficiencyLoss: expect.closeTo(harm.efficiencyLoss, 9),
    });
  }
}
