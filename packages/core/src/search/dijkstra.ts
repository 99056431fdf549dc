import { NONE } from "../network-index.js";
import type { Digraph } from "./digraph.js";
import { Heap } from "./heap.js";

/**
 * Textbook Dijkstra (the paper's Algorithm 3): it knows nodes and arcs, and nothing of stations,
 * lines or transfers. One object serves any number of searches on its graph.
 */
export class Dijkstra {
  /** The best path found so far to each node; Infinity where there is none. */
  readonly weight: Float64Array;
  readonly tieBreak: Float64Array;
  /** The last arc of that path, or the negative tag that its source was added with. */
  readonly via: Int32Array;
  /** How many times this search has taken a node from the heap. */
  visited = 0;

  readonly #graph: Digraph;
  readonly #heap: Heap;
  /** The nodes that this search has reached, so that a reset costs no more than the search did. */
  readonly #reached: Int32Array;
  #reachedCount = 0;

  constructor(graph: Digraph) {
    const nodeCount = graph.first.length - 1;
    this.#graph = graph;
    this.#heap = new Heap(nodeCount);
    this.#reached = new Int32Array(nodeCount);
    this.weight = new Float64Array(nodeCount).fill(Number.POSITIVE_INFINITY);
    this.tieBreak = new Float64Array(nodeCount);
    this.via = new Int32Array(nodeCount);
  }

  reset(): void {
    for (let at = 0; at < this.#reachedCount; at++) {
      this.weight[this.#reached[at]] = Number.POSITIVE_INFINITY;
    }
    this.#reachedCount = 0;
    this.visited = 0;
    this.#heap.clear();
  }

  /** Offers a path to a node. A source is offered with a negative `via`. */
  offer(node: number, weight: number, tieBreak: number, via: number): void {
    const known = this.weight[node];
    if (weight > known || (weight === known && tieBreak >= this.tieBreak[node])) return;
    if (known === Number.POSITIVE_INFINITY) this.#reached[this.#reachedCount++] = node;
    this.weight[node] = weight;
    this.tieBreak[node] = tieBreak;
    this.via[node] = via;
    this.#heap.push(node, weight);
  }

  /**
   * Takes the nearest waiting node, relaxes its arcs and returns it; NONE when no node waits within
   * `limit`. A node comes back a second time only if a free arc improves its tie-break.
   */
  visitNext(limit: number): number {
    const heap = this.#heap;
    if (heap.isEmpty || heap.lowestKey > limit) return NONE;
    const node = heap.pop();
    const { first, head, weight, tieBreak } = this.#graph;
    const known = this.weight;
    const here = known[node];
    for (let arc = first[node], last = first[node + 1]; arc < last; arc++) {
      const there = here + weight[arc];
      if (there > known[head[arc]]) continue;
      this.offer(head[arc], there, this.tieBreak[node] + tieBreak[arc], arc);
    }
    this.visited++;
    return node;
  }

  /** The arcs of the best path to a reached node, and the `via` of the source that it starts at. */
  pathTo(node: number): { source: number; arcs: number[] } {
    const arcs: number[] = [];
    let via = this.via[node];
    for (; via >= 0; via = this.via[this.#graph.tail[via]]) arcs.push(via);
    return { source: via, arcs: arcs.reverse() };
  }
}
