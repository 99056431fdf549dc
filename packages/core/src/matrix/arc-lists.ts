/** List `i` has the arcs `first[i]` to `first[i + 1] - 1`, each with the node at its other end. */
export interface ArcLists {
  readonly first: Int32Array;
  readonly node: Int32Array;
  readonly weight: Float64Array;
  readonly tieBreak: Float64Array;
}

export class ArcListsBuilder {
  readonly #first: number[] = [0];
  #node: Int32Array;
  #weight: Float64Array;
  #tieBreak: Float64Array;
  #arcCount = 0;

  constructor(likelyArcCount: number) {
    this.#node = new Int32Array(likelyArcCount + 1);
    this.#weight = new Float64Array(likelyArcCount + 1);
    this.#tieBreak = new Float64Array(likelyArcCount + 1);
  }

  /** Returns the arc's number. */
  add(node: number, weight: number, tieBreak: number): number {
    if (this.#arcCount === this.#node.length) {
      this.#node = copyInto(new Int32Array(2 * this.#arcCount), this.#node);
      this.#weight = copyInto(new Float64Array(2 * this.#arcCount), this.#weight);
      this.#tieBreak = copyInto(new Float64Array(2 * this.#arcCount), this.#tieBreak);
    }
    this.#node[this.#arcCount] = node;
    this.#weight[this.#arcCount] = weight;
    this.#tieBreak[this.#arcCount] = tieBreak;
    return this.#arcCount++;
  }

  /** Reprices an arc, if this price is the better one. */
  improve(arc: number, weight: number, tieBreak: number): void {
    const known = this.#weight[arc];
    if (weight > known || (weight === known && tieBreak >= this.#tieBreak[arc])) return;
    this.#weight[arc] = weight;
    this.#tieBreak[arc] = tieBreak;
  }

  /** Returns the number of the next list's first arc. */
  endList(): number {
    this.#first.push(this.#arcCount);
    return this.#arcCount;
  }

  build(): ArcLists {
    return {
      first: Int32Array.from(this.#first),
      node: this.#node.subarray(0, this.#arcCount),
      weight: this.#weight.subarray(0, this.#arcCount),
      tieBreak: this.#tieBreak.subarray(0, this.#arcCount),
    };
  }
}

function copyInto<Target extends Int32Array | Float64Array>(
  target: Target,
  source: Target,
): Target {
  target.set(source);
  return target;
}
