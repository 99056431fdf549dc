import { endianness } from "node:os";
import { CHUNK_BYTES, ChunkWriter } from "./chunk-writer.js";
import type { MatrixSource } from "./source.js";
import { stretches } from "./stretches.js";

/** The cells as they are in memory: 32 bits each, little-endian, row-major, with no header. */
export async function* encodeBinary(source: MatrixSource): AsyncGenerator<Uint8Array> {
  const writer = new ChunkWriter();
  const take = (): Buffer => (endianness() === "LE" ? writer.take() : writer.take().swap32());
  for await (const stretch of stretches(source, source.layers, CHUNK_BYTES / 4)) {
    if (writer.isFull) yield take();
    const { buffer, byteOffset, byteLength } = stretch.cells[0];
    writer.writeBytes(new Uint8Array(buffer, byteOffset, byteLength));
  }
  yield take();
}
