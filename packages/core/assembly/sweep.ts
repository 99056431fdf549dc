import { LABEL_BYTES, least, nearlyFull, none, plus, VECTOR_BYTES } from "./lanes";

// Runs the program that src/matrix/program.ts writes. A clock ticks once for each chain, and every
// node has a stamp with the tick of its last change, so an arc is relaxed only if its tail is fresh.

// Addresses of arrays.
let labels: usize = 0;
let stamps: usize = 0;
let firstChange: usize = 0;
let changeTails: usize = 0;
let changeWeights: usize = 0;
let changeHeads: usize = 0;
let agenda: usize = 0;
let firstStop: usize = 0;
let stopNodes: usize = 0;
let stopWeights: usize = 0;

let chainCount: u32 = 0;
let clock: u32 = 0;

export function useLabels(labelsAt: usize, stampsAt: usize): void {
  labels = labelsAt;
  stamps = stampsAt;
}

export function useChanges(
  first: usize,
  tails: usize,
  weights: usize,
  heads: usize,
  scratch: usize,
): void {
  firstChange = first;
  changeTails = tails;
  changeWeights = weights;
  changeHeads = heads;
  agenda = scratch;
}

export function useChains(count: u32, first: usize, nodes: usize, weights: usize): void {
  chainCount = count;
  firstStop = first;
  stopNodes = nodes;
  stopWeights = weights;
}

export function labelOf(node: usize): usize {
  return labels + node * LABEL_BYTES;
}

export function entry(array: usize, index: usize): u32 {
  return load<u32>(array + (index << 2));
}

/** Lowers one vector of a label. The result is nonzero if that changed it. */
function lower<T>(at: usize, offer: v128): v128 {
  const old = v128.load(at);
  const lowest = least<T>(old, offer);
  v128.store(at, lowest);
  return v128.xor(old, lowest);
}

/** It has no branch, because the processor could not predict one. */
function stampIf(changes: v128, node: usize): bool {
  const changed = v128.any_true(changes);
  store<u32>(stamps + (node << 2), max(entry(stamps, node), clock & -u32(changed)));
  return changed;
}

/** The eight vectors of a label are spelt out here and below: a loop is a fifth slower. */
function relaxPair<T>(pair: usize): bool {
  const head = entry(changeHeads, pair);
  const to = labelOf(head);
  const a = labelOf(entry(changeTails, 2 * pair));
  const b = labelOf(entry(changeTails, 2 * pair + 1));
  const aCost = v128.load_splat<T>(changeWeights + 2 * pair * sizeof<T>());
  const bCost = v128.load_splat<T>(changeWeights + 2 * pair * sizeof<T>(), sizeof<T>());
  let changes = i32x4.splat(0);
  changes = v128.or(changes, inline.always(viaBoth<T>(to, a, aCost, b, bCost)));
  changes = v128.or(changes, inline.always(viaBoth<T>(to + 16, a + 16, aCost, b + 16, bCost)));
  changes = v128.or(changes, inline.always(viaBoth<T>(to + 32, a + 32, aCost, b + 32, bCost)));
  changes = v128.or(changes, inline.always(viaBoth<T>(to + 48, a + 48, aCost, b + 48, bCost)));
  changes = v128.or(changes, inline.always(viaBoth<T>(to + 64, a + 64, aCost, b + 64, bCost)));
  changes = v128.or(changes, inline.always(viaBoth<T>(to + 80, a + 80, aCost, b + 80, bCost)));
  changes = v128.or(changes, inline.always(viaBoth<T>(to + 96, a + 96, aCost, b + 96, bCost)));
  changes = v128.or(changes, inline.always(viaBoth<T>(to + 112, a + 112, aCost, b + 112, bCost)));
  return inline.always(stampIf(changes, head));
}

