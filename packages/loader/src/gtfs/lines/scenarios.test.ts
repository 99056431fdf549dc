import { readFileSync } from "node:fs";
import { applyScenario, expand, shortestPath, travelTimeMatrix } from "@aten-transit/core";
import { Random } from "@aten-transit/testing";
import { describe, expect, it } from "vitest";
import { formatNetwork, loadNetwork } from "../../index.js";
import { csv, feedOf, imported, trips } from "../feed.fixture.js";
import { EDITS, filesOf, randomFeed } from "./scenarios.fixture.js";

const networkOf = async (files) => (await imported(files)).network;
const saved = (network) => loadNetwork(Buffer.from(formatNetwork(network)));
const seconds = (network, from, to) => shortestPath(expand(network), from, to)?.seconds ?? null;

function under(network, scenario) {
  const warnings = [];
  const changed = applyScenario(network, scenario, { onWarning: (text) => warnings.push(text) });
  return { changed, warning: warnings.join("\n") };
}

/** Makes each edit in turn, of the feed and of its saved network. False if one has no place. */
async function agreesAfter(edits, seed) {
  const random = new Random(seed);
  const feed = randomFeed(random);
  let network = await networkOf(filesOf(feed));
  for (const edit of edits) {
    const scenario = edit(feed, random, network);
    if (scenario === undefined) return false;
    const before = JSON.stringify(network);
    const { changed, warning } = under(seed % 2 ? network : await saved(network), scenario);
    expect(JSON.stringify(network)).toBe(before);
    expect(warning).toBe("");
    network = changed;
  }
  const expected = await networkOf(filesOf(feed));
  const ids = expected.stations.map(({ id }) => id);
  const timesIn = (one) =>
    travelTimeMatrix(expand(one), { origins: ids, destinations: ids }).seconds.join();
  expect(timesIn(network), `seed ${seed}`).toBe(timesIn(expected));
  return true;
}

const SEEDS = Array.from({ length: 24 }, (_, at) => at + 25);

describe("a scenario on a feed gives what the same edit of the feed gives", () => {
  it.each(Object.keys(EDITS))("for %s", async (key) => {
    let tried = 0;
    for (const seed of SEEDS) tried += Number(await agreesAfter([EDITS[key]], seed));
    expect(tried).toBeGreaterThan(2);
  });

  it("for one scenario after another", async () => {
    let tried = 0;
    for (const seed of SEEDS) {
      const edits = new Random(seed).sample(Object.values(EDITS), 3);
      tried += Number(await agreesAfter(edits, 1000 + seed));
    }
    expect(tried).toBeGreaterThan(5);
  });
});

const TRUNK = feedOf([trips("2", "A X Y B"), trips("3", "C X Y D", { from: 365 })]);
const row = (line, direction, from, to) => ({
  line,
  direction,
  from,
  to,
  seconds: 60,
  headway: 600,
});

describe("a scenario on a feed", () => {
  it("extends a route, for those on board too", async () => {
    const set = { stations: [{ id: "Z" }], sections: [row("2", "to B", "B", "Z")] };
    const { changed, warning } = under(await networkOf(TRUNK), { set });
    expect([seconds(changed, "A", "Z"), warning]).toEqual([300 + 360 + 60, ""]);
  });

  it("sets a headway on the common line too", async () => {
    const sections = [{ ...row("2", "to B", "X", "Y"), seconds: 120, headway: 200 }];
    // 36 and 12 trains in two hours.
    expect(seconds(under(await networkOf(TRUNK), { set: { sections } }).changed, "X", "Y")).toBe(
      75 + 120,
    );
  });

  it("prices a change by direction on every line that those trains are on", async () => {
    const feed = feedOf([
      trips("2", "X Y B"),
      trips("3", "X Y D", { from: 365 }),
      trips("2", "B Y"),
      trips("9", "Y Z"),
    ]);
    const transfers = ["2", "3"].map((fromLine, at) => {
      return { station: "Y", fromLine, fromDirection: ["to B", "to D"][at], seconds: 500 };
    });
    const { changed } = under(await networkOf(feed), { set: { transfers } });
    expect([seconds(changed, "X", "Z"), seconds(changed, "B", "Z")]).toEqual([
      150 + 120 + 500 + 420,
      300 + 120 + 120 + 420,
    ]);
  });

  it("runs one route on into another", async () => {
    const network = await networkOf(feedOf([trips("1", "A B"), trips("2", "B C")]));
    const transfers = [
      { station: "B", fromLine: "1", toLine: "2", seconds: 30, stayOnBoard: true },
    ];
    expect(seconds(under(network, { set: { transfers } }).changed, "A", "C")).toBe(
      300 + 120 + 30 + 120,
    );
  });

  it("spares a direct trip when it closes a detour of the same route", async () => {
    const stops = csv(
      "stop_id,stop_name,stop_lat,stop_lon",
      "A,A,50,8",
      "B,B,50,8.1",
      "C,C,50.02,8.1",
      "D,D,50.02,8",
    );
    const feed = feedOf([trips("1", "A B@9 C@12 D@21"), trips("1", "A D@3")], {
      "stops.txt": stops,
    });
    const { changed } = under(await networkOf(feed), {
      closeSections: [{ line: "1", from: "B", to: "C" }],
    });
    expect([seconds(changed, "A", "D"), seconds(changed, "B", "C")]).toEqual([300 + 180, null]);
  });

  it("says so when new sections are no edit of trips, and still sets them", async () => {
    const set = { stations: [{ id: "Z" }], sections: [row("2", "to B", "X", "Z")] };
    const { changed, warning } = under(await networkOf(TRUNK), { set });
    expect(seconds(changed, "A", "Z")).toBe(300 + 120 + 60);
    expect(warning).toMatch(/line "2", direction "to B", branch off.*not to its trips/);
  });

  it.each([
    [{ closeLines: ["7"] }, 'Unknown line "7". The lines are: 2, 3.'],
    [{ closeSections: [{ line: "2", from: "Y", to: "D" }] }, "has no section between"],
    [{ closeSections: [{ line: "2", from: "X", to: "Y", direction: "to D" }] }, 'direction "to D"'],
    [{ scale: [{ line: "2", seconds: 1e12 }] }, "longest time allowed"],
  ])("refuses %j", async (scenario, message) => {
    const network = await networkOf(TRUNK);
    expect(() => applyScenario(network, scenario)).toThrow(message);
  });
});

