import type { ChunkWriter } from "../chunk-writer.js";
import { type Cells, missingValue } from "../source.js";

/** The longest cell, "-2147483647", and its separator. */
export const MAX_CELL_BYTES = 12;
export const COMMA = 0x2c;
const MINUS = 0x2d;

/** "0000" to "9999" as little-endian words, so that one store writes four digits. */
const FOUR_DIGITS = new Int32Array(10_000).map((_, value) => {
  let word = 0;
  for (let rest = value, digit = 0; digit < 4; digit++, rest = Math.floor(rest / 10)) {
    word = (word << 8) | (0x30 + (rest % 10));
  }
  return word;
});

/**
 * Writes a whole number in decimal and returns where it ends. It may overwrite the three bytes
 * after that. Making a string for each cell is several times slower.
 */
export function writeInteger(view: DataView, at: number, value: number): number {
  if (value < 0 || value >= 10_000) return writeLongInteger(view, at, value);
  const zeros = value >= 1000 ? 0 : value >= 100 ? 1 : value >= 10 ? 2 : 3;
  view.setInt32(at, FOUR_DIGITS[value] >> (8 * zeros), true);
  return at + 4 - zeros;
}

function writeLongInteger(view: DataView, at: number, value: number): number {
  if (value < 0) {
    view.setUint8(at, MINUS);
    return writeInteger(view, at + 1, -value);
  }
  const high = Math.floor(value / 10_000);
  const end = writeInteger(view, at, high);
  view.setInt32(end, FOUR_DIGITS[value - high * 10_000], true);
  return end + 4;
}

const NULL_WORD = Buffer.from("null").readInt32LE();

/** Writes cells with commas between them, and one before them unless they start a list. */
export function writeCells(
  writer: ChunkWriter,
  cells: Cells,
  style: { startsList: boolean; missingAs: "" | "null"; writeClock?: typeof writeInteger },
): void {
  const view = writer.reserve(cells.length * MAX_CELL_BYTES);
  const missing = missingValue(cells);
  const missingLength = style.missingAs.length;
  let at = writer.length;
  for (let place = 0; place < cells.length; place++) {
    if (place > 0 || !style.startsList) view.setUint8(at++, COMMA);
    const value = cells[place];
    if (value === missing) {
      view.setInt32(at, NULL_WORD, true);
      at += missingLength;
    } else {
      at = style.writeClock?.(view, at, value) ?? writeInteger(view, at, value);
    }
  }
  writer.length = at;
}
