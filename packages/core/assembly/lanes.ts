// A label is 128 bytes: one lane for each source of the batch. By its type T, a lane holds
//   u16  16 bits of seconds                                             64 lanes
//   u32  23 of seconds, 7 of transfers                                  32 lanes
//   u64  18 of seconds, 7 of transfers, 18 of wait, 18 of walk          16 lanes
// from high bits to low, so that one comparison ranks journeys. Seconds include the transfer
// penalty. src/matrix/lane-formats.ts packs the same fields.

export const LABEL_BYTES: usize = 128;
export const VECTOR_BYTES: usize = 16;

/** No journey. In the wider lanes it is the bit above the fields, and twice it cannot wrap round. */
export function none<T>(): v128 {
  if (sizeof<T>() === 2) return i16x8.splat(-1);
  return sizeof<T>() === 4 ? i32x4.splat(1 << 30) : i64x2.splat(i64(1) << 61);
}

export function plus<T>(label: v128, weight: v128): v128 {
  if (sizeof<T>() === 2) return i16x8.add_sat_u(label, weight);
  return sizeof<T>() === 4 ? i32x4.add(label, weight) : i64x2.add(label, weight);
}

/** There is no 64-bit integer minimum, but positive doubles sort as their bits do. */
export function least<T>(a: v128, b: v128): v128 {
  if (sizeof<T>() === 2) return i16x8.min_u(a, b);
  return sizeof<T>() === 4 ? i32x4.min_u(a, b) : f64x2.pmin(a, b);
}

/**
 * Nonzero in a lane that one more arc might overflow. In the wider lanes no arc fills half a field,
 * so that is a field's top bit. In 16 bits it is a finite label of `ceiling16` or more.
 */
export function nearlyFull<T>(label: v128, ceiling16: v128): v128 {
  if (sizeof<T>() === 2) return i16x8.sub_sat_u(i16x8.add(label, i16x8.splat(1)), ceiling16);
  if (sizeof<T>() === 4) return v128.and(label, i32x4.splat((1 << 29) | (1 << 6)));
  return v128.and(label, i64x2.splat((i64(1) << 60) | (i64(1) << 42)));
}
