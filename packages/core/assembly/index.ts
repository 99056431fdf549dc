// The matrix kernel, in AssemblyScript. WebAssembly cannot export a generic function, so each
// step has an export for each lane width.
import { writeRows } from "./rows";
import { clear, finish, seed, sweep } from "./sweep";

export { useOutput } from "./rows";
export { useChains, useChanges, useLabels } from "./sweep";

/** The first address that the caller may use. */
export function freeMemory(): usize {
  return __heap_base;
}

export function seed16(lane: usize, nodes: usize, values: usize, first: usize, end: usize): void {
  seed<u16>(lane, nodes, values, first, end);
}
export function sweep16(): bool {
  return sweep<u16>();
}
export function finish16(): void {
  finish<u16>();
}
export function writeRows16(nodes: usize, count: usize, rows: usize): void {
  writeRows<u16>(nodes, count, rows);
}
export function clear16(labelCount: usize, heaviestArc: u32): bool {
  return clear<u16>(labelCount, heaviestArc);
}

export function seed32(lane: usize, nodes: usize, values: usize, first: usize, end: usize): void {
  seed<u32>(lane, nodes, values, first, end);
}
export function sweep32(): bool {
  return sweep<u32>();
}
export function finish32(): void {
  finish<u32>();
}
export function writeRows32(nodes: usize, count: usize, rows: usize): void {
  writeRows<u32>(nodes, count, rows);
}
export function clear32(labelCount: usize, heaviestArc: u32): bool {
  return clear<u32>(labelCount, heaviestArc);
}

export function seed64(lane: usize, nodes: usize, values: usize, first: usize, end: usize): void {
  seed<u64>(lane, nodes, values, first, end);
}
export function sweep64(): bool {
  return sweep<u64>();
}
export function finish64(): void {
  finish<u64>();
}
export function writeRows64(nodes: usize, count: usize, rows: usize): void {
  writeRows<u64>(nodes, count, rows);
}
export function clear64(labelCount: usize, heaviestArc: u32): bool {
  return clear<u64>(labelCount, heaviestArc);
}
