/** Weights with their tie-breaks: see weights.ts. The arrays may be longer than `size`. */
export interface Priced {
  readonly size: number;
  readonly weight: Float64Array;
  readonly tieBreak: Float64Array;
}

/**
 * Lists of arcs, built one list after another. List `i` has the arcs `first[i]` to
 * `first[i + 1] - 1`, each with the node at its other end.
 */
export class ArcLists implements Priced {
  readonly first: number[] = [0];
  /** The arcs in all lists. */
  size = 0;
  node: Int32Array;
  weight: Float64Array;
  tieBreak: Float64Array;

  constructor(likelySize: number) {
    this.node = new Int32Array(likelySize + 1);
    this.weight = new Float64Array(likelySize + 1);
    this.tieBreak = new Float64Array(likelySize + 1);
  }

  /** The lists that have been ended. */
  get count(): number {
    return this.first.length - 1;
  }

  /** The node of every arc. */
  get nodes(): Int32Array {
    return this.node.subarray(0, this.size);
  }

  add(node: number, weight: number, tieBreak: number): void {
    if (this.size === this.node.length) this.#grow();
    this.node[this.size] = node;
    this.weight[this.size] = weight;
    this.tieBreak[this.size++] = tieBreak;
  }

  /** Adds one of another's lists to the list in hand, with `more` on each weight. */
  addAll(other: ArcLists, list: number, more: number): void {
    for (let arc = other.first[list]; arc < other.first[list + 1]; arc++) {
      this.add(other.node[arc], other.weight[arc] + more, other.tieBreak[arc]);
    }
  }

  endList(): void {
    this.first.push(this.size);
  }

  sizeOf(list: number): number {
    return this.first[list + 1] - this.first[list];
  }

  /** The greatest weight in the lists `start` to `end - 1`. */
  heaviest(start = 0, end = this.count): number {
    let most = 0;
    for (let arc = this.first[start]; arc < this.first[end]; arc++) {
      if (this.weight[arc] > most) most = this.weight[arc];
    }
    return most;
  }

  #grow(): void {
    const { node, weight, tieBreak } = this;
    this.node = new Int32Array(2 * this.size);
    this.weight = new Float64Array(2 * this.size);
    this.tieBreak = new Float64Array(2 * this.size);
    this.node.set(node);
    this.weight.set(weight);
    this.tieBreak.set(tieBreak);
  }
}
