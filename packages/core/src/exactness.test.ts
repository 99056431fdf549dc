import { bruteForce, denseNetwork, gridCity, Random, randomNetwork } from "@aten-transit/testing";
import { describe, expect, it } from "vitest";
import { expand, inspectGraph, MEASURES, shortestPath, WAIT_MODES } from "./index.js";
import { fillByKernel } from "./matrix/fill.js";
import { computeMatrix, planMatrix } from "./matrix/matrix.js";
import { fillByDijkstra } from "./matrix/rows.js";
import { cellsOf, seeds } from "./networks.fixture.js";

const byDijkstra = (graph, options) => computeMatrix(planMatrix(graph, options), fillByDijkstra);

/** Null where the kernel declines, so that its fallback cannot pass a test for it. */
function byKernel(graph, options) {
  let isFilled = false;
  const matrix = computeMatrix(planMatrix(graph, options), (engine, rows) => {
    isFilled = fillByKernel(engine, rows);
  });
  return isFilled ? matrix : null;
}

/** One set for each lane width. */
const MEASURE_SETS = [["seconds"], ["seconds", "transfers"], MEASURES];

describe.each(WAIT_MODES)("on random awkward networks, wait %s", (wait) => {
  const firstSeed = 1000 * WAIT_MODES.indexOf(wait);

  it("the kernel, Dijkstra on ATEN and the oracle agree on every measure", () => {
    let declined = 0;
    for (const seed of seeds(400, firstSeed)) {
      const network = randomNetwork(seed);
      const costs = { wait, transferPenalty: seed % 3 === 0 ? 30 * (seed % 11) : 0 };
      const truth = bruteForce(network, costs);
      const graph = expand(network, costs);
      const check = (matrix, measures, method) => {
        for (const measure of measures) {
          const label = `${method}, seed ${seed}, ${measure}`;
          expect(matrix[measure].join(), label).toBe(cellsOf(truth, measure).join());
        }
      };
      check(byDijkstra(graph, { measures: MEASURES }), MEASURES, "Dijkstra");
      for (const measures of MEASURE_SETS) {
        const matrix = byKernel(graph, { measures });
        if (matrix) check(matrix, measures, "kernel");
        else if (measures === MEASURES) declined++;
        else expect.fail(`The kernel declined seed ${seed}.`);
      }
    }
    // Only journeys of a day and a half are too long for the lanes that hold every measure.
    expect(declined).toBeLessThan(50);
  });

  it("every journey is the oracle's, in legs that a rider could follow", () => {
    for (const seed of seeds(150, firstSeed + 500)) {
      const network = randomNetwork(seed);
      const costs = { wait, transferPenalty: seed % 2 === 0 ? 90 : 0 };
      const truth = bruteForce(network, costs);
      const graph = expand(network, costs);
      const found = network.stations.map((from) =>
        network.stations.map((to) => replay(network, shortestPath(graph, from.id, to.id))),
      );
      expect(found, `seed ${seed}`).toEqual(truth);
    }
  });
});

describe.each(WAIT_MODES)("at stations that many lines share, wait %s", (wait) => {
  it("the kernel both ways, routes and the oracle agree", () => {
    for (const seed of seeds(50, 100 * WAIT_MODES.indexOf(wait))) {
      const network = denseNetwork(seed);
      const costs = { wait, transferPenalty: 45 * (seed % 2), minTransfer: seed % 3 ? 0 : 150 };
      const truth = bruteForce(network, costs);
      const graph = expand(network, costs);
      const ids = network.stations.map(({ id }) => id);
      // So many origins that the kernel runs backwards.
      const origins = seeds(40).flatMap(() => ids);
      for (const measures of MEASURE_SETS) {
        const [forward, backward] = [{}, { origins }].map((pairs) =>
          byKernel(graph, { ...pairs, measures }),
        );
        for (const measure of measures) {
          const expected = cellsOf(truth, measure).join();
          expect(forward[measure].join(), `seed ${seed}, ${measure}`).toBe(expected);
          const lastRows = backward[measure].slice(-(ids.length ** 2));
          expect(lastRows.join(), `backwards, seed ${seed}, ${measure}`).toBe(expected);
        }
      }
      const found = ids.map((from) =>
        ids.map((to) => replay(network, shortestPath(graph, from, to))),
      );
      expect(found, `seed ${seed}`).toEqual(truth);
    }
  });
});

