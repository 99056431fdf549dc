import { describe, expect, it } from "vitest";
import { expand, shortestPath } from "./index.js";
import { crossing, networkOf, twoWay } from "./networks.fixture.js";

describe("shortestPath", () => {
  it("gives the waits, rides and walks in order", () => {
    expect(shortestPath(expand(crossing()), "W", "S")).toEqual({
      from: "W",
      to: "S",
      seconds: 795,
      transfers: 1,
      legs: [
        { type: "wait", station: "W", seconds: 150 },
        { type: "ride", line: "red", direction: "up", stations: ["W", "X"], seconds: 100 },
        { type: "walk", from: "X", to: "X", seconds: 45 },
        { type: "wait", station: "X", seconds: 300 },
        { type: "ride", line: "blue", direction: "up", stations: ["X", "S"], seconds: 200 },
      ],
    });
  });

  it("takes no time and no legs to stay put", () => {
    expect(shortestPath(expand(crossing()), "X", "X")).toMatchObject({ seconds: 0, legs: [] });
  });

  it("counts a journey of exactly maxTime, and none longer", () => {
    const graph = expand(crossing());
    expect(shortestPath(graph, "W", "S", { maxTime: 795 }).seconds).toBe(795);
    expect(shortestPath(graph, "W", "S", { maxTime: 794 })).toBeNull();
  });

  // A --- B --- C by two quick lines, or by one slow one.
  const withSlowLine = (seconds) =>
    networkOf(
      [...twoWay("1", ["A", "B"], 100), ...twoWay("2", ["B", "C"], 100)].concat(
        twoWay("slow", ["A", "C"], seconds),
      ),
      { defaultTransferSeconds: 50 },
    );

  it("prefers fewer transfers at equal time", () => {
    expect(shortestPath(expand(withSlowLine(250)), "A", "C").transfers).toBe(0);
  });

  it("avoids a change for a penalty, which it does not report as time", () => {
    const under = (transferPenalty) =>
      shortestPath(expand(withSlowLine(300), { transferPenalty }), "A", "C");
    expect(under(49)).toMatchObject({ seconds: 250, transfers: 1 });
    expect(under(50)).toMatchObject({ seconds: 300, transfers: 0 });
  });
});

describe("a mistake in a call is an error", () => {
  const graph = expand(crossing());
  it.each([
    [
      () => expand(crossing(), { wait: "some" }),
      'wait must be one of all, transfers, none, not "some"',
    ],
    [() => expand(crossing(), { transferPenalty: 1.5 }), "not 1.5"],
    [() => expand(crossing(), { waits: "none" }), 'no option "waits"'],
    [() => shortestPath(graph, "W", "S", { wait: "none" }), "Give it to expand()"],
    [() => shortestPath(graph, "W", "S", { maxTime: -1 }), "not -1"],
    [() => shortestPath(crossing(), "W", "S"), "a graph made by expand"],
    [() => shortestPath(graph, "W", 7), "named by text, not 7"],
  ])("case %#", (call, message) => {
    expect(call).toThrow(message);
  });
});
