import { entry, labelOf } from "./labels";
import { LABEL_BYTES, VECTOR_BYTES } from "./lanes";

// A label holds one target for many sources; a matrix row wants the opposite. The output is 32-bit
// cells: a plane for each measure, and in it a row of `rowBytes` for each lane.

let rowBytes: usize = 0;
let planeBytes: usize = 0;
let longest: u32 = 0;
let transferPenalty: u32 = 0;

export function useOutput(row: usize, plane: usize, maxTime: u32, penalty: u32): void {
  rowBytes = row;
  planeBytes = plane;
  longest = maxTime;
  transferPenalty = penalty;
}

/** Writes the labels of a list of nodes as columns, four at a time: the list must be padded. */
export function writeRows<T>(nodes: usize, count: usize, rows: usize): void {
  for (let column: usize = 0; column < count; column += 4) {
    const a = labelOf(entry(nodes, column));
    const b = labelOf(entry(nodes, column + 1));
    const c = labelOf(entry(nodes, column + 2));
    const d = labelOf(entry(nodes, column + 3));
    for (let at: usize = 0; at < LABEL_BYTES; at += VECTOR_BYTES) {
      const row = rows + (at / sizeof<T>()) * rowBytes + column * 4;
      inline.always(
        transpose<T>(
          v128.load(a + at),
          v128.load(b + at),
          v128.load(c + at),
          v128.load(d + at),
          row,
        ),
      );
    }
  }
}

/** Transposes four vectors as 32-bit words, then unpacks the lanes in each word. */
function transpose<T>(a: v128, b: v128, c: v128, d: v128, row: usize): void {
  const abLow = v128.shuffle<u32>(a, b, 0, 4, 1, 5);
  const abHigh = v128.shuffle<u32>(a, b, 2, 6, 3, 7);
  const cdLow = v128.shuffle<u32>(c, d, 0, 4, 1, 5);
  const cdHigh = v128.shuffle<u32>(c, d, 2, 6, 3, 7);
  const word0 = v128.shuffle<u64>(abLow, cdLow, 0, 2);
  const word1 = v128.shuffle<u64>(abLow, cdLow, 1, 3);
  const word2 = v128.shuffle<u64>(abHigh, cdHigh, 0, 2);
  const word3 = v128.shuffle<u64>(abHigh, cdHigh, 1, 3);
  const step = rowBytes;
  if (sizeof<T>() === 2) {
    inline.always(unpack16(word0, row));
    inline.always(unpack16(word1, row + 2 * step));
    inline.always(unpack16(word2, row + 4 * step));
    inline.always(unpack16(word3, row + 6 * step));
  } else if (sizeof<T>() === 4) {
    inline.always(unpack32(word0, row));
    inline.always(unpack32(word1, row + step));
    inline.always(unpack32(word2, row + 2 * step));
    inline.always(unpack32(word3, row + 3 * step));
  } else {
    inline.always(unpack64(word0, word1, row));
    inline.always(unpack64(word2, word3, row + step));
  }
}

function unpack16(pairs: v128, row: usize): void {
  const limit = i32x4.splat(min<u32>(longest, 0xfffe));
  const even = i32x4.shr_u(i32x4.shl(pairs, 16), 16);
  const odd = i32x4.shr_u(pairs, 16);
  v128.store(row, v128.or(even, i32x4.gt_s(even, limit)));
  v128.store(row + rowBytes, v128.or(odd, i32x4.gt_s(odd, limit)));
}

function unpack32(label: v128, row: usize): void {
  const transfers = v128.and(label, i32x4.splat(0x7f));
  const seconds = withoutPenalty(i32x4.shr_u(label, 7), transfers);
  const missing = i32x4.gt_s(seconds, i32x4.splat(min<u32>(longest, (1 << 23) - 1)));
  v128.store(row, v128.or(seconds, missing));
  v128.store(row + planeBytes, v128.or(transfers, missing));
}

function unpack64(low: v128, high: v128, row: usize): void {
  const field = i32x4.splat((1 << 18) - 1);
  const transfers = v128.and(i32x4.shr_u(high, 4), i32x4.splat(0x7f));
  const seconds = withoutPenalty(i32x4.shr_u(high, 11), transfers);
  const wait = v128.and(v128.or(i32x4.shl(high, 14), i32x4.shr_u(low, 18)), field);
  const walk = v128.and(low, field);
  const ride = i32x4.sub(seconds, i32x4.add(wait, walk));
  const missing = i32x4.gt_s(seconds, i32x4.splat(min<u32>(longest, (1 << 18) - 1)));
  const plane = planeBytes;
  v128.store(row, v128.or(seconds, missing));
  v128.store(row + plane, v128.or(transfers, missing));
  v128.store(row + 2 * plane, v128.or(wait, missing));
  v128.store(row + 3 * plane, v128.or(walk, missing));
  v128.store(row + 4 * plane, v128.or(ride, missing));
}

function withoutPenalty(seconds: v128, transfers: v128): v128 {
  return i32x4.sub(seconds, i32x4.mul(transfers, i32x4.splat(transferPenalty)));
}
