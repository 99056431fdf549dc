// Turns the clock scan's labels into measures. Riders are to arrive by `maxTime` seconds into the
// program, and by each minute after. A minute's time is that deadline less the best label by then.

import { above, exceeds, join, MEAN, WALK_BYTES, word } from "./labels";
import {
  arrivalLabels,
  arrivalTimes,
  directWalks,
  egressExits,
  egressWalks,
  firstArrival,
  firstEgress,
  labels,
  laneStride,
  longestEgress,
  maxTime,
  measureCount,
  measureStride,
  minutes,
  output,
  ranks,
  scratch,
  stepRanges,
  steps,
  stepTimes,
  targetCount,
  targetStride,
} from "./state";

const LABEL: usize = 128;

/** Step 0 is not used, so that an exit's range is 0 until its steps are made. */
let stepCount = 0;

export function measureClocks<T>(): void {
  const least = scratch;
  const most = least + LABEL;
  const result = most + LABEL;
  const times = result + LABEL;
  stepCount = 1;
  for (let target = 0; target < targetCount; target++) {
    gatherArrivals<T>(target, times);
    toTravelTimes<T>(times, directWalks + usize(target) * WALK_BYTES, least, most);
    for (let measure = 0; measure < measureCount; measure++) {
      const rank = word(ranks, measure);
      const cells = output + usize(measure) * measureStride + usize(target) * targetStride;
      if (rank === MEAN) {
        average<T>(times, result);
        write<T>(cells, result, most);
      } else if (rank === 1 || rank === minutes) {
        write<T>(cells, rank === 1 ? least : most, rank === 1 ? least : most);
      } else {
        findRank<T>(times, least, most, rank, result);
        write<T>(cells, result, result);
      }
    }
  }
}

/** Gives each minute the best label of those that get to the target in it, or before the first. */
function gatherArrivals<T>(target: i32, best: usize): void {
  const span = 60 * (minutes - 1);
  const stepLabels = steps;
  const times = stepTimes;
  memory.fill(best, 0, usize(minutes) * LABEL);
  for (let walk = word(firstEgress, target); walk < word(firstEgress, target + 1); walk++) {
    const exit = word(egressExits, walk);
    if (word(stepRanges, 2 * exit) === 0) makeSteps<T>(exit);
    const deadline = maxTime - word(egressWalks, walk);
    const end = word(stepRanges, 2 * exit + 1);
    let step = word(stepRanges, 2 * exit);
    while (step + 1 < end && word(times, step + 1) <= deadline) step++;
    for (; step < end; step++) {
      const lateness = max(0, word(times, step) - deadline);
      if (lateness > span) break;
      const minute = best + usize(u32(lateness + 59) / 60) * LABEL;
      inline.always(join<T>(minute, minute, stepLabels + usize(step) * LABEL));
    }
  }
}

/** An exit's steps are its best label so far, at each arrival that raises it. */
function makeSteps<T>(exit: i32): void {
  const first = stepCount;
  let last: usize = 0;
  for (let at = word(firstArrival, exit); at < word(firstArrival, exit + 1); at++) {
    const label = labels + usize(word(arrivalLabels, at)) * LABEL;
    const time = word(arrivalTimes, at);
    if (last !== 0 && time <= maxTime - longestEgress) {
      inline.always(join<T>(last, last, label));
    } else if (last === 0 || exceeds<T>(label, last)) {
      const step = steps + usize(stepCount) * LABEL;
      inline.always(join<T>(step, last === 0 ? label : last, label));
      store<i32>(stepTimes + usize(stepCount++) * 4, time);
      last = step;
    }
  }
  store<i32>(stepRanges + usize(exit) * 8, first);
  store<i32>(stepRanges + usize(exit) * 8, stepCount, 4);
}

