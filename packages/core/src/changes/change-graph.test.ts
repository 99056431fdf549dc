import { denseNetwork } from "@aten-transit/testing";
import { describe, expect, it } from "vitest";
import { engineOf } from "../graph.js";
import { expand, inspectGraph, networkWarnings, shortestPath, WAIT_MODES } from "../index.js";
import { programFor } from "../matrix/fill.js";
import { networkOf, seeds, twoWay } from "../networks.fixture.js";
import { buildChangeGraph } from "./change-graph.js";

it("joins every arrival to every departure at exactly the price of that movement", () => {
  for (const seed of seeds(150)) {
    const costs = { wait: WAIT_MODES[seed % 3], minTransfer: 90 * (seed % 2) };
    const { prices, movements, index } = engineOf(expand(denseNetwork(seed), costs));
    const { tail, head, weight } = buildChangeGraph(prices);
    const arcsFrom = new Map();
    for (const [arc, node] of tail.entries())
      arcsFrom.set(node, [...(arcsFrom.get(node) ?? []), arc]);
    for (let arrival = 0; arrival < index.sectionCount; arrival++) {
      const found = {};
      const follow = (node, soFar) => {
        for (const arc of arcsFrom.get(node) ?? []) {
          const total = soFar + weight[arc];
          if (head[arc] >= index.sectionCount) follow(head[arc], total);
          else found[head[arc]] = Math.min(total, found[head[arc]] ?? total);
        }
      };
      follow(arrival, 0);
      const listed = {};
      for (let at = movements.first[arrival]; at < movements.first[arrival + 1]; at++) {
        if (movements.head[at] < index.sectionCount)
          listed[movements.head[at]] = movements.weight[at];
      }
      expect(found, `seed ${seed}, section ${arrival}`).toEqual(listed);
    }
  }
});

it("counts the changes at the default time as listing them would", () => {
  for (const seed of seeds(60)) {
    const network = { ...denseNetwork(seed), defaultTransferSeconds: 7 };
    const { movements, index } = engineOf(expand(network, { wait: "none" }));
    const isDefault = (seconds, at) =>
      seconds === 7 &&
      index.sectionFrom[movements.tail[at]] !== index.sectionTo[movements.head[at]];
    const count = movements.tieBreak.filter(isDefault).length.toLocaleString("en");
    const warning = networkWarnings(network).find(({ code }) => code === "default_transfer");
    expect(warning?.message ?? "prices 0 change", `seed ${seed}`).toContain(
      `prices ${count} change`,
    );
  }
});

describe("the work grows with the sections and rules, not with their square", () => {
  const STREET = ["A", "B", "C", "D"];
  const ring = (lines, rule) => seeds(lines, 0).map((at) => rule(`L${at}`, `L${(at + 1) % lines}`));
  const between = (more) => (lines) =>
    ring(lines, (fromLine, toLine) => ({ station: "B", fromLine, toLine, ...more }));

  /** The size of all that is built, and how often a section's run was read to build it. */
  function work(lines, rulesFor) {
    const sections = seeds(lines, 0).flatMap((at) =>
      twoWay(`L${at}`, STREET, 60 + at, { headway: 600 }),
    );
    const graph = expand(networkOf(sections, { transfers: rulesFor(lines) }));
    const engine = engineOf(graph);
    let reads = 0;
    const counted = (array) =>
      new Proxy(array, { get: (target, key) => (reads++ >= 0 ? target[key] : undefined) });
    for (const field of ["sectionRun", "sectionLine", "canBoard"]) {
      engine.index[field] = counted(engine.index[field]);
    }
    shortestPath(graph, "A", "D");
    const steps = ["forward", "backward"].map((way) => programFor(engine, way).sweep.stepCount);
    return { reads, arcs: inspectGraph(graph).graph.arcs, steps: steps[0] + steps[1] };
  }

  it.each([
    ["no rules", () => []],
    ["walks", () => [{ station: "B", toStation: "C", seconds: 200 }]],
    ["a cheaper rule for each line", between({ seconds: 30 })],
    ["a dearer rule for each line", between({ seconds: 500 })],
    ["a forbidden change for each line", between({ forbidden: true })],
    ["through running for each line", between({ seconds: 900, stayOnBoard: true })],
    [
      "a rule from each line and one to it",
      (lines) => [
        ...ring(lines, (fromLine) => ({ station: "B", fromLine, seconds: 100 + fromLine.length })),
        ...ring(lines, (toLine) => ({
          station: "B",
          toLine,
          seconds: 100 + (toLine.slice(1) % 4),
        })),
      ],
    ],
  ])("with %s", (_, rulesFor) => {
    const [small, large] = [work(100, rulesFor), work(800, rulesFor)];
    // Eight times the lines. The square would be 64, and the trees add a logarithm.
    for (const key of ["reads", "arcs", "steps"])
      expect(large[key] / small[key], key).toBeLessThan(12);
  });
});
