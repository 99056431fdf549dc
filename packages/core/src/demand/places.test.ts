import { describe, expect, it } from "vitest";
import {
  applyScenario,
  assignDemand,
  differenceBlocks,
  expand,
  findWalks,
  rankClosures,
  shortestPath,
  summariseImpact,
} from "../index.js";
import { seeds } from "../networks.fixture.js";
import { flatten, randomCase, randomDemand, sumOfJourneys } from "./demand.fixture.js";

const places = ["P0", "P1", "P2", "P3"].map((id) => ({ id }));

function randomWalks(network, random, ends) {
  const access = places.flatMap(({ id: place }) =>
    random
      .sample(network.stations, random.between(1, 3))
      .map(({ id: station }) => ({ place, station, seconds: 30 * random.between(0, 4) })),
  );
  return findWalks(network, { ...ends, access });
}

describe("demand between places", () => {
  it("adds up the journeys of shortestPath", () => {
    for (const seed of seeds(100)) {
      const { random, network, options } = randomCase(seed);
      const walks = randomWalks(network, random, { places });
      const demand = randomDemand(places, random);
      const graph = expand(network, options);
      const expected = sumOfJourneys(
        demand,
        (from, to) => shortestPath(graph, from, to, { walks }),
        { places: true },
      );
      expect(flatten(assignDemand(graph, demand, { walks })), `seed ${seed}`).toEqual(expected);
    }
  });

  it.each(["places", "originPlaces", "destinationPlaces"])(
    "ranks stations as an impact counts them, with %s",
    (option) => {
      for (const seed of seeds(25)) {
        const { random, network, options } = randomCase(seed);
        const walks = randomWalks(network, random, { [option]: places });
        const graph = expand(network, options);
        for (const { id, cutOff, slower } of rankClosures(graph, { close: "stations", walks })) {
          const closed = expand(applyScenario(network, { closeStations: [id] }), options);
          const impact = summariseImpact(differenceBlocks(graph, closed, { walks }));
          expect(impact, `seed ${seed}, ${id}`).toMatchObject({ cutOff, slower });
        }
      }
    },
  );
});
