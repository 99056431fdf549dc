import { groupByKey } from "../grouping.js";

/** A weighted digraph as parallel arrays. Node `n` has arcs `first[n]` to `first[n + 1] - 1`. */
export interface Digraph {
  readonly first: Int32Array;
  readonly tail: Int32Array;
  readonly head: Int32Array;
  readonly weight: Float64Array;
  /** A second weight, compared only between paths of equal `weight`. */
  readonly tieBreak: Float64Array;
}

/** Collects arcs in any order. Each carries a number whose meaning is the caller's. */
export class DigraphBuilder {
  readonly #tail: number[] = [];
  readonly #head: number[] = [];
  readonly #weight: number[] = [];
  readonly #tieBreak: number[] = [];
  readonly #tag: number[] = [];

  add(tail: number, head: number, weight: number, tieBreak: number, tag: number): void {
    this.#tail.push(tail);
    this.#head.push(head);
    this.#weight.push(weight);
    this.#tieBreak.push(tieBreak);
    this.#tag.push(tag);
  }

  build(nodeCount: number): Digraph & { readonly tag: Int32Array } {
    const { first, items: order } = groupByKey(this.#tail, nodeCount);
    const tail = new Int32Array(order.length);
    const head = new Int32Array(order.length);
    const weight = new Float64Array(order.length);
    const tieBreak = new Float64Array(order.length);
    const tag = new Int32Array(order.length);
    for (let arc = 0; arc < order.length; arc++) {
      const added = order[arc];
      tail[arc] = this.#tail[added];
      head[arc] = this.#head[added];
      weight[arc] = this.#weight[added];
      tieBreak[arc] = this.#tieBreak[added];
      tag[arc] = this.#tag[added];
    }
    return { first, tail, head, weight, tieBreak, tag };
  }
}
