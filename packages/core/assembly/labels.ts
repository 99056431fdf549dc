import { LABEL_BYTES, nearlyFull, none } from "./lanes";

// Every label has a stamp with the tick of its last change, and the clock ticks once for each task.
// So a task can tell which of its sources are new since its last turn.

export let labels: usize = 0;
export let stamps: usize = 0;
export let clock: u32 = 0;

export function useLabels(labelsAt: usize, stampsAt: usize): void {
  labels = labelsAt;
  stamps = stampsAt;
}

export function setClock(tick: u32): void {
  clock = tick;
}

export function labelOf(label: usize): usize {
  return labels + label * LABEL_BYTES;
}

export function entry(array: usize, index: usize): u32 {
  return load<u32>(array + (index << 2));
}

/** Lowers one lane of one label. */
export function lowerLane<T>(label: usize, lane: usize, value: u64): void {
  const cell = labelOf(label) + lane * sizeof<T>();
  store<T>(cell, min(value, u64(load<T>(cell))) as T);
  store<u32>(stamps + (label << 2), clock);
}

/** Lowers one lane of the labels numbered `first` to `end - 1` in a list. */
export function lower<T>(lane: usize, list: usize, prices: usize, first: usize, end: usize): void {
  for (let at = first; at < end; at++) {
    lowerLane<T>(entry(list, at), lane, u64(load<T>(prices + at * sizeof<T>())));
  }
}

/** Resets every label, and says whether one had come too near an overflow to be trusted. */
export function clear<T>(labelCount: usize, taskCount: u32, heaviestArc: u32): bool {
  const ceiling16 = i16x8.splat(i16(0xffff - heaviestArc));
  const empty = none<T>();
  let risk = i32x4.splat(0);
  for (let at = labels, end = labelOf(labelCount); at < end; at += 64) {
    const low = v128.or(
      nearlyFull<T>(v128.load(at, 0), ceiling16),
      nearlyFull<T>(v128.load(at, 16), ceiling16),
    );
    const high = v128.or(
      nearlyFull<T>(v128.load(at, 32), ceiling16),
      nearlyFull<T>(v128.load(at, 48), ceiling16),
    );
    risk = v128.or(risk, v128.or(low, high));
    v128.store(at, empty, 0);
    v128.store(at, empty, 16);
    v128.store(at, empty, 32);
    v128.store(at, empty, 48);
  }
  // The two before the first fill a step's unused places: one is never reached, one never lowered.
  for (let at = labelOf(-2); at < labelOf(-1); at += 16) {
    v128.store(at, empty);
    v128.store(at + LABEL_BYTES, i32x4.splat(0));
  }
  memory.fill(stamps - 8, 0, (labelCount + 2) << 2);
  clock = taskCount + 2;
  return v128.any_true(risk);
}
