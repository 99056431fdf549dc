import {
  differenceBlocks,
  findStation,
  type Graph,
  type Impact,
  type Journey,
  type Network,
  shortestPath,
  travelTimeMatrix,
} from "@aten-transit/core";
import { ImpactTally } from "@aten-transit/core/blocks";
import { type Drawing, drawingOf } from "../layout/drawing.js";
import { type Conditions, graphCache } from "./conditions.js";
import { meanDelays } from "./delays.js";

export interface Times {
  /** The origin's id. */
  from: string;
  /** To each station, in file order. */
  seconds: Uint32Array;
}

export interface Journeys {
  journey: Journey | null;
  /** What it would be without the closures. */
  usual: Journey | null;
}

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

  timesFrom(conditions: Conditions, from: string): Times {
    const { seconds } = travelTimeMatrix(this.#graph(conditions), { origins: [from] });
    return { from: findStation(this.#network, from).id, seconds };
  }

  journeys(conditions: Conditions, from: string, to: string): Journeys {
    const journey = shortestPath(this.#graph(conditions), from, to);
    if (!conditions.scenario) return { journey, usual: journey };
    const usual = shortestPath(this.#graph({ ...conditions, scenario: undefined }), from, to);
    return { journey, usual };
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
