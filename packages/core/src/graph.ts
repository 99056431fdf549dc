import { type Aten, buildAten } from "./aten/aten.js";
import { obtain } from "./collections.js";
import { AtenError } from "./errors.js";
import type { PlaceWalks } from "./matrix/rows.js";
import { type Network, WAIT_MODES, type WaitMode } from "./model.js";
import { listMovements, type Movements } from "./movement-table.js";
import { Prices } from "./movements.js";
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
  /** No change of trains is quicker than this many seconds (up to a day). Staying on board may be. */
  minTransfer?: number;
  /** The expansion exactly as the paper prints it, which makes a few journeys too short. */
  asPrinted?: boolean;
}

/** A network made ready for queries by `expand`. Do not change the network while it is in use. */
export interface Graph {
  readonly network: Network;
  readonly wait: WaitMode;
  readonly transferPenalty: number;
  readonly minTransfer: number;
  readonly asPrinted: boolean;
}

/** Validates a network and prices its movements. Throws an `AtenError` listing every problem. */
export function expand(network: Network, options: ExpandOptions = {}): Graph {
  rejectUnknownOptions("expand", options, ["wait", "transferPenalty", "minTransfer", "asPrinted"]);
  const { wait = "all", transferPenalty = 0, minTransfer = 0, asPrinted = false } = options;
  const graph: Graph = Object.freeze({
    network,
    wait: checkChoice("wait", wait, WAIT_MODES),
    transferPenalty: checkWholeNumber("transferPenalty", transferPenalty, 0, LARGEST_PENALTY),
    minTransfer: checkWholeNumber("minTransfer", minTransfer, 0, LARGEST_PENALTY),
    asPrinted: checkChoice("asPrinted", asPrinted, [true, false]),
  });
  assertValidNetwork(network);
  engines.set(graph, new Engine(graph));
  return graph;
}

/** What is behind a graph. Each part is built when first needed: a matrix needs no ATEN nodes. */
export class Engine {
  readonly graph: Graph;
  readonly index: NetworkIndex;
  readonly prices: Prices;
  #stations: StationFinder | undefined;
  #movements: Movements | undefined;
  #aten: Aten | undefined;
  #router: Router | undefined;
  #directed: Aten | undefined;
  readonly #placeRouters = new WeakMap<PlaceWalks, Router>();

  /** The network must be valid. */
  constructor(graph: Graph) {
    this.graph = graph;
    this.index = indexNetwork(graph.network);
    this.prices = new Prices(this.index, graph);
  }

  get stations(): StationFinder {
    this.#stations ??= new StationFinder(this.graph.network.stations, this.graph.network.leftOut);
    return this.#stations;
  }

  /** Every movement, one by one, which only the paper's baselines need. */
  get movements(): Movements {
    this.#movements ??= listMovements(this.prices, () => true);
    return this.#movements;
  }

  get aten(): Aten {
    this.#aten ??= buildAten(this.prices, this.graph.asPrinted ? "asPrinted" : "exact");
    return this.#aten;
  }

  get router(): Router {
    this.#router ??= new Router(this.prices, this.aten);
    return this.#router;
  }

  /** The paper's forms let trains turn for free, which could join two walks to places into one. */
  routerFor(places?: PlaceWalks): Router {
    if (!places) return this.router;
    this.#directed ??= buildAten(this.prices, "none");
    const directed = this.#directed;
    return obtain(this.#placeRouters, places, () => new Router(this.prices, directed, places));
  }
}

const engines = new WeakMap<Graph, Engine>();

export function engineOf(graph: Graph): Engine {
  const engine = engines.get(graph);
  if (engine) return engine;
  throw new AtenError("invalid_option", "Expected a graph made by expand(network).");
}
