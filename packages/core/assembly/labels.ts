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

/** Resets every label. */
export function clear<T>(labelCount: usize, taskCount: u32): void {
  // The two before the first fill a step's unused places: one is never reached, one never lowered.
  const empty = none<T>();
  for (let at = labelOf(-2), end = labelOf(labelCount); at < end; at += 64) {
    v128.store(at, empty, 0);
    v128.store(at, empty, 16);
    v128.store(at, empty, 32);
    v128.store(at, empty, 48);
  }
  memory.fill(labelOf(-1), 0, LABEL_BYTES);
  memory.fill(stamps - 8, 0, (labelCount + 2) << 2);
  clock = taskCount + 2;
}

/** Whether a label is so near the top of its lane that one more arc might overflow it. */
export function isNearlyFull<T>(labelCount: usize, heaviestArc: u32): bool {
  const ceiling16 = i16x8.splat(i16(0xffff - heaviestArc));
  let risk = i32x4.splat(0);
  for (let at = labels, end = labelOf(labelCount); at < end; at += 32) {
    risk = v128.or(risk, nearlyFull<T>(v128.load(at, 0), ceiling16));
    risk = v128.or(risk, nearlyFull<T>(v128.load(at, 16), ceiling16));
  }
  return v128.any_true(risk);
}

/**
 * Sets every reached lane to 0, and leaves a stamp only on labels that were nearly full. If a pass
 * then changes anything, it has found a journey that was too long for sixteen bits.
 */
export function keepOnlyReach16(labelCount: usize, heaviestArc: u32): void {
  const ceiling16 = i16x8.splat(i16(0xffff - heaviestArc));
  for (let label: usize = 0; label < labelCount; label++) {
    let risk = i32x4.splat(0);
    for (let at = labelOf(label), end = at + LABEL_BYTES; at < end; at += 16) {
      risk = v128.or(risk, nearlyFull<u16>(v128.load(at), ceiling16));
      v128.store(at, i16x8.eq(v128.load(at), none<u16>()));
    }
    store<u32>(stamps + (label << 2), u32(v128.any_true(risk)));
  }
}
