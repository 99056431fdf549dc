/** A growing list of 32-bit numbers. Plain arrays of millions keep the garbage collector busy. */
export class IntList {
  #items = new Int32Array(64);
  #length = 0;

  push(item: number): void {
    if (this.#length === this.#items.length) {
      const larger = new Int32Array(2 * this.#length);
      larger.set(this.#items);
      this.#items = larger;
    }
    this.#items[this.#length++] = item;
  }

  get items(): Int32Array {
    return this.#items.subarray(0, this.#length);
  }
}
