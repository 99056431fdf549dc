/** The size at which a chunk is handed on: few system calls, and still inside a processor cache. */
export const CHUNK_BYTES = 2 ** 18;

/**
 * Gathers small writes into chunks. Hot loops `reserve` room, write through the view that it
 * returns, and move `length` on themselves.
 */
export class ChunkWriter {
  length = 0;
  #bytes = Buffer.alloc(0);
  #view = new DataView(this.#bytes.buffer, 0, 0);

  get isFull(): boolean {
    return this.length >= CHUNK_BYTES;
  }

  /** Makes room for `count` more bytes, and for a last eight-byte store that overshoots them. */
  reserve(count: number): DataView {
    const needed = this.length + count + 8;
    if (needed > this.#bytes.length) {
      const bytes = Buffer.alloc(Math.max(needed, 2 * this.#bytes.length));
      bytes.set(this.#bytes.subarray(0, this.length));
      this.#bytes = bytes;
      this.#view = new DataView(bytes.buffer);
    }
    return this.#view;
  }

  writeText(text: string): void {
    this.reserve(Buffer.byteLength(text));
    this.length += this.#bytes.write(text, this.length);
  }

  writeBytes(bytes: Uint8Array): void {
    this.reserve(bytes.length);
    this.#bytes.set(bytes, this.length);
    this.length += bytes.length;
  }

  /** Empties the writer into a chunk of the caller's own. */
  take(): Buffer {
    const chunk = Buffer.from(this.#bytes.subarray(0, this.length));
    this.length = 0;
    return chunk;
  }
}
