import { instantiate } from "../webassembly.js";
import { KERNEL_BASE64 } from "./kernel.generated.js";

/** The variables of assembly/timetable/state.ts. Arrays are addresses in `memory`. */
export type Variable =
  | "labels"
  | "momentCount"
  | "momentTimes"
  | "firstRide"
  | "rides"
  | "firstHopLabel"
  | "firstChange"
  | "changes"
  | "isSeeded"
  | "seedWalks"
  | "directWalks"
  | "minutes"
  | "maxTime"
  | "measureCount"
  | "ranks"
  | "targetCount"
  | "output"
  | "laneStride"
  | "targetStride"
  | "measureStride"
  | "firstArrival"
  | "arrivalTimes"
  | "arrivalLabels"
  | "targetStations"
  | "firstEgress"
  | "egressExits"
  | "egressWalks"
  | "longestEgress"
  | "stepRanges"
  | "stepTimes"
  | "steps"
  | "scratch";

export type LaneBits = 8 | 16 | 32;

/** The exports of assembly/timetable/index.ts. */
export interface Kernel
  extends Record<Variable, WebAssembly.Global>,
    Record<`scan${LaneBits}` | `measure${LaneBits}`, () => void> {
  readonly memory: WebAssembly.Memory;
  freeMemory(): number;
  /** Copies `bytes` bytes to just after themselves, and gives 0 if they were there already. */
  keepRound(address: number, bytes: number): number;
}

let kernel: Kernel | null | undefined;

/** The one instance of this thread, compiled when a timetable first needs it; null if it cannot run. */
export function loadKernel(): Kernel | null {
  if (kernel === undefined) kernel = instantiate<Kernel>(KERNEL_BASE64);
  return kernel;
}
