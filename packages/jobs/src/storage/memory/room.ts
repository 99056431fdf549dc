import { totalmem } from "node:os";
import type { Settings } from "../../settings/settings.js";
import { DEFAULT_STORE_BYTES, keyShare, overQuota, storageFull } from "../refusals.js";

/** Keeps what the embedded backend holds, and has promised to hold, within its capacity. */
export class Room {
  readonly capacity: number;
  used = 0;
  reserved = 0;
  readonly #quota: number;
  /** Both of those together, by owner. */
  readonly #held = new Map<string, number>();

  constructor(settings: Settings) {
    const memory = Math.min(totalmem(), process.constrainedMemory() || Infinity);
    this.capacity = settings.maxStoreBytes ?? Math.min(DEFAULT_STORE_BYTES, Math.floor(memory / 2));
    this.#quota = settings.maxKeyBytes ?? this.capacity * keyShare(settings);
  }

  /** Takes `bytes` now and sets `laterBytes` aside, or throws. */
  claim(owner: string, bytes: number, laterBytes = 0): void {
    const needed = bytes + laterBytes;
    const free = this.capacity - this.used - this.reserved;
    if (needed > free) throw storageFull(needed, free, this.capacity);
    const held = this.#held.get(owner) ?? 0;
    if (held + needed > this.#quota) throw overQuota(needed, held, this.#quota);
    this.change(owner, bytes, laterBytes);
  }

  change(owner: string, bytes: number, laterBytes = 0): void {
    this.used += bytes;
    this.reserved += laterBytes;
    this.#held.set(owner, (this.#held.get(owner) ?? 0) + bytes + laterBytes);
  }
}
