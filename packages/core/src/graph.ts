import { type Aten, buildAten } from "./aten/aten.js";
import { AtenError } from "./errors.js";
import { type Network, WAIT_MODES, type WaitMode } from "./model.js";
import { type Movements, priceMovements } from "./movements.js";
import { indexNetwork, type NetworkIndex } from "./network-index.js";
import { checkChoice, checkWholeNumber, rejectUnknownOptions } from "./options.js";
import { Router } from "./search/router.js";
import { StationFinder } from "./station-names.js";
import { assertValidNetwork } from "./validate.js";

export const LARGEST_PENALTY = 86_400;

export interface ExpandOptions {
  /** Which boardings are charged half the headway. The default is `"all"`. */
  wait?: WaitMode;
  /**
   * Seconds (up to a day) that each transfer counts for when journeys are compared. They are not
   * added to any reported time.
   */
  transferPenalty?: number;
  /** The expansion exactly as the paper prints it, which makes a few journeys too short. */
  asPrinted?: boolean;
}

/** A network made ready for queries by `expand`. Do not change the network while it is in use. */
export interface Graph {
  readonly network: Network;
  readonly wait: WaitMode;
  readonly transferPenalty: number;
  readonly asPrinted: boolean;
}

/** Validates a network and prices its movements. Throws an `AtenError` listing every problem. */
export function expand(network: Network, options: ExpandOptions = {}): Graph {
  rejectUnknownOptions("expand", options, ["wait", "transferPenalty", "asPrinted"]);
  const { wait = "all", transferPenalty = 0, asPrinted = false } = options;
  const graph: Graph = Object.freeze({
    network,
    wait: checkChoice("wait", wait, WAIT_MODES),
    transferPenalty: checkWholeNumber("transferPenalty", transferPenalty, 0, LARGEST_PENALTY),
    asPrinted: checkChoice("asPrinted", asPrinted, [true, false]),
  });
  assertValidNetwork(network);
  engines.set(graph, new Engine(graph));
  return graph;
}

/** What is behind a graph. Matrices never need the ATEN nodes, so those wait for the first route. */
export class Engine {
  readonly graph: Graph;
  readonly index: NetworkIndex;
  readonly movements: Movements;
  readonly stations: StationFinder;
  #aten: Aten | undefined;
  #router: Router | undefined;

  constructor(graph: Graph) {
    this.graph = graph;
    this.index = indexNetwork(graph.network);
    this.movements = priceMovements(this.index, graph);
    this.stations = new StationFinder(graph.network.stations);
  }

  get aten(): Aten {
    this.#aten ??= buildAten(this.index, this.movements, this.graph.asPrinted);
    return this.#aten;
  }

  get router(): Router {
    this.#router ??= new Router(this.index, this.movements, this.aten);
    return this.#router;
  }
}

const engines = new WeakMap<Graph, Engine>();

export function engineOf(graph: Graph): Engine {
  const engine = engines.get(graph);
  if (engine) return engine;
  throw new AtenError("invalid_option", "Expected a graph made by expand(network).");
}
