import { findMovement, type Movements } from "../movement-table.js";
import { NONE } from "../network-index.js";
import type { Turns } from "../turns.js";
import type { Layout, Planner } from "./layout.js";
import type { Stop } from "./stops.js";

/** The proof is cubic in an interchange's size. Larger ones take the directed form without it. */
export const MOST_SECTIONS_PROVED = 48;

/**
 * Checks a layout against the truth: from every arriving section to every departing one, the
 * cheapest way through its nodes must cost exactly what the movement does. The one exception is a
 * free turn on the same line, where that turn is pointless.
 */
export class Prover {
  readonly #movements: Movements;
  readonly #planner: Planner;
  readonly #turns: Turns;
  // A split stop has at most one node more than it has sections.
  readonly #weight = new Float64Array(2 * MOST_SECTIONS_PROVED);
  readonly #tieBreak = new Float64Array(2 * MOST_SECTIONS_PROVED);
  readonly #previous = new Int32Array(2 * MOST_SECTIONS_PROVED);

  constructor(movements: Movements, planner: Planner, turns: Turns) {
    this.#movements = movements;
    this.#planner = planner;
    this.#turns = turns;
  }

  /** A stop whose form lets a rider cheat, or undefined if the layout is exact. */
  findCulprit(interchange: Stop[], layout: Layout): Stop | undefined {
    for (const from of interchange) {
      for (const arrival of from.arrivals) {
        this.#spread(this.#planner.end.platform[arrival] - layout.firstNode, layout);
        for (const to of interchange) {
          for (const departure of to.departures) {
            const culprit =
              to === from && from.form !== "directed"
                ? this.#checkOwnLine(arrival, departure, from)
                : this.#checkArcs(arrival, departure, layout);
            if (culprit) return culprit;
          }
        }
      }
    }
    return undefined;
  }

  /** Shared and through nodes join a line's own sections for free. */
  #checkOwnLine(arrival: number, departure: number, stop: Stop): Stop | undefined {
    const truth = findMovement(this.#movements, arrival, departure);
    // A free change is not a free ride: it counts as a transfer, so its weight is not 0.
    if (truth !== NONE && this.#movements.weight[truth] === 0) return undefined;
    const turns = this.#turns;
    return turns.retraces(arrival, departure) && turns.isPointless(arrival, departure, 0)
      ? undefined
      : stop;
  }

  #checkArcs(arrival: number, departure: number, { firstNode, owners }: Layout): Stop | undefined {
    const { weight, tieBreak } = this.#movements;
    const node = this.#planner.start.platform[departure] - firstNode;
    const truth = findMovement(this.#movements, arrival, departure);
    const isExact =
      truth === NONE
        ? this.#weight[node] === Number.POSITIVE_INFINITY
        : this.#weight[node] === weight[truth] && this.#tieBreak[node] === tieBreak[truth];
    if (isExact) return undefined;
    // Either two walks are chained at the previous node, or one arc stands for unequal movements.
    // A directed node does neither, so at least one of these two is not directed.
    const previous = owners[this.#previous[node]];
    return previous.form === "directed" ? owners[node] : previous;
  }

  /** Bellman-Ford, which beats a heap on a handful of nodes. */
  #spread(source: number, { firstNode, owners, arcs }: Layout): void {
    const weights = this.#weight;
    const tieBreaks = this.#tieBreak;
    for (let node = 0; node < owners.length; node++) weights[node] = Number.POSITIVE_INFINITY;
    weights[source] = 0;
    tieBreaks[source] = 0;
    for (let improved = true; improved; ) {
      improved = false;
      for (let at = 0; at < arcs.length; at++) {
        const tail = arcs[at].tail - firstNode;
        const head = arcs[at].head - firstNode;
        const weight = weights[tail] + this.#movements.weight[arcs[at].movement];
        if (weight > weights[head] || weight === Number.POSITIVE_INFINITY) continue;
        const tieBreak = tieBreaks[tail] + this.#movements.tieBreak[arcs[at].movement];
        if (weight === weights[head] && tieBreak >= tieBreaks[head]) continue;
        weights[head] = weight;
        tieBreaks[head] = tieBreak;
        this.#previous[head] = tail;
        improved = true;
      }
    }
  }
}