function relaxRide<T>(stop: usize): bool {
  const head = entry(stopNodes, stop);
  const to = labelOf(head);
  const from = labelOf(entry(stopNodes, stop - 1));
  const weight = v128.load_splat<T>(stopWeights + stop * sizeof<T>());
  let changes = i32x4.splat(0);
  changes = v128.or(changes, inline.always(via<T>(to, from, weight)));
  changes = v128.or(changes, inline.always(via<T>(to + 16, from + 16, weight)));
  changes = v128.or(changes, inline.always(via<T>(to + 32, from + 32, weight)));
  changes = v128.or(changes, inline.always(via<T>(to + 48, from + 48, weight)));
  changes = v128.or(changes, inline.always(via<T>(to + 64, from + 64, weight)));
  changes = v128.or(changes, inline.always(via<T>(to + 80, from + 80, weight)));
  changes = v128.or(changes, inline.always(via<T>(to + 96, from + 96, weight)));
  changes = v128.or(changes, inline.always(via<T>(to + 112, from + 112, weight)));
  return inline.always(stampIf(changes, head));
}

function viaBoth<T>(to: usize, a: usize, aCost: v128, b: usize, bCost: v128): v128 {
  const offer = least<T>(plus<T>(v128.load(a), aCost), plus<T>(v128.load(b), bCost));
  return inline.always(lower<T>(to, offer));
}

function via<T>(to: usize, from: usize, weight: v128): v128 {
  return inline.always(lower<T>(to, plus<T>(v128.load(from), weight)));
}

/** Takes riders from other lines onto this chain. Listing the work first saves a branch an arc. */
function board<T>(chain: usize, lastVisit: u32): bool {
  let listEnd = agenda;
  const end = entry(firstChange, chain + 1) >> 1;
  for (let pair = entry(firstChange, chain) >> 1; pair < end; pair++) {
    const a = entry(stamps, entry(changeTails, 2 * pair));
    const b = entry(stamps, entry(changeTails, 2 * pair + 1));
    store<u32>(listEnd, pair);
    listEnd += usize(max(a, b) >= lastVisit) << 2;
  }
  let changed = 0;
  for (let item = agenda; item < listEnd; item += 4) {
    changed |= i32(inline.always(relaxPair<T>(load<u32>(item))));
  }
  return changed !== 0;
}

/** Carries riders along the chain, from the first stop where anything is new. */
function ride<T>(chain: usize, lastVisit: u32): bool {
  const end = entry(firstStop, chain + 1);
  let stop = entry(firstStop, chain);
  while (stop < end && entry(stamps, entry(stopNodes, stop)) <= lastVisit) stop++;
  let changed = 0;
  for (stop++; stop < end; stop++) changed |= i32(inline.always(relaxRide<T>(stop)));
  return changed !== 0;
}

/** Starts one lane from the seeds numbered `first` to `end - 1`. */
export function seed<T>(lane: usize, nodes: usize, values: usize, first: usize, end: usize): void {
  for (let at = first; at < end; at++) {
    const node = entry(nodes, at);
    const cell = labelOf(node) + lane * sizeof<T>();
    const value = load<T>(values + at * sizeof<T>());
    if (value < load<T>(cell)) store<T>(cell, value);
    store<u32>(stamps + (node << 2), clock);
  }
}

/** One pass over every chain. Says whether any label changed. */
export function sweep<T>(): bool {
  let changed = false;
  for (let chain: u32 = 0; chain < chainCount; chain++, clock++) {
    const lastVisit = clock - chainCount;
    if (board<T>(chain, lastVisit)) changed = true;
    if (ride<T>(chain, lastVisit)) changed = true;
  }
  return changed;
}

/** Fills the sinks, whose arcs come after those of the last chain. */
export function finish<T>(): void {
  board<T>(chainCount, 1);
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
  for (let node: usize = 0; node < labelCount; node++) store<u32>(stamps + (node << 2), 0);
  clock = chainCount + 1;
  return v128.any_true(risk);
}
