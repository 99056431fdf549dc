import { cases } from "@aten-transit/testing";
import { describe, expect, it } from "vitest";
import { expand, shortestPath, travelTimeMatrix, UNREACHABLE } from "./index.js";

it("finds the worked examples", () => {
  expect(cases.length).toBeGreaterThanOrEqual(12);
});

describe.each(cases)("$name", ({ network, expected }) => {
  it.each(expected)("$from to $to, wait $wait: $seconds", ({ from, to, wait, seconds }) => {
    const graph = expand(network, { wait });
    expect(shortestPath(graph, from, to)?.seconds ?? null).toBe(seconds);
    const matrix = travelTimeMatrix(graph, { origins: [from], destinations: [to] });
    expect([...matrix.seconds]).toEqual([seconds ?? UNREACHABLE]);
  });
});

describe("the expansion as printed", () => {
  const faulty = ["chained-walks", "overshoot-and-return", "branch-to-branch"];
  it.each(faulty)("is too quick on %s", (name) => {
    const { network, expected } = cases.find((one) => one.name === name);
    const tooQuick = expected.filter(({ from, to, wait, seconds }) => {
      const journey = shortestPath(expand(network, { wait, asPrinted: true }), from, to);
      return journey && journey.seconds < (seconds ?? Number.POSITIVE_INFINITY);
    });
    expect(tooQuick).not.toEqual([]);
  });
});