function toTravelTimes<T>(times: usize, walks: usize, least: usize, most: usize): void {
  const end = times + usize(minutes) * LABEL;
  const oneMinute = v128.splat<T>(60 as T);
  for (let column: usize = 0; column < LABEL; column += 16) {
    const walk = v128.load(walks + column);
    let deadline = v128.splat<T>((maxTime + 1) as T);
    let best = i8x16.splat(0);
    let low = i8x16.splat(-1);
    let high = best;
    for (let at = times + column; at < end; at += LABEL) {
      best = v128.max<T>(best, v128.load(at));
      const time = v128.min<T>(v128.sub<T>(deadline, best), walk);
      v128.store(at, time);
      low = v128.min<T>(low, time);
      high = v128.max<T>(high, time);
      deadline = v128.add<T>(deadline, oneMinute);
    }
    v128.store(least + column, low);
    v128.store(most + column, high);
  }
}

/** Builds each lane's answer a bit at a time: the highest time that enough minutes take, or more. */
function findRank<T>(times: usize, least: usize, most: usize, rank: i32, result: usize): void {
  const end = times + usize(minutes) * LABEL;
  const enough = v128.splat<T>((minutes - rank + 1) as T);
  const tooLong = v128.splat<T>((maxTime + 1) as T);
  for (let column: usize = 0; column < LABEL; column += 32) {
    let a = v128.load(least + column);
    let b = v128.load(least + column, 16);
    const spread = v128.max<T>(
      above<T>(v128.min<T>(v128.load(most + column), tooLong), a),
      above<T>(v128.min<T>(v128.load(most + column, 16), tooLong), b),
    );
    for (let bit = highestBit<T>(spread); bit > 0; bit >>= 1) {
      const nextA = plus<T>(a, bit);
      const nextB = plus<T>(b, bit);
      let countA = i8x16.splat(0);
      let countB = countA;
      for (let at = times + column; at < end; at += LABEL) {
        countA = v128.sub<T>(countA, v128.ge<T>(v128.load(at), nextA));
        countB = v128.sub<T>(countB, v128.ge<T>(v128.load(at, 16), nextB));
      }
      a = v128.bitselect(nextA, a, v128.ge<T>(countA, enough));
      b = v128.bitselect(nextB, b, v128.ge<T>(countB, enough));
    }
    v128.store(result + column, a);
    v128.store(result + column, b, 16);
  }
}

function plus<T>(times: v128, seconds: u32): v128 {
  if (sizeof<T>() === 4) return i32x4.add(times, i32x4.splat(seconds));
  return i16x8.add_sat_u(times, i16x8.splat(i16(seconds)));
}

/** The highest bit that any lane has set, or 0. */
function highestBit<T>(lanes: v128): u32 {
  const halves = i64x2.extract_lane(lanes, 0) | i64x2.extract_lane(lanes, 1);
  let bits = u32(halves) | u32(halves >>> 32);
  if (sizeof<T>() === 2) bits = (bits | (bits >> 16)) & 0xffff;
  return bits === 0 ? 0 : u32(1) << (31 - clz(bits));
}

function average<T>(times: usize, result: usize): void {
  const end = times + usize(minutes) * LABEL;
  const count = u32(minutes);
  for (let column: usize = 0; column < LABEL; column += 4 * sizeof<T>()) {
    let sums = i32x4.splat(count / 2);
    for (let at = times + column; at < end; at += LABEL) {
      sums = i32x4.add(sums, sizeof<T>() === 2 ? v128.load16x4_u(at) : v128.load(at));
    }
    store<T>(result + column, u32(i32x4.extract_lane(sums, 0)) / count);
    store<T>(result + column + sizeof<T>(), u32(i32x4.extract_lane(sums, 1)) / count);
    store<T>(result + column + 2 * sizeof<T>(), u32(i32x4.extract_lane(sums, 2)) / count);
    store<T>(result + column + 3 * sizeof<T>(), u32(i32x4.extract_lane(sums, 3)) / count);
  }
}

/** Writes each lane's value, or no journey if its `worst` is too long. */
function write<T>(cells: usize, values: usize, worst: usize): void {
  const stride = laneStride;
  const longest = u32(maxTime);
  for (let at: usize = 0, cell = cells; at < LABEL; at += sizeof<T>(), cell += stride) {
    store<u32>(
      cell,
      select<u32>(u32.MAX_VALUE, load<T>(values + at), load<T>(worst + at) > longest),
    );
  }
}
