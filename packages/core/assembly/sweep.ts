import { clock, labels, setClock, stamps } from "./labels";
import { LABEL_BYTES, least, none, plus } from "./lanes";

// Runs the passes that src/matrix/pass.ts writes, which explains tasks and steps.

const GATHER = 0;
const RIDE_ONE_SOURCE = 1;
const RIDE_TWO_SOURCES = 2;
const FEEDS_ITSELF = 4;
const STEP_BYTES: usize = 16;
const SCRATCH = memory.data(16, 16);

/**
 * Gives each task a turn, from its first step that has a new source, or with `once` any source
 * that has been reached. Says whether a label changed.
 */
export function run<T>(tasks: usize, count: u32, steps: usize, prices: usize, once: bool): bool {
  const stampsAt = stamps;
  let tick = clock;
  let changed = 0;
  let step = steps;
  for (let task = tasks, last = tasks + (count << 3); task < last; task += 8, tick++) {
    const flags = load<i32>(task);
    const end = steps + usize(load<u32>(task, 4)) * STEP_BYTES;
    // What a task changed on its last turn is news to it only if it reads that again.
    const news: u32 = once ? 1 : tick - count + u32((flags & FEEDS_ITSELF) === 0);
    for (; step < end; step += STEP_BYTES) {
      const a = load<u32>(stampsAt + (load<u32>(step) << 2));
      const b = load<u32>(stampsAt + (load<u32>(step, 4) << 2));
      if (max(a, b) >= news) break;
    }
    if (step === end) continue;
    const price = prices + ((step - steps) >> 2) * sizeof<T>();
    const kind = flags & ~FEEDS_ITSELF;
    if (kind === GATHER) changed |= gather<T>(step, end, price, tick);
    else if (kind === RIDE_ONE_SOURCE) changed |= rideOne<T>(step, end, price, tick);
    else if (kind === RIDE_TWO_SOURCES) changed |= rideTwo<T>(step, end, price, tick);
    else changed |= ridePriced<T>(step, end, price, tick);
    step = end;
  }
  setClock(tick);
  return changed !== 0;
}

/** Only a gather's last step has a head, so the steps before it store nothing. */
function gather<T>(step: usize, end: usize, price: usize, tick: u32): i32 {
  const labelsAt = labels;
  const head = load<u32>(step, 8);
  const to = labelsAt + (head << 7);
  let changes = i32x4.splat(0);
  // Half a label at a time leaves registers for the loads.
  for (let half: usize = 0; half < LABEL_BYTES; half += LABEL_BYTES / 2) {
    let c0 = none<T>();
    let c1 = none<T>();
    let c2 = none<T>();
    let c3 = none<T>();
    for (let at = step, cost = price; at < end; at += STEP_BYTES, cost += 4 * sizeof<T>()) {
      const a = labelsAt + half + (load<u32>(at) << 7);
      const b = labelsAt + half + (load<u32>(at, 4) << 7);
      const aPrice = v128.load_splat<T>(cost);
      const bPrice = v128.load_splat<T>(cost, sizeof<T>());
      c0 = inline.always(board<T>(c0, 0, a, aPrice, b, bPrice, true));
      c1 = inline.always(board<T>(c1, 16, a, aPrice, b, bPrice, true));
      c2 = inline.always(board<T>(c2, 32, a, aPrice, b, bPrice, true));
      c3 = inline.always(board<T>(c3, 48, a, aPrice, b, bPrice, true));
    }
    changes = inline.always(lower<T>(to + half, 0, c0, changes));
    changes = inline.always(lower<T>(to + half, 16, c1, changes));
    changes = inline.always(lower<T>(to + half, 32, c2, changes));
    changes = inline.always(lower<T>(to + half, 48, c3, changes));
  }
  return inline.always(stampIf(changes, stamps + (head << 2), tick));
}

function rideOne<T>(step: usize, end: usize, price: usize, tick: u32): i32 {
  return inline.always(ride<T>(step, end, price, tick, false, false));
}

function rideTwo<T>(step: usize, end: usize, price: usize, tick: u32): i32 {
  return inline.always(ride<T>(step, end, price, tick, true, false));
}

function ridePriced<T>(step: usize, end: usize, price: usize, tick: u32): i32 {
  return inline.always(ride<T>(step, end, price, tick, true, true));
}

/**
 * The flags are constants, so each kind of task compiles to a loop with only its own work. The
 * eight vectors of the carried label are spelt out so that they stay in registers.
 */
