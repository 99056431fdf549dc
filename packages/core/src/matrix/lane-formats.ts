import type { Priced } from "../arc-lists.js";
import type { Measure } from "../model.js";
import { penalisedSecondsOf, transfersOf, waitOf, walkOf } from "../weights.js";
import type { LaneBits } from "./kernel.js";

/** How a journey is packed into one lane of a label. assembly/lanes.ts has the fields. */
export interface LaneFormat {
  readonly bits: LaneBits;
  /** What the kernel writes, in the order of its planes. */
  readonly measures: readonly Measure[];
  /** The most seconds from one label to the next that the kernel's overflow check allows. */
  readonly heaviestArc: number;
  pack(arcs: Priced): Uint16Array | Uint32Array;
}

/** Fastest first. Each holds longer journeys or more measures than the one before. */
export const LANE_FORMATS: readonly LaneFormat[] = [
  { bits: 16, measures: ["seconds"], heaviestArc: 0xfffe, pack: pack16 },
  { bits: 32, measures: ["seconds", "transfers"], heaviestArc: 2 ** 22 - 2, pack: pack32 },
  {
    bits: 64,
    measures: ["seconds", "transfers", "wait", "walk", "ride"],
    heaviestArc: 2 ** 17 - 2,
    pack: pack64,
  },
];

function pack16({ size, weight }: Priced): Uint16Array {
  const packed = new Uint16Array(size);
  for (let at = 0; at < size; at++) packed[at] = penalisedSecondsOf(weight[at]);
  return packed;
}

function pack32({ size, weight }: Priced): Uint32Array {
  const packed = new Uint32Array(size);
  for (let at = 0; at < size; at++) packed[at] = secondsAndTransfers(weight[at]);
  return packed;
}

/** Two words each, the low one first. */
function pack64({ size, weight, tieBreak }: Priced): Uint32Array {
  const packed = new Uint32Array(2 * size);
  for (let at = 0; at < size; at++) {
    const wait = waitOf(tieBreak[at]);
    packed[2 * at] = (wait << 18) | walkOf(tieBreak[at]);
    packed[2 * at + 1] = (secondsAndTransfers(weight[at]) << 4) | (wait >>> 14);
  }
  return packed;
}

function secondsAndTransfers(weight: number): number {
  return (penalisedSecondsOf(weight) << 7) | transfersOf(weight);
}
