import type { Kernel } from "./kernel.js";

const CACHE_LINE = 64;
const PAGE_BYTES = 65_536;

/** Hands out the kernel's memory from a given address on, over whatever was left there. */
export class Arena {
  /** The first address that has not been handed out. */
  next: number;

  readonly #memory: WebAssembly.Memory;

  constructor(kernel: Pick<Kernel, "memory">, start: number) {
    this.#memory = kernel.memory;
    this.next = start;
  }

  reserve(bytes: number): number {
    const address = Math.ceil(this.next / CACHE_LINE) * CACHE_LINE;
    this.next = address + bytes;
    const shortfall = this.next - this.#memory.buffer.byteLength;
    if (shortfall > 0) this.#memory.grow(Math.ceil(shortfall / PAGE_BYTES));
    return address;
  }

  copy({ buffer, byteOffset, byteLength }: ArrayBufferView): number {
    const address = this.reserve(byteLength);
    const bytes = new Uint8Array(buffer, byteOffset, byteLength);
    new Uint8Array(this.#memory.buffer).set(bytes, address);
    return address;
  }

  copyIntegers(values: ArrayLike<number>): number {
    const address = this.reserve(4 * values.length);
    new Int32Array(this.#memory.buffer, address, values.length).set(values);
    return address;
  }
}
