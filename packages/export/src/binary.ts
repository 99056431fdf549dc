import { endianness } from "node:os";
import { setImmediate } from "node:timers/promises";
import type { MatrixSource } from "./source.js";
import { checkedBlocks } from "./stretches.js";

/** The cells as they are in memory: 32 bits each, little-endian, row-major, with no header. */
export async function* encodeBinary(source: MatrixSource): AsyncGenerator<Uint8Array> {
  for await (const { arrays } of checkedBlocks(source, source.layers)) {
    const [{ buffer, byteOffset, byteLength }] = arrays;
    const bytes = new Uint8Array(buffer, byteOffset, byteLength);
    yield endianness() === "LE" ? bytes : Buffer.from(bytes).swap32();
    await setImmediate();
  }
}
