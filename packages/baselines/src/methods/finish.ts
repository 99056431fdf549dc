import { type Engine, NONE, rideStep, type Step } from "@aten-transit/core/engine";

/** The best way known to end a journey at one destination. */
export interface Finish {
  weight: number;
  /** The last movement, or NONE. */
  ending: number;
}

/** `arrival` holds the weight at which each section's far end has been reached. */
export function bestFinish(
  { index, movements }: Engine,
  arrival: Float64Array,
  origin: number,
  destination: number,
): Finish {
  const { into, tail, weight } = movements;
  const best = { weight: Number.POSITIVE_INFINITY, ending: NONE };
  const end = index.sectionCount + destination;
  for (let at = into.first[end]; at < into.first[end + 1]; at++) {
    const ending = into.items[at];
    const last = tail[ending];
    if (last >= index.sectionCount && last !== index.sectionCount + origin) continue;
    const total = (last < index.sectionCount ? arrival[last] : 0) + weight[ending];
    if (total >= best.weight) continue;
    best.weight = total;
    best.ending = ending;
  }
  return best;
}

/** Sets `isLast` for each section that a journey to the destination may end with. */
export function markLastSections(
  { index, movements: { into, tail } }: Engine,
  destination: number,
  isLast: Uint8Array,
  mark: 0 | 1,
): void {
  const end = index.sectionCount + destination;
  for (let at = into.first[end]; at < into.first[end + 1]; at++) {
    const last = tail[into.items[at]];
    if (last < index.sectionCount) isLast[last] = mark;
  }
}

/** A chain of movements, with the section that each leads onto. */
export function stepsOf({ index, movements }: Engine, chain: readonly number[]): Step[] {
  const { head, weight, tieBreak } = movements;
  const steps: Step[] = [];
  for (const movement of chain) {
    steps.push({ section: NONE, weight: weight[movement], tieBreak: tieBreak[movement] });
    if (head[movement] < index.sectionCount) steps.push(rideStep(index, head[movement]));
  }
  return steps;
}
