// Turns the count scan's labels into measures, 16 lanes at a time.
//
// A target's arrivals, in order of time, raise its label in steps. The minutes that a step adds all
// arrive at that time, so their journeys take `quickest`, `quickest + 1`, … whole minutes and the
// same odd seconds. Counting the minutes under a time therefore takes three instructions a step,
// and a percentile is found by bisection: first its whole minutes, and then its seconds.

import { MEAN, WALK_BYTES, word } from "./labels";
import {
  arrivalLabels,
  arrivalTimes,
  directWalks,
  firstArrival,
  labels,
  laneStride,
  maxTime,
  measureCount,
  measureStride,
  minutes,
  output,
  ranks,
  scratch,
  targetCount,
  targetStations,
  targetStride,
} from "./state";

// A rise is an arrival that raises a label: the minutes that it adds to each lane, and its time.
const TIME = 16;
const RISE: usize = 32;

// The fields of a step, each with a byte for each lane. Rises of different lanes share a step.
const ADDED = 0;
const QUICKEST = 16;
const ODD_SECONDS = 32;
const SPARE = 48;
const STEP: usize = 64;

const NO_WALK = 0xffff;

/** 16 results of 32 bits. */
const RESULTS = memory.data(64, 16);

export function measureCounts(): void {
  const base = labels;
  const full = i8x16.splat(i8(minutes));
  for (let target = 0; target < targetCount; target++) {
    const station = word(targetStations, target);
    const first = word(firstArrival, station);
    const end = word(firstArrival, station + 1);
    const room = usize(end - first + 1) * RISE;
    // Four staircases, each with its label so far. A rise that adds nothing is overwritten.
    let a = i8x16.splat(0);
    let b = a;
    let c = a;
    let d = a;
    let endA = scratch;
    let endB = endA + room;
    let endC = endB + room;
    let endD = endC + room;
    for (let at = first; at < end; at++) {
      const label = base + usize(word(arrivalLabels, at)) * 64;
      const time = word(arrivalTimes, at);
      endA = inline.always(addRise(endA, a, v128.load(label), time));
      a = i8x16.max_u(a, v128.load(label));
      endB = inline.always(addRise(endB, b, v128.load(label, 16), time));
      b = i8x16.max_u(b, v128.load(label, 16));
      endC = inline.always(addRise(endC, c, v128.load(label, 32), time));
      c = i8x16.max_u(c, v128.load(label, 32));
      endD = inline.always(addRise(endD, d, v128.load(label, 48), time));
      d = i8x16.max_u(d, v128.load(label, 48));
      if (
        (at & 15) === 0 &&
        i8x16.all_true(i8x16.eq(i8x16.min_u(i8x16.min_u(a, b), i8x16.min_u(c, d)), full))
      )
        break;
    }
    measureGroup(target, 0, scratch, endA, scratch + 4 * room);
    measureGroup(target, 16, scratch + room, endB, scratch + 4 * room);
    measureGroup(target, 32, scratch + 2 * room, endC, scratch + 4 * room);
    measureGroup(target, 48, scratch + 3 * room, endD, scratch + 4 * room);
  }
}

function addRise(rise: usize, soFar: v128, label: v128, time: i32): usize {
  const added = i8x16.sub_sat_u(label, soFar);
  v128.store(rise, added, ADDED);
  store<i32>(rise, time, TIME);
  return rise + usize(v128.any_true(added)) * RISE;
}

/** Packs rises into steps, with no branch, and gives where those end. */
function makeSteps(firstRise: usize, risesEnd: usize, first: usize): usize {
  const zero = i8x16.splat(0);
  let soFar = zero;
  let added = zero;
  let quickest = zero;
  let odd = zero;
  let step = first;
  let lanesOfStep = 0;
  for (let rise = firstRise; rise < risesEnd; rise += RISE) {
    const time = load<u32>(rise, TIME);
    const wholeMinutes = time / 60;
    const more = v128.load(rise, ADDED);
    const unmoved = i8x16.eq(more, zero);
    soFar = i8x16.add(soFar, more);
    // `wholeMinutes + 1 - soFar`, stopping at 255, though the first term may not fit a byte.
    const part = min(wholeMinutes + 1, 255);
    const rest = i8x16.splat(i8(wholeMinutes + 1 - part));
    const own = i8x16.add_sat_u(i8x16.sub_sat_u(i8x16.splat(i8(part)), soFar), rest);
    const lanes = i8x16.bitmask(unmoved) ^ 0xffff;
    const isTaken = i32((lanes & lanesOfStep) !== 0);
    lanesOfStep = lanes | (lanesOfStep & (isTaken - 1));
    step += usize(isTaken) * STEP;
    added = v128.or(v128.andnot(added, i32x4.splat(-isTaken)), more);
    quickest = v128.bitselect(quickest, own, unmoved);
    odd = v128.bitselect(odd, i8x16.splat(i8(time - 60 * wholeMinutes)), unmoved);
    v128.store(step, added, ADDED);
    v128.store(step, quickest, QUICKEST);
    v128.store(step, odd, ODD_SECONDS);
  }
  return firstRise < risesEnd ? step + STEP : first;
}

function measureGroup(
  target: i32,
  firstLane: usize,
  firstRise: usize,
  risesEnd: usize,
  first: usize,
): void {
  const end = makeSteps(firstRise, risesEnd, first);
  const walks = directWalks + usize(target) * WALK_BYTES + 2 * firstLane;
  for (let measure = 0; measure < measureCount; measure++) {
    const rank = word(ranks, measure);
    if (rank === MEAN) average(firstRise, risesEnd, wholeLanes(first, end), walks);
    else findRank(first, end, rank, walks);
    const stride = laneStride;
    let cell =
      output + usize(measure) * measureStride + usize(target) * targetStride + firstLane * stride;
    for (let at: usize = 0; at < 64; at += 4, cell += stride)
      store<u32>(cell, load<u32>(RESULTS + at));
  }
}

