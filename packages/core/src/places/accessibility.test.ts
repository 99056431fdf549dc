import { bruteForce } from "@aten-transit/testing";
import { describe, expect, it } from "vitest";
import { accessibility, expand } from "../index.js";
import { crossing, seeds } from "../networks.fixture.js";
import { randomTown, straightWalk, withPlacesAsStations } from "./places.fixture.js";

const g = (t, c, sigma) => 1 + Math.exp(((t - c) * Math.PI) / (sigma * Math.sqrt(3)));
const WEIGHTS = {
  step: (t, c) => Number(t < c),
  exponential: (t, c) => Math.exp((-Math.LN2 * t) / c),
  linear: (t, c, width) =>
    t <= c - width / 2 ? 1 : t >= c + width / 2 ? 0 : 0.5 - (t - c) / width,
  logistic: (t, c, sigma) => g(0, c, sigma) / g(t, c, sigma),
};

describe("accessibility", () => {
  it.each(Object.keys(WEIGHTS))("sums the oracle's times with the %s decay", (decay) => {
    for (const seed of seeds(25)) {
      const { random, network, homes, schools } = randomTown(seed);
      const places = [...homes, ...schools].map((place) => {
        return { ...place, properties: { jobs: random.between(0, 900), beds: random.fraction() } };
      });
      const walking = { maxWalk: 400, walkSpeed: 4.68 };
      const walk = (a, b) => straightWalk(a, b, walking);
      const skip = network.stations.length;
      const answers = bruteForce(withPlacesAsStations(network, places, walk, walk)).slice(skip);
      const decayWidth = decay === "linear" || decay === "logistic" ? 301 : undefined;
      const question = {
        opportunities: ["jobs", "beds"],
        within: [500, 30_000],
        decay,
        decayWidth,
      };

      const { origins, scores } = accessibility(expand(network), {
        places,
        ...walking,
        ...question,
      });
      expect(origins).toEqual(places.map(({ id }) => id));
      expect(scores.map((score) => `${score.opportunity} ${score.cutoffSeconds}`)).toEqual([
        "jobs 500",
        "jobs 30000",
        "beds 500",
        "beds 30000",
      ]);
      for (const { opportunity, cutoffSeconds, accessibility: sums } of scores) {
        answers.forEach((row, origin) => {
          const weightOf = (answer) =>
            answer ? WEIGHTS[decay](answer.seconds, cutoffSeconds, decayWidth) : 0;
          const terms = row
            .slice(skip)
            .map((answer, to) => weightOf(answer) * places[to].properties[opportunity]);
          expect(sums[origin]).toBeCloseTo(
            terms.reduce((sum, term) => sum + term),
            8,
          );
        });
      }
    }
  });

  // From W: X takes 250 s, E 350 s, and N and S 795 s.
  const graph = expand(crossing());
  const fromWest = (options) =>
    accessibility(graph, { origins: ["W"], ...options }).scores.map((score) => [
      score.opportunity,
      ...score.accessibility,
    ]);

  it("counts stations, itself included, but not one at exactly the cutoff", () => {
    expect(fromWest({ within: [1, 350, 351] })).toEqual([
      ["stations", 1],
      ["stations", 2],
      ["stations", 3],
    ]);
  });

  it("counts a destination that is named twice once", () => {
    expect(fromWest({ within: [900], destinations: ["X", "x"] })).toEqual([["stations", 1]]);
  });

  it("gives stations the opportunities in a table without coordinates", () => {
    const warnings = [];
    const destinationPlaces = Object.entries({ e: 7, N: 100, X: null }).map(([id, Jobs]) => ({
      id,
      properties: { Jobs },
    }));
    const onWarning = (warning) => warnings.push(warning);
    expect(
      fromWest({ within: [400], destinationPlaces, opportunities: ["jobs"], onWarning }),
    ).toEqual([["jobs", 7]]);
    expect(warnings).toEqual(['"Jobs" is empty, and counts as 0, for 1 place: "X".']);
  });

  const table = (jobs) => [{ id: "W", properties: { jobs }, source: "z.csv, row 2" }];
  it.each([
    [{ within: [] }, "within must list"],
    [{ within: [0] }, "A cutoff must be"],
    [{ decay: "gaussian" }, 'not "gaussian"'],
    [{ decayWidth: 60 }, "The step decay has no width"],
    [{ measures: ["walk"] }, 'accessibility() has no option "measures"'],
    [{ opportunities: ["jobs"] }, 'Stations have no column "jobs"'],
    [
      { places: table(1), opportunities: ["constructor"] },
      'no column "constructor"; they have "jobs"',
    ],
    [
      { places: table("many"), opportunities: ["jobs"] },
      'row 2 ("W"): jobs "many" is not a number',
    ],
    [{ places: [{ id: "Q" }] }, 'Unknown station "Q"'],
  ])("refuses %j", (options, message) => {
    expect(() => accessibility(graph, { within: [600], ...options })).toThrow(message);
  });
});
