import { AtenError, formatCount } from "../errors.js";
import type { WalkLists } from "../matrix/rows.js";

/** Collects one list of walks after another, in typed arrays: there may be many millions. */
export class WalkListBuilder {
  readonly #maxWalks: number;
  readonly #first = [0];
  #other = new Int32Array(1024);
  #seconds = new Uint32Array(1024);
  #count = 0;

  constructor(maxWalks: number) {
    this.#maxWalks = maxWalks;
  }

  add(other: number, seconds: number): void {
    if (this.#count === this.#maxWalks) {
      const limit = `the limit of ${formatCount(this.#maxWalks)} walks`;
      const message = `The places make more than ${limit}: give fewer places, or a shorter --max-walk.`;
      throw new AtenError("limit_exceeded", message);
    }
    if (this.#count === this.#other.length) this.#grow();
    this.#other[this.#count] = other;
    this.#seconds[this.#count++] = seconds;
  }

  endList(): void {
    this.#first.push(this.#count);
  }

  build(): WalkLists {
    return {
      first: Int32Array.from(this.#first),
      other: this.#other.slice(0, this.#count),
      seconds: this.#seconds.slice(0, this.#count),
    };
  }

  #grow(): void {
    const other = new Int32Array(2 * this.#count);
    const seconds = new Uint32Array(2 * this.#count);
    other.set(this.#other);
    seconds.set(this.#seconds);
    this.#other = other;
    this.#seconds = seconds;
  }
}
