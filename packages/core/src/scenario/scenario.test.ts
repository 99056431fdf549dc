import { bruteForce, Random, randomNetwork } from "@aten-transit/testing";
import { describe, expect, it } from "vitest";
import {
  applyScenario,
  differenceBlocks,
  expand,
  MEASURES,
  shortestPath,
  summariseImpact,
  travelTimeMatrix,
  WAIT_MODES,
} from "../index.js";
import { cellsOf, crossing, networkOf, seeds, twoWay } from "../networks.fixture.js";

function randomScenario(network, random) {
  const some = (items) => random.sample(items, random.between(0, 2));
  const { stations, lines, sections } = network;
  return {
    closeStations: some(stations).map(({ id }) => id),
    closeLines: random.chance(0.3) ? [random.pick(lines).id] : [],
    closeSections: some(sections).map(({ line, from, to, direction }) =>
      random.chance(0.5) ? { line, from, to } : { line, from, to, direction },
    ),
    scale: some(lines).map(({ id }) => ({
      line: id,
      seconds: random.pick([0.5, 2]),
      headway: 1.5,
    })),
    set: { sections: some(sections).map((one) => ({ ...one, seconds: random.between(0, 400) })) },
  };
}

/** The scenario's edits made by hand. The oracle closes the stations itself. */
function edited(network, { closeLines, closeSections, scale, set }) {
  const same = (a, b, fields) => fields.every((field) => a[field] === b[field]);
  const closes = (closure, one) =>
    closure.line === one.line &&
    (closure.direction ?? one.direction) === one.direction &&
    [closure.from, closure.to].every((end) => end === one.from || end === one.to);
  const sections = network.sections
    .map(
      (one) => set.sections.find((s) => same(s, one, ["line", "direction", "from", "to"])) ?? one,
    )
    .filter((one) => !closeLines.includes(one.line) && !closeSections.some((c) => closes(c, one)))
    .map((one) => {
      const { seconds = 1, headway = 1 } = scale.find(({ line }) => line === one.line) ?? {};
      return {
        ...one,
        seconds: Math.round(one.seconds * seconds),
        headway: Math.round((one.headway ?? 0) * headway),
      };
    });
  return { ...network, sections };
}

function randomTrial(seed) {
  const network = randomNetwork(seed);
  const scenario = randomScenario(network, new Random(seed));
  const wait = WAIT_MODES[seed % 3];
  const truth = bruteForce(edited(network, scenario), { wait, closed: scenario.closeStations });
  return { network, scenario, wait, truth };
}

describe("applyScenario", () => {
  it("agrees with the oracle on random scenarios, and leaves its input alone", () => {
    for (const seed of seeds(500)) {
      const { network, scenario, wait, truth } = randomTrial(seed);
      const graph = expand(applyScenario(network, scenario), { wait });
      const matrix = travelTimeMatrix(graph, { measures: MEASURES });
      for (const measure of MEASURES) {
        expect(matrix[measure].join(), `seed ${seed}`).toBe(cellsOf(truth, measure).join());
      }
      expect(JSON.stringify(network)).toBe(JSON.stringify(randomNetwork(seed)));
    }
  });

  const secondsUnder = (scenario, from, to, network = crossing()) =>
    shortestPath(expand(applyScenario(network, scenario)), from, to)?.seconds ?? null;

  it("runs trains through a closed station", () => {
    const closed = { closeStations: ["X"] };
    const journeys = ["WE", "WS", "WX", "XE", "XX"].map(([a, b]) => secondsUnder(closed, a, b));
    expect(journeys).toEqual([350, null, null, null, 0]);
  });

  it("adds rows, and replaces those with the same key", () => {
    const set = {
      stations: [{ id: "Airport" }],
      lines: [{ id: "express" }],
      sections: twoWay("express", ["X", "Airport"], 500),
      transfers: [{ station: "X", seconds: 5 }],
    };
    expect(secondsUnder({ set }, "W", "Airport")).toBe(150 + 100 + 5 + 500);
  });

  it("closes one route of a shared line by taking its trains away", () => {
    const routes = [
      { name: "2", share: 0.75 },
      { name: "3", share: 0.25 },
    ];
    const network = networkOf(twoWay("2/3", ["A", "B"], 100, { headway: 120 }), {
      lines: [{ id: "2/3", routes }],
    });
    const closing = (...closeLines) => secondsUnder({ closeLines }, "A", "B", network);
    expect([closing(), closing("2"), closing("3"), closing("2", "3"), closing("2/3")]).toEqual([
      160,
      340,
      180,
      null,
      null,
    ]);
  });

  it.each([
    [{ closeStations: ["Q"] }, 'closeStations[0]: Unknown station "Q"'],
    [{ closeLines: ["green"] }, 'Unknown line "green". The lines are: red, blue.'],
    [{ closeSections: [{ line: "red", from: "W", to: "E" }] }, "has no section between"],
    [{ closeSections: [{ line: "red", from: "W", to: "X", direction: "in" }] }, 'direction "in"'],
    [{ scale: [{ line: "red", seconds: -1 }] }, "scale[0].seconds"],
    [{ scale: [{ line: "red", seconds: 1e12 }] }, "longest time allowed"],
    [{ closeStation: ["X"] }, "closeStation: unknown key"],
    [
      { set: { sections: twoWay("red", ["E", "Q"], 1) } },
      'set.sections[0].to: unknown station "Q"',
    ],
  ])("refuses %j", (scenario, message) => {
    expect(() => applyScenario(crossing(), scenario)).toThrow(message);
  });
});

describe("summariseImpact", () => {
  it("counts what the oracle's two matrices show", () => {
    for (const seed of seeds(150)) {
      const { network, scenario, wait, truth } = randomTrial(seed);
      const pairs = bruteForce(network, { wait }).flatMap((row, from) =>
        row.flatMap((was, to) => (from === to ? [] : [{ was, now: truth[from][to] }])),
      );
      const changes = pairs.flatMap(({ was, now }) =>
        was && now ? now.seconds - was.seconds : [],
      );
      const graphs = [network, applyScenario(network, scenario)].map((n) => expand(n, { wait }));
      const impact = summariseImpact(differenceBlocks(...graphs));
      expect(impact, `seed ${seed}`).toMatchObject({
        pairs: pairs.length,
        slower: changes.filter((change) => change > 0).length,
        faster: changes.filter((change) => change < 0).length,
        cutOff: pairs.filter(({ was, now }) => was && !now).length,
        connected: pairs.filter(({ was, now }) => !was && now).length,
        meanChangeSeconds: changes.reduce((a, b) => a + b, 0) / (changes.length || 1),
      });
      expect(impact.worst?.change ?? 0).toBe(Math.max(0, ...changes));
      expect(impact.best?.change ?? 0).toBe(Math.min(0, ...changes));
    }
  });

  it("ranks the stations by the pairs that they lose", () => {
    const after = applyScenario(crossing(), {
      closeSections: [{ line: "red", from: "X", to: "E" }],
    });
    const { hardestHit } = summariseImpact(differenceBlocks(expand(crossing()), expand(after)));
    expect(hardestHit.map(({ station, cutOff }) => `${station} ${cutOff}`).join()).toBe(
      "E 8,W 2,X 2,N 2,S 2",
    );
  });
});
