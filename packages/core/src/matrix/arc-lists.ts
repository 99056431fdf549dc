/** Weights with their tie-breaks: see weights.ts. */
export interface Priced {
  readonly weight: ArrayLike<number>;
  readonly tieBreak: ArrayLike<number>;
}

/**
 * Lists of arcs, built one list after another. List `i` has the arcs `first[i]` to
 * `first[i + 1] - 1`, each with the node at its other end.
 */
export class ArcLists implements Priced {
  readonly first: number[] = [0];
  readonly node: number[] = [];
  readonly weight: number[] = [];
  readonly tieBreak: number[] = [];

  /** The lists that have been ended. */
  get count(): number {
    return this.first.length - 1;
  }

  add(node: number, weight: number, tieBreak: number): void {
    this.node.push(node);
    this.weight.push(weight);
    this.tieBreak.push(tieBreak);
  }

  endList(): void {
    this.first.push(this.node.length);
  }

  sizeOf(list: number): number {
    return this.first[list + 1] - this.first[list];
  }
}
