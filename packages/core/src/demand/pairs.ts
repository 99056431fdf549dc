import { indicesIn } from "../places/ends.js";
import { type Ends, type IndexedDemand, originsOf } from "./demand.js";

/** The pairs that a ranking counts: those with riders, or else all of them, once each. */
export class Pairs {
  readonly ends: Ends;
  readonly origins: Int32Array;
  /** The columns of the matrix that holds them. */
  readonly destinations: Int32Array;
  /** Origin `o` has the entries from `first[o]` to `first[o + 1] - 1`. Absent for all pairs. */
  readonly #first: Int32Array | undefined;
  readonly #to: Int32Array;
  readonly #columns: Int32Array;
  readonly #riders: Float64Array;

  constructor(ends: Ends, demand?: IndexedDemand) {
    const all = indicesIn(ends.destination);
    const endCount = all.length;
    this.ends = ends;
    if (!demand) {
      this.origins = indicesIn(ends.origin);
      this.destinations = this.#to = this.#columns = all;
      this.#riders = new Float64Array(endCount).fill(1);
      return;
    }
    const { first, items } = demand.byOrigin;
    const isWanted = new Uint8Array(endCount);
    for (const end of demand.to) isWanted[end] = 1;
    this.origins = originsOf(demand);
    this.destinations = all.filter((end) => isWanted[end]);
    const columnOf = new Int32Array(endCount);
    this.destinations.forEach((end, column) => {
      columnOf[end] = column;
    });
    this.#first = first;
    this.#to = items.map((row) => demand.to[row]);
    this.#columns = this.#to.map((end) => columnOf[end]);
    this.#riders = new Float64Array(items.length).map((_, at) => demand.riders[items[at]]);
  }

  /** An origin's entries, as three lists of one length. A pair may come more than once. */
  destinationsOf(origin: number): Int32Array {
    return this.#first ? this.#to.subarray(this.#first[origin], this.#first[origin + 1]) : this.#to;
  }

  columnsOf(origin: number): Int32Array {
    const first = this.#first;
    return first ? this.#columns.subarray(first[origin], first[origin + 1]) : this.#columns;
  }

  ridersOf(origin: number): Float64Array {
    const first = this.#first;
    return first ? this.#riders.subarray(first[origin], first[origin + 1]) : this.#riders;
  }
}
