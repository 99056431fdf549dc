import { totalmem } from "node:os";
import { DEFAULT_STORE_BYTES, storageFull } from "../refusals.js";

/** Keeps what the embedded backend holds, and has promised to hold, within its capacity. */
export class Room {
  readonly capacity: number;
  used = 0;
  reserved = 0;

  constructor(capacity: number | undefined) {
    const memory = Math.min(totalmem(), process.constrainedMemory() || Infinity);
    this.capacity = capacity ?? Math.min(DEFAULT_STORE_BYTES, Math.floor(memory / 2));
  }

  /** Takes `bytes` now and sets `laterBytes` aside, or throws `storage_full`. */
  claim(bytes: number, laterBytes = 0): void {
    const free = this.capacity - this.used - this.reserved;
    if (bytes + laterBytes > free) throw storageFull(bytes + laterBytes, free, this.capacity);
    this.used += bytes;
    this.reserved += laterBytes;
  }
}
