import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { applyScenario, expand, lastTrains, shortestPath } from "@aten-transit/core";
import { expect, test } from "vitest";
import { formatNetwork, loadNetwork } from "../../index.js";
import { networkOf, refusalOf } from "../../inputs.fixture.js";
import { networkSchema } from "../../schema.js";
import { feedOf, trips, WEDNESDAY } from "../feed.fixture.js";

const FILE = fileURLToPath(
  new URL("../../../released/network-v1-timetable-v1.json", import.meta.url),
);
const saved = () => JSON.parse(readFileSync(FILE, "utf8"));

test("a timetable of version 1 opens whole, and with the same meaning", async () => {
  const network = await loadNetwork(FILE);
  expect(network).toEqual(saved());
  expect(networkSchema.parse(JSON.parse(formatNetwork(network)))).toEqual(saved());
  const journey = (from, to, depart, maxTransfers) =>
    shortestPath(expand(network), from, to, { depart, maxTransfers });
  // The walk takes 400 s, but the branch train waits.
  expect(journey("A", "E", "08:30")).toMatchObject({ seconds: 2760, transfers: 1 });
  expect(journey("E", "A", "08:20", 0)).toMatchObject({ seconds: 6420, transfers: 0 });
  expect(journey("A", "D", "08:30")).toBeNull();
  // The clocks go forward at 01:00, so yesterday's 24:30 leaves at 00:30 and the wait for 06:30 is short.
  expect(journey("A", "B", "00:20")).toMatchObject({ seconds: 1200, departure: 1800 });
  expect(journey("A", "B", "00:40")).toMatchObject({ seconds: 5 * 3600, departure: 23_400 });
  expect([
    ...lastTrains(expand(network), { origins: ["A"], destinations: ["E"] }).lastDeparture,
  ]).toEqual([77_400]);
});

test.each([
  [(one) => Object.assign(one, { version: 2 }), "timetable.version: 2 is newer"],
  [(one) => Object.assign(one.trips[1], { pattern: 9 }), /timetable.trips\[1\].pattern: .*found 9/],
  [(one) => Object.assign(one.platforms[0], { station: "Z" }), /platforms\[0\].station: .*"Z"/],
  [(one) => Object.assign(one.patterns[0], { noBoardin: [1] }), "noBoardin"],
  [(one) => one.patterns[0].platforms.pop(), "its pattern has 2 hops, but this has 3"],
  [(one) => one.continuations[0].fill(0), "continuations[0]: the second trip starts"],
])("a damaged timetable is refused with the place of its fault (%#)", async (damage, message) => {
  const network = saved();
  damage(network.timetable);
  expect(await refusalOf(JSON.stringify(network))).toMatch(message);
});

test("closures reach routes that run only outside the window, and expresses that pass a section", async () => {
  const night = { from: 1380, until: 1390 };
  const feed = feedOf([
    trips("day", "A B"),
    trips("owl", "A B C D", night),
    trips("owl", "A D@3", night),
  ]);
  const network = await networkOf(feed, { ...WEDNESDAY, timetable: true });
  const seconds = (scenario, to) =>
    shortestPath(expand(applyScenario(network, scenario)), "A", to, {
      depart: "23:00",
      maxTime: 3600,
    })?.seconds;
  const cut = { closeSections: [{ line: "owl", from: "B", to: "C" }] };
  expect([seconds({}, "D"), seconds(cut, "D"), seconds(cut, "B")]).toEqual([180, undefined, 120]);
  expect(seconds({ closeLines: ["owl"] }, "B")).toBeUndefined();
  expect(() => seconds({ closeLines: ["lark"] }, "B")).toThrow('Unknown line "lark"');
});
