// Parquet's hybrid of runs and bit-packing. hyparquet-writer's own looks for runs in every column and
// writes a byte at a time; here each column knows which of the two it needs.
import { ByteWriter } from "hyparquet-writer/src/bytewriter.js";

export interface Run {
  code: number;
  length: number;
}

export function bitsFor(dictionarySize: number): number {
  return Math.max(1, 32 - Math.clz32(Math.max(0, dictionarySize - 1)));
}

export function encodeRuns(runs: readonly Run[], bits: number): Uint8Array {
  const writer = new ByteWriter();
  writer.appendUint8(bits);
  for (const { code, length } of runs) {
    writer.appendVarInt(2 * length);
    for (let shift = 0; shift < bits; shift += 8) writer.appendUint8((code >>> shift) & 0xff);
  }
  return writer.getBytes();
}

/** Packs codes into a buffer of its own, which holds until the next call. */
export class CodePacker {
  readonly #writer = new ByteWriter();

  pack(codes: Int32Array, bits: number): Uint8Array {
    const writer = this.#writer;
    const groups = Math.ceil(codes.length / 8);
    writer.offset = writer.index = 0;
    writer.appendUint8(bits);
    if (groups > 0) writer.appendVarInt(2 * groups + 1);
    const end = writer.offset + groups * bits;
    writer.ensure(groups * bits + 4);
    const bytes = new Uint8Array(writer.view.buffer, 0, end);
    return bytes.fill(0, packBits(codes, bits, writer.view, writer.offset));
  }
}

/** Returns where it stopped, which may be up to four bytes after the last code. */
function packBits(codes: Int32Array, bits: number, view: DataView, start: number): number {
  let offset = start;
  let word = 0;
  let used = 0;
  for (let index = 0; index < codes.length; index++) {
    const code = codes[index];
    word |= code << used;
    used = (used + bits) | 0;
    if (used >= 32) {
      view.setInt32(offset, word, true);
      offset = (offset + 4) | 0;
      used -= 32;
      word = code >> (bits - used);
    }
  }
  view.setInt32(offset, word, true);
  return offset + 4;
}

/** Which rows have a value: all of them, or those whose bit is set in `bitmap`. */
export function encodeLevels(rows: number, bitmap?: Uint8Array): Uint8Array {
  const writer = new ByteWriter(16);
  const groups = Math.ceil(rows / 8);
  writer.appendUint32(0);
  writer.appendVarInt(bitmap ? 2 * groups + 1 : 2 * rows);
  writer.appendBytes(bitmap?.subarray(0, groups) ?? Uint8Array.of(1));
  writer.view.setUint32(0, writer.offset - 4, true);
  return writer.getBytes();
}
