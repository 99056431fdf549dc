import { bruteForce } from "@aten-transit/testing";
import { describe, expect, it } from "vitest";
import { assignDemand, expand, rankClosures, shortestPath } from "../index.js";
import { seeds } from "../networks.fixture.js";
import { flatten, imbalances, randomCase, sumOfJourneys } from "./demand.fixture.js";

describe("assignDemand on random networks", () => {
  it("adds up the journeys of shortestPath, ties included", () => {
    for (const seed of seeds(250)) {
      const { network, options, maxTime, demand } = randomCase(seed);
      const graph = expand(network, options);
      const expected = sumOfJourneys(demand, (from, to) =>
        shortestPath(graph, from, to, { maxTime }),
      );
      expect(flatten(assignDemand(graph, demand, { maxTime })), `seed ${seed}`).toEqual(expected);
    }
  });

  it("conserves riders at every station, and spends the oracle's time", () => {
    let checked = 0;
    for (const seed of seeds(100)) {
      const { network, options, demand } = randomCase(seed);
      const loads = assignDemand(expand(network, options), demand);
      const answers = bruteForce(network, options);
      const at = (id) => network.stations.findIndex((station) => station.id === id);
      const total = (part) =>
        demand.reduce(
          (sum, { from, to, riders }) => sum + riders * (answers[at(from)][at(to)]?.[part] ?? 0),
          0,
        );
      expect(loads.riderSeconds).toEqual({
        ride: total("ride"),
        wait: total("wait"),
        walk: total("walk"),
      });
      expect(loads.transfers.reduce((sum, { riders }) => sum + riders, 0)).toBe(total("transfers"));
      expect(loads.riders).toBe(demand.reduce((sum, { riders }) => sum + riders, 0));
      expect(loads.riders).toBe(loads.assigned + loads.sameStation + loads.unreachable);
      // A train that a rule carries to another station takes its riders over no section.
      if (network.transfers?.some((rule) => rule.stayOnBoard && rule.toStation)) continue;
      expect(imbalances(loads), `seed ${seed}`).toEqual([]);
      checked++;
    }
    expect(checked).toBeGreaterThan(60);
  });
});

describe("assignDemand", () => {
  //  A ==2,3== B --2-- C      Route 2 runs three of every four trains from A.
  //             \--x-- D
  const section = (line, direction, from, to, headway) => ({
    line,
    direction,
    from,
    to,
    seconds: 100,
    headway,
  });
  const route = (name, share = 1) => ({ name, share });
  const graph = expand({
    formatVersion: 1,
    stations: [{ id: "A", name: "Alpha" }, { id: "B" }, { id: "C" }, { id: "D" }],
    lines: [
      { id: "2", routes: [route("2")] },
      { id: "3", routes: [route("3")] },
      { id: "2/3", routes: [route("2", 0.75), route("3", 0.25)] },
      { id: "x" },
    ],
    sections: [
      section("2", "to C", "A", "B", 400),
      section("2", "to C", "B", "C", 400),
      section("3", "to B", "A", "B", 1200),
      section("2/3", "to B", "A", "B", 300),
      section("x", "out", "B", "D", 60),
    ],
  });

  it("shares a common line's riders among its routes, under their own directions", () => {
    const loads = assignDemand(graph, [
      { from: "alpha", to: "D", riders: 10 },
      { from: "A", to: "C", riders: 0.5 },
    ]);
    expect(loads.sections).toEqual([
      { line: "2", direction: "to C", from: "A", to: "B", riders: 8 },
      { line: "2", direction: "to C", from: "B", to: "C", riders: 0.5 },
      { line: "3", direction: "to B", from: "A", to: "B", riders: 2.5 },
      { line: "x", direction: "out", from: "B", to: "D", riders: 10 },
    ]);
    const onto = { station: "B", toStation: "B", toLine: "x", toDirection: "out" };
    expect(loads.transfers).toEqual([
      { ...onto, fromLine: "2", fromDirection: "to C", riders: 7.5 },
      { ...onto, fromLine: "3", fromDirection: "to B", riders: 2.5 },
    ]);
    expect(loads.lines).toEqual([
      { id: "2", boardings: 8, riderSeconds: 850 },
      { id: "3", boardings: 2.5, riderSeconds: 250 },
      { id: "x", boardings: 10, riderSeconds: 1000 },
    ]);
  });

  it("has the same routes closed in a ranking, which warns that shares are estimates", () => {
    const warnings = [];
    const rows = rankClosures(graph, { close: "lines", onWarning: (text) => warnings.push(text) });
    expect(rows.map(({ id }) => id).sort()).toEqual(["2", "3", "x"]);
    expect(warnings).toEqual([expect.stringContaining("estimates")]);
  });

  it("lists every bad row, and refuses what is no demand", () => {
    const rows = [
      { from: "A", to: "Nowhere", riders: 1 },
      { from: "A", to: "B", riders: -1 },
      { from: "A", to: "B", trips: 3 },
    ];
    expect(() => assignDemand(graph, rows)).toThrow(
      /demand\[0\]\.to: Unknown station "Nowhere".*demand\[1\]\.riders.*found -1.*demand\[2\]\.riders/s,
    );
    const table = { ids: ["A"], from: [0], to: [1], riders: [1] };
    expect(() => assignDemand(graph, table)).toThrow("expected a position in ids, found 1");
    expect(() => assignDemand(graph, "od.csv")).toThrow("Demand must be a list");
    expect(() => assignDemand(graph, [], { wait: "none" })).toThrow("Give it to expand()");
  });
});
