import { expect, it } from "vitest";
import { bruteForce, denseNetwork, plainSearch, randomNetwork } from "./index.js";

it("the two oracles agree", () => {
  for (let seed = 1; seed <= 60; seed++) {
    const network = seed % 4 === 0 ? denseNetwork(seed) : randomNetwork(seed);
    const expected = bruteForce(network).map((row) => row.map((cell) => cell?.seconds ?? null));
    const found = network.stations.map(({ id }) => plainSearch(network, id));
    expect(found, `seed ${seed}`).toEqual(expected);
  }
});
