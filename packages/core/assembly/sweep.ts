import { LABEL_BYTES, least, nearlyFull, none, plus, VECTOR_BYTES } from "./lanes";

// Runs the program that src/matrix/program.ts writes. Every instruction is the same:
//
//   label[target] = carry = min(label[target], carry + w0, label[a] + w1, label[b] + w2)
//
// so the loop has no branch to mispredict, and the processor overlaps its cache misses.

const BLOCK_LENGTH: usize = 16;

// Addresses of arrays.
let labels: usize = 0;
let dirty: usize = 0;
let operands: usize = 0;
let weights: usize = 0;
let firstReader: usize = 0;
let readers: usize = 0;

export function useProgram(
  labelsAt: usize,
  dirtyAt: usize,
  operandsAt: usize,
  weightsAt: usize,
  firstReaderAt: usize,
  readersAt: usize,
): void {
  labels = labelsAt;
  dirty = dirtyAt;
  operands = operandsAt;
  weights = weightsAt;
  firstReader = firstReaderAt;
  readers = readersAt;
}

export function labelOf(node: usize): usize {
  return labels + node * LABEL_BYTES;
}

export function entry(array: usize, index: usize): usize {
  return load<u32>(array + (index << 2));
}

/** Says whether a label changed. The eight vectors are spelt out so that they stay in registers. */
function runBlock<T>(block: usize): bool {
  const base = labels;
  let operand = operands + block * BLOCK_LENGTH * 12;
  let weight = weights + block * BLOCK_LENGTH * 3 * sizeof<T>();
  const end = operand + BLOCK_LENGTH * 12;
  const previous = labelOf(load<u32>(block === 0 ? operand : operand - 12));
  let carry0 = v128.load(previous, 0);
  let carry1 = v128.load(previous, 16);
  let carry2 = v128.load(previous, 32);
  let carry3 = v128.load(previous, 48);
  let carry4 = v128.load(previous, 64);
  let carry5 = v128.load(previous, 80);
  let carry6 = v128.load(previous, 96);
  let carry7 = v128.load(previous, 112);
  let changes = i32x4.splat(0);
  do {
    const target = base + usize(load<u32>(operand, 0)) * LABEL_BYTES;
    const a = base + usize(load<u32>(operand, 4)) * LABEL_BYTES;
    const b = base + usize(load<u32>(operand, 8)) * LABEL_BYTES;
    const w0 = v128.load_splat<T>(weight);
    const w1 = v128.load_splat<T>(weight, sizeof<T>());
    const w2 = v128.load_splat<T>(weight, 2 * sizeof<T>());
    let old: v128;

    old = v128.load(target, 0);
    carry0 = relax<T>(old, carry0, w0, v128.load(a, 0), w1, v128.load(b, 0), w2);
    changes = v128.or(changes, v128.xor(carry0, old));
    v128.store(target, carry0, 0);

    old = v128.load(target, 16);
    carry1 = relax<T>(old, carry1, w0, v128.load(a, 16), w1, v128.load(b, 16), w2);
    changes = v128.or(changes, v128.xor(carry1, old));
    v128.store(target, carry1, 16);

    old = v128.load(target, 32);
    carry2 = relax<T>(old, carry2, w0, v128.load(a, 32), w1, v128.load(b, 32), w2);
    changes = v128.or(changes, v128.xor(carry2, old));
    v128.store(target, carry2, 32);

    old = v128.load(target, 48);
    carry3 = relax<T>(old, carry3, w0, v128.load(a, 48), w1, v128.load(b, 48), w2);
    changes = v128.or(changes, v128.xor(carry3, old));
    v128.store(target, carry3, 48);

    old = v128.load(target, 64);
    carry4 = relax<T>(old, carry4, w0, v128.load(a, 64), w1, v128.load(b, 64), w2);
    changes = v128.or(changes, v128.xor(carry4, old));
    v128.store(target, carry4, 64);

    old = v128.load(target, 80);
    carry5 = relax<T>(old, carry5, w0, v128.load(a, 80), w1, v128.load(b, 80), w2);
    changes = v128.or(changes, v128.xor(carry5, old));
    v128.store(target, carry5, 80);

    old = v128.load(target, 96);
    carry6 = relax<T>(old, carry6, w0, v128.load(a, 96), w1, v128.load(b, 96), w2);
    changes = v128.or(changes, v128.xor(carry6, old));
    v128.store(target, carry6, 96);

    old = v128.load(target, 112);
    carry7 = relax<T>(old, carry7, w0, v128.load(a, 112), w1, v128.load(b, 112), w2);
    changes = v128.or(changes, v128.xor(carry7, old));
    v128.store(target, carry7, 112);

    operand += 12;
    weight += 3 * sizeof<T>();
  } while (operand < end);
  return v128.any_true(changes);
}

function relax<T>(old: v128, carry: v128, w0: v128, a: v128, w1: v128, b: v128, w2: v128): v128 {
  return least<T>(least<T>(old, plus<T>(carry, w0)), least<T>(plus<T>(a, w1), plus<T>(b, w2)));
}

function wakeReaders(block: usize): void {
  const flags = dirty;
  const list = readers;
  for (let at = entry(firstReader, block), end = entry(firstReader, block + 1); at < end; at++) {
    store<u8>(flags + entry(list, at), 1);
  }
}

/** Starts one lane from the seeds numbered `first` to `end - 1`. */
export function seed<T>(lane: usize, nodes: usize, values: usize, first: usize, end: usize): void {
  for (let at = first; at < end; at++) {
    const cell = labelOf(entry(nodes, at)) + lane * sizeof<T>();
    const value = load<T>(values + at * sizeof<T>());
    if (value < load<T>(cell)) store<T>(cell, value);
  }
}

/** One pass over the dirty blocks from `first` to `end - 1`. Says whether any label changed. */
export function sweep<T>(first: usize, end: usize): bool {
  let changed = false;
  for (let block = first; block < end; block++) {
    if (load<u8>(dirty + block) === 0) continue;
    store<u8>(dirty + block, 0);
    if (!runBlock<T>(block)) continue;
    wakeReaders(block);
    changed = true;
  }
  return changed;
}

/** Resets every label, and says whether one had come too near an overflow to be trusted. */
export function clear<T>(labelCount: usize, heaviestArc: u32): bool {
  const ceiling16 = i16x8.splat(i16(0xffff - heaviestArc));
  const empty = none<T>();
  let risk = i32x4.splat(0);
  for (let at = labels, end = labelOf(labelCount); at < end; at += 2 * VECTOR_BYTES) {
    risk = v128.or(risk, nearlyFull<T>(v128.load(at, 0), ceiling16));
    risk = v128.or(risk, nearlyFull<T>(v128.load(at, 16), ceiling16));
    v128.store(at, empty, 0);
    v128.store(at, empty, 16);
  }
  return v128.any_true(risk);
}
