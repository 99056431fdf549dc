import { type Engine, type Expansion, Router, type Step } from "@aten-transit/core/engine";
import type { Search } from "./search.js";

/** Core's own router on an expanded graph: ATEN in both its versions, and method 3. */
export class ExpansionSearch implements Search {
  readonly nodes: number;
  readonly arcs: number;
  readonly #router: Router;

  constructor({ prices }: Engine, expansion: Expansion) {
    this.nodes = expansion.first.length - 1;
    this.arcs = expansion.head.length;
    this.#router = new Router(prices, expansion);
  }

  get visited(): number {
    return this.#router.visited;
  }

  route(origin: number, destination: number): Step[] | null {
    return this.#router.route(origin, destination);
  }

  explore(origin: number): void {
    this.#router.explore(origin);
  }

  weightTo(destination: number): number {
    return this.#router.finishAt(destination).weight;
  }
}
