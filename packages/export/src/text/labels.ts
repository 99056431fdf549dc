/** Texts encoded once and copied many times, eight bytes to a store. */
export class Labels {
  readonly maxBytes: number;
  readonly #words: DataView;
  readonly #starts: Int32Array;

  constructor(texts: readonly string[]) {
    const starts = new Int32Array(texts.length + 1);
    let maxBytes = 0;
    texts.forEach((text, index) => {
      const length = Buffer.byteLength(text);
      starts[index + 1] = starts[index] + length;
      maxBytes = Math.max(maxBytes, length);
    });
    const bytes = Buffer.alloc(starts[texts.length] + 8);
    for (const [index, text] of texts.entries()) bytes.write(text, starts[index]);
    this.maxBytes = maxBytes;
    this.#words = new DataView(bytes.buffer);
    this.#starts = starts;
  }

  /** Writes one text and returns where it ends. It may overwrite the seven bytes after that. */
  write(view: DataView, at: number, index: number): number {
    const words = this.#words;
    const start = this.#starts[index];
    const length = this.#starts[index + 1] - start;
    // A double keeps its bits unless it is a NaN, and no eight bytes of UTF-8 spell one.
    for (let offset = 0; offset < length; offset += 8) {
      view.setFloat64(at + offset, words.getFloat64(start + offset, true), true);
    }
    return at + length;
  }
}