/** How many of a step's minutes take fewer whole minutes than `bound`. */
function under(step: usize, bound: v128): v128 {
  return i8x16.min_u(i8x16.sub_sat_u(bound, v128.load(step, QUICKEST)), v128.load(step, ADDED));
}

function findRank(first: usize, end: usize, rank: i32, walks: usize): void {
  const zero = i8x16.splat(0);
  const wanted = i8x16.splat(i8(rank));
  let whole = zero;
  for (let bit = 128; bit > 0; bit >>= 1) {
    const next = v128.or(whole, i8x16.splat(i8(bit)));
    let count = zero;
    for (let step = first; step < end; step += STEP) count = i8x16.add(count, under(step, next));
    whole = v128.bitselect(whole, next, i8x16.ge_u(count, wanted));
  }

  // A step has at most one minute with that many whole minutes. List the odd seconds of those.
  const beyond = i8x16.add_sat_u(whole, i8x16.splat(1));
  let left = wanted;
  let listEnd = first;
  for (let step = first; step < end; step += STEP) {
    const quicker = under(step, whole);
    const hasOne = i8x16.sub(under(step, beyond), quicker);
    left = i8x16.sub(left, quicker);
    const others = v128.and(i8x16.eq(hasOne, zero), i8x16.splat(64));
    v128.store(listEnd, v128.or(v128.load(step, ODD_SECONDS), others), SPARE);
    listEnd += usize(v128.any_true(hasOne)) * STEP;
  }
  let odd = zero;
  for (let bit = 32; bit > 0; bit >>= 1) {
    const next = v128.or(odd, i8x16.splat(i8(bit)));
    let count = zero;
    for (let at = first; at < listEnd; at += STEP) {
      count = i8x16.sub(count, i8x16.lt_s(v128.load(at, SPARE), next));
    }
    odd = v128.bitselect(odd, next, i8x16.ge_u(count, left));
  }

  const sixty = i8x16.splat(60);
  const low = i16x8.add(i16x8.extmul_low_i8x16_u(whole, sixty), i16x8.extend_low_i8x16_u(odd));
  const high = i16x8.add(i16x8.extmul_high_i8x16_u(whole, sixty), i16x8.extend_high_i8x16_u(odd));
  storeResults(RESULTS, i16x8.min_u(low, v128.load(walks)));
  storeResults(RESULTS + 32, i16x8.min_u(high, v128.load(walks, 16)));
}

/** Times are below 2^15, so widening with the sign turns only "too long" into all ones. */
function storeResults(results: usize, times: v128): void {
  const marked = v128.or(times, i16x8.gt_s(times, i16x8.splat(i16(maxTime))));
  v128.store(results, i32x4.extend_low_i16x8_s(marked));
  v128.store(results, i32x4.extend_high_i16x8_s(marked), 16);
}

/** A bit for each lane that has a journey within `maxTime` at every minute. */
function wholeLanes(first: usize, end: usize): i32 {
  const wholeMinutes = i8x16.splat(i8(maxTime / 60));
  const oddSeconds = i8x16.splat(i8(maxTime % 60));
  let inTime = i8x16.splat(0);
  for (let step = first; step < end; step += STEP) {
    const bound = i8x16.sub(wholeMinutes, i8x16.le_s(v128.load(step, ODD_SECONDS), oddSeconds));
    inTime = i8x16.add(inTime, under(step, bound));
  }
  return i8x16.bitmask(i8x16.eq(inTime, i8x16.splat(i8(minutes))));
}

function average(first: usize, end: usize, whole: i32, walks: usize): void {
  // The sum of the arrival times, less that of the minutes, and half a second each for rounding.
  let a = i32x4.splat(minutes / 2 - 30 * minutes * (minutes - 1));
  let b = a;
  let c = a;
  let d = a;
  for (let rise = first; rise < end; rise += RISE) {
    const time = v128.load16_splat(rise, TIME);
    const low = v128.load8x8_u(rise, ADDED);
    const high = v128.load8x8_u(rise, ADDED + 8);
    a = i32x4.add(a, i32x4.extmul_low_i16x8_u(low, time));
    b = i32x4.add(b, i32x4.extmul_high_i16x8_u(low, time));
    c = i32x4.add(c, i32x4.extmul_low_i16x8_u(high, time));
    d = i32x4.add(d, i32x4.extmul_high_i16x8_u(high, time));
  }
  v128.store(RESULTS, a);
  v128.store(RESULTS, b, 16);
  v128.store(RESULTS, c, 32);
  v128.store(RESULTS, d, 48);
  for (let lane: usize = 0; lane < 16; lane++) {
    const walk = i32(load<u16>(walks + 2 * lane));
    const sum =
      walk === NO_WALK ? load<i32>(RESULTS + 4 * lane) : sumWithWalk(first + lane, end, walk);
    const hasMean = walk !== NO_WALK || ((whole >> i32(lane)) & 1) !== 0;
    store<i32>(RESULTS + 4 * lane, hasMean ? i32(u32(sum) / u32(minutes)) : -1);
  }
}

/** The sum for one lane whose rider walks all the way whenever that is quicker. */
function sumWithWalk(firstOfLane: usize, end: usize, walk: i32): i32 {
  let sum = minutes / 2 + minutes * walk;
  let minute = 0;
  for (let at = firstOfLane; at < end; at += RISE) {
    const time = load<i32>(at & ~(RISE - 1), TIME);
    for (const last = minute + i32(load<u8>(at, ADDED)); minute < last; minute++) {
      sum -= max(0, walk - (time - 60 * minute));
    }
  }
  return sum;
}