describe("a saved network", () => {
  const CLOSE = { closeLines: ["2"] };

  it("keeps edits made by hand, and says that the scenario is then an estimate", async () => {
    const network = await networkOf(TRUNK);
    network.sections.find(({ from }) => from === "C").seconds += 1000;
    const { changed, warning } = under(network, CLOSE);
    expect(seconds(changed, "C", "X")).toBe(300 + 1120);
    expect(warning).toMatch(/edited after its import.*"2\/3" are estimates/);
  });

  it("is still exact with its stations renamed and its rows in another order", async () => {
    const network = await saved(await networkOf(TRUNK));
    for (const station of network.stations.reverse()) station.name = `New ${station.id}`;
    network.sections.reverse();
    const { changed, warning } = under(network, CLOSE);
    expect([seconds(changed, "X", "Y"), warning]).toEqual([420, ""]);
  });

  it("says what it lacks, if it has no stopping patterns", async () => {
    const { stoppingPatterns, ...network } = await networkOf(TRUNK);
    expect(under(network, { closeStations: ["X"] }).warning).toBe("");
    expect(under(network, CLOSE).warning).toMatch(
      /without its stopping patterns.*import the feed again/,
    );
    const set = { sections: [row("2", "to B", "X", "Y")] };
    expect(under(network, { set }).warning).toContain('common lines "2/3" keep their old times');
    const closeSections = [
      ["2", "to B"],
      ["3", "to D"],
    ].map(([line, direction]) => ({ line, direction, from: "X", to: "Y" }));
    expect(seconds(under(network, { closeSections }).changed, "X", "Y")).toBeNull();
  });

  it.each([
    [(stored) => Object.assign(stored, { version: 2 }), "version: 2 is newer than this release"],
    [
      (stored) => stored.patterns[1].stations.push(99),
      "patterns[1].stations[4]: expected a place in stations, found 99",
    ],
    [(stored) => stored.patterns[0].seconds.pop(), "patterns[0]: its lists do not fit"],
  ])("has damaged patterns refused, by their place (%#)", async (damage, message) => {
    const network = await saved(await networkOf(TRUNK));
    damage(network.stoppingPatterns);
    expect(() => applyScenario(network, CLOSE)).toThrow(message);
  });

  it("opens as stopping patterns of version 1 were released", async () => {
    const file = new URL("../../../released/network-v1-stopping-patterns-v1.json", import.meta.url);
    const network = await loadNetwork(readFileSync(file));
    expect(JSON.parse(formatNetwork(network))).toEqual(JSON.parse(readFileSync(file, "utf8")));
    const { changed, warning } = under(network, { closeLines: ["x1"] });
    const times = [
      seconds(network, "A", "E"),
      seconds(changed, "A", "E"),
      seconds(changed, "C", "D"),
    ];
    expect([...times, warning]).toEqual([2535, 2880, null, ""]);
  });
});
