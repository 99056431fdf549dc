import { differenceBlocks, type Graph, type Impact, type Network } from "@aten-transit/core";
import { ImpactTally } from "@aten-transit/core/blocks";
import { type Drawing, drawingOf } from "../layout/drawing.js";
import { type Conditions, graphCache } from "./conditions.js";
import { meanDelays } from "./delays.js";
import { findTrips, type TripQuestion, type Trips } from "./trips.js";

export interface ClosureImpact extends Impact {
  /** See `meanDelays`. In file order. */
  delays: number[];
}

/** Answers questions about one network. It runs in a worker, so the map never waits for it. */
export class Engine {
  readonly #network: Network;
  readonly #graph: (conditions: Conditions) => Graph;

  constructor(network: Network) {
    this.#network = network;
    this.#graph = graphCache(network);
  }

  drawing(colorsOfLines: string[][]): Drawing {
    return drawingOf(this.#network, colorsOfLines);
  }

  trips(conditions: Conditions, question: TripQuestion): Trips {
    const usual = conditions.scenario && this.#graph({ ...conditions, scenario: undefined });
    return findTrips(this.#graph(conditions), question, usual);
  }

  /** Asks `carryOn` after each block, which also lets other questions in. */
  async impact(
    conditions: Conditions,
    carryOn: (done: number) => boolean | Promise<boolean>,
  ): Promise<ClosureImpact | undefined> {
    const before = this.#graph({ ...conditions, scenario: undefined });
    const tally = new ImpactTally();
    const delays: number[] = [];
    for (const block of differenceBlocks(before, this.#graph(conditions))) {
      tally.add(block);
      for (const delay of meanDelays(block)) delays.push(delay);
      if (!(await carryOn(delays.length / block.destinations.length))) return undefined;
    }
    return { ...tally.impact(), delays };
  }
}
