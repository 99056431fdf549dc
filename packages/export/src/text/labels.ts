/** Texts encoded once and copied many times, four bytes to a store. */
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
    const bytes = Buffer.alloc(starts[texts.length] + 4);
    for (const [index, text] of texts.entries()) bytes.write(text, starts[index]);
    this.maxBytes = maxBytes;
    this.#words = new DataView(bytes.buffer);
    this.#starts = starts;
  }

  /** Writes one text and returns where it ends. It may overwrite the three bytes after that. */
  write(view: DataView, at: number, index: number): number {
    const words = this.#words;
    const start = this.#starts[index];
    const length = this.#starts[index + 1] - start;
    for (let offset = 0; offset < length; offset += 4) {
      view.setInt32(at + offset, words.getInt32(start + offset, true), true);
    }
    return at + length;
  }
}
