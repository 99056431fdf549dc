import { bruteForce } from "@aten-transit/testing";
import { describe, expect, it } from "vitest";
import {
  applyScenario,
  differenceBlocks,
  expand,
  rankClosures,
  summariseImpact,
} from "../index.js";
import { seeds } from "../networks.fixture.js";
import { harmFrom, randomCase, scenarioFor } from "./demand.fixture.js";

/** The oracle's times with one thing closed, which is done without any scenario. */
function oracleTimes(network, options, maxTime, close, row) {
  const isClosed = ({ line, from, to }) =>
    close === "lines"
      ? line === row.id
      : close === "sections" &&
        line === row.line &&
        [from, to].every((end) => end === row.from || end === row.to);
  const sections = network.sections.filter((section) => !isClosed(section));
  const closed = close === "stations" ? [row.id] : [];
  const answers = bruteForce({ ...network, sections }, { ...options, closed });
  const at = new Map(network.stations.map(({ id }, index) => [id, index]));
  return (from, to) => {
    const answer = answers[at.get(from)][at.get(to)];
    return answer && !(answer.seconds > maxTime) ? answer.seconds : null;
  };
}

describe.each([
  ["stations", 60],
  ["sections", 12],
  ["lines", 30],
])("rankClosures of %s", (close, count) => {
  it("gives each closure what the oracle and an impact give it, worst first", () => {
    for (const seed of seeds(count)) {
      const { random, network, options, maxTime, ...rest } = randomCase(seed);
      const demand = random.chance(0.5) ? rest.demand : undefined;
      const ids = network.stations.map(({ id }) => id);
      const pairs = demand ?? ids.flatMap((from) => ids.map((to) => ({ from, to, riders: 1 })));
      const graph = expand(network, options);
      const before = oracleTimes(network, options, maxTime);
      const rows = rankClosures(graph, { close, demand, maxTime });

      const hops = new Set(
        network.sections.map(({ line, from, to }) => `${line} ${[from, to].sort()}`),
      );
      expect(rows).toHaveLength(close === "sections" ? hops.size : network[close].length);
      const losses = rows.map((row) => row.efficiencyLoss);
      expect(losses).toEqual(losses.toSorted((a, b) => b - a));
      for (const row of rows) {
        const about = `seed ${seed}, ${row.id}`;
        const after = oracleTimes(network, options, maxTime, close, row);
        const harm = harmFrom(pairs, before, after, close === "stations" && row.id);
        expect(row, about).toMatchObject({
          ...harm,
          efficiencyLoss: expect.closeTo(harm.efficiencyLoss, 9),
        });

        const closed = expand(applyScenario(network, scenarioFor(close, row)), options);
        const impact = summariseImpact(differenceBlocks(graph, closed, { demand, maxTime }));
        const { cutOff, slower, addedSeconds } = row;
        expect(impact.riders ?? impact, about).toMatchObject({
          cutOff,
          slower,
          ...(demand && { addedSeconds }),
        });
      }
    }
  });
});

it("counts riders who gain, and only those of the pairs compared", () => {
  const network = (transfers) => ({
    formatVersion: 1,
    stations: ["A", "B", "C"].map((id) => ({ id })),
    lines: [],
    sections: [],
    transfers,
  });
  const walk = (station, toStation, seconds) => ({ station, toStation, seconds });
  const before = expand(network([walk("A", "B", 100), walk("B", "A", 100)]));
  const after = expand(network([walk("A", "B", 60), walk("A", "C", 10)]));
  const demand = ["AA", "AB", "AC", "BA", "AB"].map(([from, to], at) => ({
    from,
    to,
    riders: 2 ** at,
  }));
  expect(
    summariseImpact(differenceBlocks(before, after, { demand, origins: ["A"] })).riders,
  ).toEqual({
    compared: 22,
    slower: 0,
    faster: 18,
    cutOff: 0,
    connected: 4,
    addedSeconds: -720,
  });
});

it("asks what to close", () => {
  const graph = expand(randomCase(1).network);
  expect(() => rankClosures(graph)).toThrow("close must be one of stations, sections, lines");
});
