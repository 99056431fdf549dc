const ABSENT = -1;

/** A binary min-heap of the numbers 0 to `capacity - 1`, whose keys can be lowered. */
export class Heap {
  readonly #items: Int32Array;
  readonly #keys: Float64Array;
  readonly #slotOf: Int32Array;
  #size = 0;

  constructor(capacity: number) {
    this.#items = new Int32Array(capacity);
    this.#keys = new Float64Array(capacity + 1);
    this.#slotOf = new Int32Array(capacity).fill(ABSENT);
  }

  get isEmpty(): boolean {
    return this.#size === 0;
  }

  /** The heap must not be empty. */
  get lowestKey(): number {
    return this.#keys[0];
  }

  clear(): void {
    for (let slot = 0; slot < this.#size; slot++) this.#slotOf[this.#items[slot]] = ABSENT;
    this.#size = 0;
  }

  /** Adds the item, or gives it a key no higher than its present one. */
  push(item: number, key: number): void {
    const slot = this.#slotOf[item];
    this.#rise(slot === ABSENT ? this.#size++ : slot, item, key);
  }

  /** Removes and returns the item with the lowest key. The heap must not be empty. */
  pop(): number {
    const items = this.#items;
    const keys = this.#keys;
    const slotOf = this.#slotOf;
    const lowest = items[0];
    const size = --this.#size;
    // Sink the hole to the bottom, then let the last item rise from there. The last item nearly
    // always belongs at the bottom, and this way the descent has no branch to mispredict.
    let hole = 0;
    for (let child = 1; child < size; child = 2 * hole + 1) {
      child += +(keys[child + 1] < keys[child]) & +(child + 1 < size);
      items[hole] = items[child];
      keys[hole] = keys[child];
      slotOf[items[hole]] = hole;
      hole = child;
    }
    if (size > 0) this.#rise(hole, items[size], keys[size]);
    slotOf[lowest] = ABSENT;
    return lowest;
  }

  #rise(start: number, item: number, key: number): void {
    const items = this.#items;
    const keys = this.#keys;
    const slotOf = this.#slotOf;
    let slot = start;
    while (slot > 0) {
      const parent = (slot - 1) >> 1;
      if (keys[parent] <= key) break;
      items[slot] = items[parent];
      keys[slot] = keys[parent];
      slotOf[items[slot]] = slot;
      slot = parent;
    }
    items[slot] = item;
    keys[slot] = key;
    slotOf[item] = slot;
  }
}
