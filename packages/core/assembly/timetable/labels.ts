// A label has one lane for each source, and says how late a rider can leave it to be here.
//   u8   how many of the window's minutes are early enough      64 lanes in 64 bytes
//   u16  the latest second, counting from 1                     64 lanes in 128 bytes
//   u32  the same                                               32 lanes in 128 bytes
// In each, 0 means that no time is early enough.

export const WALK_BYTES: usize = 128;

/** The rank that stands for the mean. */
export const MEAN = 0;

export function labelBytes<T>(): usize {
  return sizeof<T>() === 1 ? 64 : 128;
}

export function word(array: usize, index: i32): i32 {
  return load<i32>(array + (usize(index) << 2));
}

/** Sets a label to the greater of two, lane by lane. */
export function join<T>(target: usize, a: usize, b: usize): void {
  v128.store(target, v128.max<T>(v128.load(a), v128.load(b)));
  v128.store(target, v128.max<T>(v128.load(a, 16), v128.load(b, 16)), 16);
  v128.store(target, v128.max<T>(v128.load(a, 32), v128.load(b, 32)), 32);
  v128.store(target, v128.max<T>(v128.load(a, 48), v128.load(b, 48)), 48);
  if (sizeof<T>() > 1) {
    v128.store(target, v128.max<T>(v128.load(a, 64), v128.load(b, 64)), 64);
    v128.store(target, v128.max<T>(v128.load(a, 80), v128.load(b, 80)), 80);
    v128.store(target, v128.max<T>(v128.load(a, 96), v128.load(b, 96)), 96);
    v128.store(target, v128.max<T>(v128.load(a, 112), v128.load(b, 112)), 112);
  }
}

/** Whether `a` is greater than `b` in any lane. */
export function exceeds<T>(a: usize, b: usize): bool {
  let excess = i8x16.splat(0);
  for (let at: usize = 0; at < labelBytes<T>(); at += 32) {
    excess = v128.or(excess, above<T>(v128.load(a + at), v128.load(b + at)));
    excess = v128.or(excess, above<T>(v128.load(a + at, 16), v128.load(b + at, 16)));
  }
  return v128.any_true(excess);
}

/** `a - b`, or 0 where that would be negative. */
export function above<T>(a: v128, b: v128): v128 {
  if (sizeof<T>() === 4) return i32x4.sub(i32x4.max_u(a, b), b);
  return sizeof<T>() === 2 ? i16x8.sub_sat_u(a, b) : i8x16.sub_sat_u(a, b);
}
