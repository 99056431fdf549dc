// The matrix kernel, in AssemblyScript. WebAssembly cannot export a generic function, so each
// step has an export for each lane width.
import { rideFirst } from "./first-rides";
import { clear, isNearlyFull, lower } from "./labels";
import { writeRows } from "./rows";
import { run } from "./sweep";

export { useChains, useFirstRides } from "./first-rides";
export { keepOnlyReach16, useLabels } from "./labels";
export { useOutput } from "./rows";

/** The first address that the caller may use. */
export function freeMemory(): usize {
  return __heap_base;
}

export function rideFirst16(lane: usize, list: usize, prices: usize, at: usize, end: usize): void {
  rideFirst<u16>(lane, list, prices, at, end);
}
export function run16(tasks: usize, count: u32, steps: usize, prices: usize, once: bool): bool {
  return run<u16>(tasks, count, steps, prices, once);
}
export function lower16(lane: usize, list: usize, prices: usize, at: usize, end: usize): void {
  lower<u16>(lane, list, prices, at, end);
}
export function writeRows16(list: usize, count: usize, rows: usize): void {
  writeRows<u16>(list, count, rows);
}
export function isNearlyFull16(labelCount: usize, heaviestArc: u32): bool {
  return isNearlyFull<u16>(labelCount, heaviestArc);
}
export function clear16(labelCount: usize, taskCount: u32): void {
  clear<u16>(labelCount, taskCount);
}

export function rideFirst32(lane: usize, list: usize, prices: usize, at: usize, end: usize): void {
  rideFirst<u32>(lane, list, prices, at, end);
}
export function run32(tasks: usize, count: u32, steps: usize, prices: usize, once: bool): bool {
  return run<u32>(tasks, count, steps, prices, once);
}
export function lower32(lane: usize, list: usize, prices: usize, at: usize, end: usize): void {
  lower<u32>(lane, list, prices, at, end);
}
export function writeRows32(list: usize, count: usize, rows: usize): void {
  writeRows<u32>(list, count, rows);
}
export function isNearlyFull32(labelCount: usize, heaviestArc: u32): bool {
  return isNearlyFull<u32>(labelCount, heaviestArc);
}
export function clear32(labelCount: usize, taskCount: u32): void {
  clear<u32>(labelCount, taskCount);
}

export function rideFirst64(lane: usize, list: usize, prices: usize, at: usize, end: usize): void {
  rideFirst<u64>(lane, list, prices, at, end);
}
export function run64(tasks: usize, count: u32, steps: usize, prices: usize, once: bool): bool {
  return run<u64>(tasks, count, steps, prices, once);
}
export function lower64(lane: usize, list: usize, prices: usize, at: usize, end: usize): void {
  lower<u64>(lane, list, prices, at, end);
}
export function writeRows64(list: usize, count: usize, rows: usize): void {
  writeRows<u64>(list, count, rows);
}
export function isNearlyFull64(labelCount: usize, heaviestArc: u32): bool {
  return isNearlyFull<u64>(labelCount, heaviestArc);
}
export function clear64(labelCount: usize, taskCount: u32): void {
  clear<u64>(labelCount, taskCount);
}
