import { join, padded, u8, u16, u32, u64 } from "./hdf5-fields.js";

/** What an attribute or a small dataset holds. */
export interface Value {
  type: Buffer;
  /** Empty for a single number or text. */
  shape: number[];
  bytes: Buffer;
}

// A type is its class and version, three bytes of flags, its size, and then its bits' places.
const INT32 = join(u8(0x10, 0x08, 0, 0), u32(4), u16(0, 32));
export const FLOAT64: Buffer = join(
  u8(0x11, 0x20, 63, 0),
  u32(8),
  u16(0, 64),
  u8(52, 11, 0, 52),
  u32(1023),
);
const stringType = (size: number, charset: "ascii" | "utf8"): Buffer =>
  join(u8(0x13, charset === "utf8" ? 0x10 : 0, 0, 0), u32(size));

export function int32(value: number): Value {
  return { type: INT32, shape: [], bytes: u32(value) };
}

/** None may be negative. */
export function int32List(values: readonly number[]): Value {
  const bytes = Buffer.alloc(4 * values.length);
  for (const [index, value] of values.entries()) bytes.writeInt32LE(value, 4 * index);
  return { type: INT32, shape: [values.length], bytes };
}

export function float64(value: number): Value {
  const bytes = Buffer.alloc(8);
  bytes.writeDoubleLE(value);
  return { type: FLOAT64, shape: [], bytes };
}

export function ascii(text: string): Value {
  return { type: stringType(text.length, "ascii"), shape: [], bytes: Buffer.from(text) };
}

/** PyTables reads only strings of a fixed length. The spare byte ends the longest with a zero. */
export function textList(texts: readonly string[]): Value {
  const size = 1 + texts.reduce((most, text) => Math.max(most, Buffer.byteLength(text)), 0);
  const bytes = Buffer.alloc(size * texts.length);
  for (const [index, text] of texts.entries()) bytes.write(text, size * index);
  return { type: stringType(size, "utf8"), shape: [texts.length], bytes };
}

export function dataspace(shape: number[], maxShape: number[] = shape): Buffer {
  const hasMaximum = shape.length > 0 ? 1 : 0;
  return join(padded(u8(1, shape.length, hasMaximum)), u64(...shape, ...maxShape));
}
