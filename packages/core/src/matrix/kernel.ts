import { instantiate } from "../webassembly.js";
import { KERNEL_BASE64 } from "./kernel.generated.js";

export type LaneBits = 16 | 32 | 64;

type ByWidth<Name extends string, Step> = Record<`${Name}${LaneBits}`, Step>;

/** The exports of assembly/index.ts. Arrays are addresses in `memory`, and booleans are 0 or 1. */
export interface Kernel
  extends ByWidth<
      "run",
      (tasks: number, count: number, steps: number, prices: number, once: number) => number
    >,
    ByWidth<
      "rideFirst",
      (lane: number, positions: number, prices: number, first: number, end: number) => void
    >,
    ByWidth<
      "lower",
      (lane: number, labels: number, prices: number, first: number, end: number) => void
    >,
    ByWidth<"writeRows", (labels: number, count: number, rows: number) => void>,
    ByWidth<"isNearlyFull", (labelCount: number, heaviestArc: number) => number>,
    ByWidth<"clear", (labelCount: number, taskCount: number) => void> {
  readonly memory: WebAssembly.Memory;
  freeMemory(): number;
  keepOnlyReach16(labelCount: number, heaviestArc: number): void;
  useLabels(labels: number, stamps: number): void;
  useChains(
    chainOf: number,
    firstPositions: number,
    ridden: number,
    scratch: number,
    starts: number,
  ): void;
  useFirstRides(first: number, labels: number, prices: number): void;
  useOutput(rowBytes: number, planeBytes: number, maxTime: number, transferPenalty: number): void;
}

let kernel: Kernel | null | undefined;

/**
 * The one instance of this thread; null where WebAssembly or its SIMD is missing or forbidden.
 * Every graph shares it, because each instance reserves gigabytes of address space.
 */
export function loadKernel(): Kernel | null {
  if (kernel === undefined) kernel = instantiate<Kernel>(KERNEL_BASE64);
  return kernel;
}
