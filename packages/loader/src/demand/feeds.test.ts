import { assignDemand, expand } from "@aten-transit/core";
import { Random } from "@aten-transit/testing";
import { expect, test } from "vitest";
import { randomDemand } from "../../../core/src/demand/demand.fixture.js";
import { feedOf, imported, trips } from "../gtfs/feed.fixture.js";
import { expectLoadsOfJourneys, expectRanksOfImpacts } from "./feeds.fixture.js";

/** Routes that share stretches of one corridor, with branches, skipped stops and restrictions. */
function randomFeed(random) {
  const routes = ["R", "G", "Y"].flatMap((route) => {
    const corridor = ["A", "B", "C", "D", "E", "F"]
      .slice(random.between(0, 1), random.between(4, 6))
      .filter(() => random.chance(0.85))
      .map((stop) => stop + (random.chance(0.08) ? random.pick(["-", "+"]) : ""));
    const calls = [`${route}1`, ...corridor, `${route}2`];
    const every = random.pick([6, 10, 20]);
    return [calls, calls.toReversed()].map((way) => trips(route, way.join(" "), { every }));
  });
  return feedOf(routes);
}

test.each([1, 2, 3, 4, 5, 6])("loads and ranks are right on random feed %i", async (seed) => {
  const random = new Random(seed);
  const { network } = await imported(randomFeed(random));
  expect(network.lines.some(({ routes }) => routes.length > 1)).toBe(true);
  const demand = randomDemand(network.stations, random);
  expectLoadsOfJourneys(network, demand);
  for (const close of ["stations", "sections", "lines"])
    expectRanksOfImpacts(network, demand, close);
});

test("riders who take the first train are shared by frequency, and make that train's stops", async () => {
  const { network } = await imported(
    feedOf([trips("R", "A B@2 C@4 X@6", { every: 10 }), trips("G", "A C@4 Y@6", { every: 30 })]),
  );
  const { sections } = assignDemand(expand(network), [{ from: "A", to: "C", riders: 100 }]);
  const used = sections.filter(({ riders }) => riders > 0);
  expect(
    used.map(({ line, from, to, riders }) => `${line} ${from}${to} ${+riders.toFixed(3)}`).sort(),
  ).toEqual(["G AC 25", "R AB 75", "R BC 75"]);
});