function ride<T>(step: usize, end: usize, price: usize, tick: u32, two: bool, pays: bool): i32 {
  const labelsAt = labels;
  const stampsAt = stamps;
  let changed = 0;
  let c0 = none<T>();
  let c1 = none<T>();
  let c2 = none<T>();
  let c3 = none<T>();
  let c4 = none<T>();
  let c5 = none<T>();
  let c6 = none<T>();
  let c7 = none<T>();
  for (; step < end; step += STEP_BYTES, price += 4 * sizeof<T>()) {
    const head = load<u32>(step, 8);
    const a = labelsAt + (load<u32>(step) << 7);
    const b = labelsAt + (load<u32>(step, 4) << 7);
    const to = labelsAt + (head << 7);
    const aPrice = v128.load_splat<T>(price);
    const bPrice = two ? v128.load_splat<T>(price, sizeof<T>()) : aPrice;
    const toPrice = pays ? v128.load_splat<T>(price, 2 * sizeof<T>()) : aPrice;
    const hop = v128.load_splat<T>(price, 3 * sizeof<T>());
    let changes = i32x4.splat(0);
    c0 = inline.always(board<T>(plus<T>(c0, hop), 0, a, aPrice, b, bPrice, two));
    changes = inline.always(lower<T>(to, 0, pays ? plus<T>(c0, toPrice) : c0, changes));
    c1 = inline.always(board<T>(plus<T>(c1, hop), 16, a, aPrice, b, bPrice, two));
    changes = inline.always(lower<T>(to, 16, pays ? plus<T>(c1, toPrice) : c1, changes));
    c2 = inline.always(board<T>(plus<T>(c2, hop), 32, a, aPrice, b, bPrice, two));
    changes = inline.always(lower<T>(to, 32, pays ? plus<T>(c2, toPrice) : c2, changes));
    c3 = inline.always(board<T>(plus<T>(c3, hop), 48, a, aPrice, b, bPrice, two));
    changes = inline.always(lower<T>(to, 48, pays ? plus<T>(c3, toPrice) : c3, changes));
    c4 = inline.always(board<T>(plus<T>(c4, hop), 64, a, aPrice, b, bPrice, two));
    changes = inline.always(lower<T>(to, 64, pays ? plus<T>(c4, toPrice) : c4, changes));
    c5 = inline.always(board<T>(plus<T>(c5, hop), 80, a, aPrice, b, bPrice, two));
    changes = inline.always(lower<T>(to, 80, pays ? plus<T>(c5, toPrice) : c5, changes));
    c6 = inline.always(board<T>(plus<T>(c6, hop), 96, a, aPrice, b, bPrice, two));
    changes = inline.always(lower<T>(to, 96, pays ? plus<T>(c6, toPrice) : c6, changes));
    c7 = inline.always(board<T>(plus<T>(c7, hop), 112, a, aPrice, b, bPrice, two));
    changes = inline.always(lower<T>(to, 112, pays ? plus<T>(c7, toPrice) : c7, changes));
    changed |= inline.always(stampIf(changes, stampsAt + (head << 2), tick));
  }
  return changed;
}

/** One vector of the carried label, once riders from the step's sources have joined it. */
function board<T>(
  carried: v128,
  offset: usize,
  a: usize,
  aPrice: v128,
  b: usize,
  bPrice: v128,
  two: bool,
): v128 {
  const withA = least<T>(carried, plus<T>(v128.load(a + offset), aPrice));
  return two ? least<T>(withA, plus<T>(v128.load(b + offset), bPrice)) : withA;
}

/** Lowers one vector of a label, and adds the bits that this changed to `changes`. */
function lower<T>(label: usize, offset: usize, offer: v128, changes: v128): v128 {
  const old = v128.load(label + offset);
  const lowest = least<T>(old, offer);
  const all = v128.or(changes, v128.xor(old, lowest));
  v128.store(label + offset, lowest);
  // V8 puts off a sum until something needs it, and meanwhile spills its terms to the stack.
  if (offset === 32 || offset === 80) v128.store(SCRATCH, all);
  return all;
}

/** It has no branch, because the processor could not predict one. */
function stampIf(changes: v128, stamp: usize, tick: u32): i32 {
  const isLower = i32(v128.any_true(changes));
  store<u32>(stamp, max(load<u32>(stamp), tick & -isLower));
  return isLower;
}
