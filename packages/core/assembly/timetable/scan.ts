import { above, exceeds, join, labelBytes, WALK_BYTES, word } from "./labels";
import {
  changes,
  firstChange,
  firstHopLabel,
  firstRide,
  isSeeded,
  labels,
  minutes,
  momentCount,
  momentTimes,
  rides,
  seedWalks,
} from "./state";

/** Runs the program once. The labels before the hops' must be 0. */
export function scan<T>(): void {
  const base = labels;
  const seeded = isSeeded;
  const size = labelBytes<T>();
  for (let moment = 0; moment < momentCount; moment++) {
    const loops = changes + usize(word(firstChange, 2 * moment + 1)) * 8;
    for (let at = changes + usize(word(firstChange, 2 * moment)) * 8; at < loops; at += 8) {
      const waiting = base + load<usize>(at) * size;
      inline.always(join<T>(waiting, waiting, base + load<usize>(at, 4) * size));
    }
    const loopsEnd = changes + usize(word(firstChange, 2 * moment + 2)) * 8;
    const first = word(firstRide, moment);
    const end = rides + usize(word(firstRide, moment + 1)) * 8;
    do {
      let hop = base + usize(firstHopLabel + first) * size;
      for (let at = rides + usize(first) * 8; at < end; at += 8, hop += size) {
        const entry = load<usize>(at, 4);
        inline.always(join<T>(hop, base + load<usize>(at) * size, base + entry * size));
        if (load<u8>(seeded + entry))
          seed<T>(hop, seedWalks + entry * WALK_BYTES, word(momentTimes, moment));
      }
    } while (loops < loopsEnd && raiseAny<T>(loops, loopsEnd));
  }
}

function raiseAny<T>(first: usize, end: usize): bool {
  let hasRisen = false;
  for (let at = first; at < end; at += 8) {
    const waiting = labels + load<usize>(at) * labelBytes<T>();
    const hop = labels + load<usize>(at, 4) * labelBytes<T>();
    if (!exceeds<T>(hop, waiting)) continue;
    join<T>(waiting, waiting, hop);
    hasRisen = true;
  }
  return hasRisen;
}

/** Lets on board those who walk from their source to a hop that leaves at `time`. */
function seed<T>(hop: usize, walks: usize, time: i32): void {
  for (let at: usize = 0; at < labelBytes<T>(); at += 16) {
    let label: v128;
    if (sizeof<T>() === 1) {
      const low = inline.always(minutesInTime(time, v128.load(walks + 2 * at)));
      const high = inline.always(minutesInTime(time, v128.load(walks + 2 * at, 16)));
      label = i8x16.min_u(i8x16.narrow_i16x8_u(low, high), i8x16.splat(i8(minutes)));
    } else {
      label = above<T>(v128.splat<T>((time + 1) as T), v128.load(walks + at));
    }
    v128.store(hop + at, v128.max<T>(label, v128.load(hop + at)));
  }
}

/** Multiplying by 34,953 and dropping 21 bits divides any 16-bit number by 60. */
function minutesInTime(time: i32, walks: v128): v128 {
  const spare = i16x8.sub_sat_u(i16x8.splat(i16(time + 60)), walks);
  const factor = i16x8.splat(i16(34953));
  return i16x8.narrow_i32x4_u(
    i32x4.shr_u(i32x4.extmul_low_i16x8_u(spare, factor), 21),
    i32x4.shr_u(i32x4.extmul_high_i16x8_u(spare, factor), 21),
  );
}
