// The fields of which HDF5's structures are made. All are little-endian.

export const u8 = (...values: number[]): Buffer => Buffer.from(values);
export const u16 = (...values: number[]): Buffer => integers(2, values);
export const u32 = (...values: number[]): Buffer => integers(4, values);
export const u64 = (...values: number[]): Buffer => integers(8, values);

export const NO_ADDRESS: Buffer = Buffer.alloc(8, 0xff);

export const join = (...parts: Uint8Array[]): Buffer => Buffer.concat(parts);

/** Zeros are added up to `length`: by default, the next multiple of eight. */
export function padded(
  bytes: Uint8Array,
  length: number = 8 * Math.ceil(bytes.length / 8),
): Buffer {
  return Buffer.concat([bytes], length);
}

export function zeroEnded(text: string): Buffer {
  return Buffer.from(`${text}\0`);
}

function integers(size: number, values: number[]): Buffer {
  const bytes = Buffer.alloc(size * values.length);
  // Six bytes are the most that a Buffer writes from a number, and enough for 256 TiB.
  for (const [at, value] of values.entries())
    bytes.writeUIntLE(value, size * at, Math.min(size, 6));
  return bytes;
}
