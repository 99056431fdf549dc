import { clock, labels, setClock, stamps } from "./labels";
import { least, none, plus } from "./lanes";

// Runs the passes that src/matrix/pass.ts writes, which explains tasks and steps.

const GATHER = 0;
const RIDE_ONE_SOURCE = 1;
const RIDE_TWO_SOURCES = 2;
const FEEDS_ITSELF = 4;
const STEP_BYTES: usize = 16;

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

function gather<T>(step: usize, end: usize, price: usize, tick: u32): i32 {
  return inline.always(carry<T>(step, end, price, tick, false, true, false));
}

function rideOne<T>(step: usize, end: usize, price: usize, tick: u32): i32 {
  return inline.always(carry<T>(step, end, price, tick, true, false, false));
}

function rideTwo<T>(step: usize, end: usize, price: usize, tick: u32): i32 {
  return inline.always(carry<T>(step, end, price, tick, true, true, false));
}

function ridePriced<T>(step: usize, end: usize, price: usize, tick: u32): i32 {
  return inline.always(carry<T>(step, end, price, tick, true, true, true));
}

/**
 * The flags are constants, so each kind of task compiles to a loop with only its own work. The
 * eight vectors of the carried label are spelt out so that they stay in registers.
 */
function carry<T>(
  step: usize,
  end: usize,
  price: usize,
  tick: u32,
  rides: bool,
  hasTwoSources: bool,
  paysToAlight: bool,
): i32 {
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
    if (rides) {
      const ride = v128.load_splat<T>(price, 3 * sizeof<T>());
      c0 = plus<T>(c0, ride);
      c1 = plus<T>(c1, ride);
      c2 = plus<T>(c2, ride);
      c3 = plus<T>(c3, ride);
      c4 = plus<T>(c4, ride);
      c5 = plus<T>(c5, ride);
      c6 = plus<T>(c6, ride);
      c7 = plus<T>(c7, ride);
    }
    const a = labelsAt + (load<u32>(step) << 7);
    const aPrice = v128.load_splat<T>(price);
    c0 = least<T>(c0, plus<T>(v128.load(a, 0), aPrice));
    c1 = least<T>(c1, plus<T>(v128.load(a, 16), aPrice));
    c2 = least<T>(c2, plus<T>(v128.load(a, 32), aPrice));
    c3 = least<T>(c3, plus<T>(v128.load(a, 48), aPrice));
    c4 = least<T>(c4, plus<T>(v128.load(a, 64), aPrice));
    c5 = least<T>(c5, plus<T>(v128.load(a, 80), aPrice));
    c6 = least<T>(c6, plus<T>(v128.load(a, 96), aPrice));
    c7 = least<T>(c7, plus<T>(v128.load(a, 112), aPrice));
    if (hasTwoSources) {
      const b = labelsAt + (load<u32>(step, 4) << 7);
      const bPrice = v128.load_splat<T>(price, sizeof<T>());
      c0 = least<T>(c0, plus<T>(v128.load(b, 0), bPrice));
      c1 = least<T>(c1, plus<T>(v128.load(b, 16), bPrice));
      c2 = least<T>(c2, plus<T>(v128.load(b, 32), bPrice));
      c3 = least<T>(c3, plus<T>(v128.load(b, 48), bPrice));
      c4 = least<T>(c4, plus<T>(v128.load(b, 64), bPrice));
      c5 = least<T>(c5, plus<T>(v128.load(b, 80), bPrice));
      c6 = least<T>(c6, plus<T>(v128.load(b, 96), bPrice));
      c7 = least<T>(c7, plus<T>(v128.load(b, 112), bPrice));
    }
    if (!rides && step + STEP_BYTES < end) continue;

    const head = load<u32>(step, 8);
    const to = labelsAt + (head << 7);
    const toPrice = v128.load_splat<T>(price, 2 * sizeof<T>());
    let changes = i32x4.splat(0);
    changes = inline.always(lower<T>(to, c0, toPrice, paysToAlight, changes));
    changes = inline.always(lower<T>(to + 16, c1, toPrice, paysToAlight, changes));
    changes = inline.always(lower<T>(to + 32, c2, toPrice, paysToAlight, changes));
    changes = inline.always(lower<T>(to + 48, c3, toPrice, paysToAlight, changes));
    changes = inline.always(lower<T>(to + 64, c4, toPrice, paysToAlight, changes));
    changes = inline.always(lower<T>(to + 80, c5, toPrice, paysToAlight, changes));
    changes = inline.always(lower<T>(to + 96, c6, toPrice, paysToAlight, changes));
    changes = inline.always(lower<T>(to + 112, c7, toPrice, paysToAlight, changes));
    // No branch here, because the processor could not predict one.
    const isLower = i32(v128.any_true(changes));
    const stamp = stampsAt + (head << 2);
    store<u32>(stamp, max(load<u32>(stamp), tick & -isLower));
    changed |= isLower;
  }
  return changed;
}

/** Lowers one vector of a label, and adds the bits that this changed to `changes`. */
function lower<T>(label: usize, carried: v128, price: v128, pays: bool, changes: v128): v128 {
  const old = v128.load(label);
  const lowest = least<T>(old, pays ? plus<T>(carried, price) : carried);
  v128.store(label, lowest);
  return v128.or(changes, v128.xor(old, lowest));
}