/** Follows the legs through the network, and adds up what they cost. */
function replay({ sections }, journey) {
  if (!journey) return null;
  const sums = { ride: 0, wait: 0, walk: 0 };
  let here = journey.from;
  let boardings = 0;
  const need = (holds, what) => {
    if (!holds) throw new Error(`${what}: ${JSON.stringify(journey)}`);
  };
  for (const [at, leg] of journey.legs.entries()) {
    sums[leg.type] += leg.seconds;
    if (leg.type === "wait") need(leg.station === here, "A wait elsewhere");
    if (leg.type === "walk") {
      need(leg.from === here && journey.legs[at - 1]?.type !== "walk", "A stray walk");
      here = leg.to;
    }
    if (leg.type !== "ride") continue;
    const ridden = leg.stations.slice(1).map((to, hop) => {
      const key = { line: leg.line, direction: leg.direction, from: leg.stations[hop], to };
      return sections.find((one) => Object.keys(key).every((field) => one[field] === key[field]));
    });
    need(ridden.every(Boolean), "A section that does not exist");
    need(!ridden.at(-1).noAlighting || journey.legs[at + 1]?.stayOnBoard, "No alighting");
    if (!leg.stayOnBoard) {
      need(leg.stations[0] === here && !ridden[0].noBoarding, "No boarding");
      need(leg.seconds === ridden.reduce((sum, one) => sum + one.seconds, 0), "A wrong ride time");
      boardings++;
    }
    here = leg.stations.at(-1);
  }
  need(here === journey.to, "The wrong end");
  need(journey.transfers === Math.max(0, boardings - 1), "A wrong count of transfers");
  need(journey.seconds === sums.ride + sums.wait + sums.walk, "Legs that do not add up");
  return { seconds: journey.seconds, transfers: journey.transfers, ...sums };
}

it("the random networks exercise all three forms", () => {
  const used = { shared: 0, split: 0, directed: 0 };
  for (const seed of seeds(100)) {
    const { forms } = inspectGraph(expand(randomNetwork(seed), { wait: "none" }));
    for (const form of Object.keys(used)) used[form] += forms[form];
  }
  expect(Math.min(...Object.values(used))).toBeGreaterThan(20);
});

describe("on cities too large for one sweep", () => {
  /** Shuffled, with gaps, flags and long walks, so that no part of the kernel can rely on order. */
  function roughCity(seed) {
    const random = new Random(seed);
    const city = gridCity({ stations: random.between(150, 330), seed });
    const sections = random
      .sample(city.sections, city.sections.length)
      .filter(() => !random.chance(0.01))
      .map((section) => (random.chance(0.02) ? { ...section, noAlighting: true } : section));
    const walks = seeds(25).map(() => {
      const [from, to] = random.sample(city.stations, 2);
      return { station: from.id, toStation: to.id, seconds: random.between(0, 900) };
    });
    return { ...city, sections, transfers: [...city.transfers, ...walks] };
  }

  it.each(seeds(12))("the kernel equals Dijkstra forwards and backwards, seed %i", (seed) => {
    const network = roughCity(seed);
    const graph = expand(network, { wait: WAIT_MODES[seed % 3], transferPenalty: 60 * (seed % 2) });
    const ids = network.stations.map(({ id }) => id);
    const random = new Random(seed);
    const shapes = [
      {},
      { destinations: random.sample(ids, 5) },
      { origins: [...random.sample(ids, 70), ids[0], ids[0]], maxTime: 1800 },
    ];
    for (const shape of shapes) {
      const truth = byDijkstra(graph, { ...shape, measures: MEASURES });
      for (const measures of MEASURE_SETS) {
        const matrix = byKernel(graph, { ...shape, measures });
        for (const measure of measures) {
          const firstWrong = matrix[measure].findIndex((cell, at) => cell !== truth[measure][at]);
          expect(firstWrong, `${measure} of ${Object.keys(shape)}`).toBe(-1);
        }
      }
    }
  });
});
