import { NONE } from "../network-index.js";
import type { Finish, Router } from "../search/router.js";
import { secondsOf, transfersOf, waitOf, walkOf } from "../weights.js";

/** Hears what riders do. It is told once for all who do the same thing on the same branch. */
export interface Movers {
  ride(section: number, riders: number): void;
  /** The first boarding of a journey. */
  enter(section: number, riders: number): void;
  change(off: number, on: number, riders: number): void;
  /** Time on board before a section, while the train stands. */
  stand(section: number, riderSeconds: number): void;
}

/**
 * Sends riders along the journeys of the router's latest `explore`. Those journeys form a tree, so
 * riders are put on its leaves and gathered towards the root, and each branch is passed only once.
 */
export class JourneyTree {
  readonly #router: Router;
  readonly #movers: Movers;
  readonly #transferPenalty: number;
  readonly #tail: Int32Array;
  readonly #tag: Int32Array;
  readonly #via: Int32Array;
  /** The riders gathered at each node, and how many leaves and branches have yet to bring theirs. */
  readonly #riders: Float64Array;
  readonly #awaited: Int32Array;
  readonly #leaves: number[] = [];

  constructor(router: Router, transferPenalty: number, movers: Movers) {
    this.#router = router;
    this.#movers = movers;
    this.#transferPenalty = transferPenalty;
    this.#tail = router.expansion.tail;
    this.#tag = router.expansion.tag;
    this.#via = router.tree.via;
    this.#riders = new Float64Array(this.#via.length);
    this.#awaited = new Int32Array(this.#via.length);
  }

  /** Puts riders on the journey that ends in this way. */
  add({ node, section }: Finish, riders: number): void {
    if (section === NONE) return;
    this.#ride(node, section, riders);
    if (node === NONE) return;
    const via = this.#via;
    this.#riders[node] += riders;
    this.#leaves.push(node);
    for (let at = node; this.#awaited[at]++ === 0 && via[at] >= 0; ) at = this.#tail[via[at]];
  }

  /** Follows all those journeys back to the origin, which leaves the tree empty for the next. */
  gather(): void {
    const gathered = this.#riders;
    for (const leaf of this.#leaves) {
      for (let node = leaf; --this.#awaited[node] === 0; ) {
        const riders = gathered[node];
        const arc = this.#via[node];
        gathered[node] = 0;
        if (arc < 0) {
          this.#ride(NONE, this.#router.firstSection(arc), riders);
          break;
        }
        node = this.#tail[arc];
        gathered[node] += riders;
        if (this.#tag[arc] !== NONE) this.#ride(node, this.#tag[arc], riders);
      }
    }
    this.#leaves.length = 0;
  }

  /** Riders set off along a section from a node, or from the origin if that is NONE. */
  #ride(start: number, section: number, riders: number): void {
    const via = this.#via;
    this.#movers.ride(section, riders);
    if (start === NONE) {
      this.#movers.enter(section, riders);
      return;
    }
    let arrival = start;
    while (via[arrival] >= 0 && this.#tag[via[arrival]] === NONE) {
      arrival = this.#tail[via[arrival]];
    }
    if (arrival === start) return;

    const { weight, tieBreak } = this.#router.tree;
    const gap = weight[start] - weight[arrival];
    if (gap === 0) return;
    if (transfersOf(gap) > 0) {
      const arc = via[arrival];
      this.#movers.change(
        arc < 0 ? this.#router.firstSection(arc) : this.#tag[arc],
        section,
        riders,
      );
    }
    const ashore = tieBreak[start] - tieBreak[arrival];
    const standing = secondsOf(gap, this.#transferPenalty) - waitOf(ashore) - walkOf(ashore);
    if (standing > 0) this.#movers.stand(section, riders * standing);
  }
}
