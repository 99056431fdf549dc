// The timetable kernel. src/timetable/program.ts says what it runs, and kernel-scan.ts drives it.

import { measureClocks } from "./clocks";
import { measureCounts } from "./counts";
import { scan } from "./scan";

export * from "./state";

export function freeMemory(): usize {
  return __heap_base;
}

export function scan8(): void {
  scan<u8>();
}

export function scan16(): void {
  scan<u16>();
}

export function scan32(): void {
  scan<u32>();
}

export function measure8(): void {
  measureCounts();
}

export function measure16(): void {
  measureClocks<u16>();
}

export function measure32(): void {
  measureClocks<u32>();
}

export function keepRound(address: usize, bytes: usize): bool {
  let differences = i8x16.splat(0);
  for (let at = address; at < address + bytes; at += 16) {
    const label = v128.load(at);
    differences = v128.or(differences, v128.xor(label, v128.load(at + bytes)));
    v128.store(at + bytes, label);
  }
  return v128.any_true(differences);
}
