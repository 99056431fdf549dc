import type { Matrix } from "../matrix/matrix.js";
import { UNREACHABLE } from "../model.js";
import { type Decay, type DecayCurve, decayCurve } from "./decay.js";

/** Times up to this have their weights looked up, since a power for each cell would be the main cost. */
const TABLE_SECONDS = 6 * 3600;

/** What turns a row of times into an origin's scores, as plain data. */
export interface Weights {
  /** Each has an amount for every destination. */
  readonly opportunities: readonly { name: string; amounts: Float64Array }[];
  readonly cutoffs: readonly number[];
  readonly decay: Decay;
  readonly decayWidth: number;
}

/** Gives, for each row of a block in turn, its score for each opportunity and cutoff. */
export function weigher({
  opportunities,
  cutoffs,
  decay,
  decayWidth,
}: Weights): (block: Matrix) => Float64Array {
  const curves = cutoffs.map((cutoff) => {
    const curve = decayCurve(decay, cutoff, decayWidth);
    const length = Math.min(curve.lastSecond, TABLE_SECONDS) + 1;
    return { ...curve, table: new Float64Array(length).map((_, time) => curve.weightOf(time)) };
  });
  return ({ origins, destinations: { length: width }, seconds }) => {
    const sums = new Float64Array(origins.length * opportunities.length * curves.length);
    for (let row = 0, at = 0; row < origins.length; row++) {
      const times = seconds.subarray(row * width, (row + 1) * width);
      for (const { amounts } of opportunities) {
        for (const curve of curves) sums[at++] = weightedSum(times, amounts, curve);
      }
    }
    return sums;
  };
}

function weightedSum(
  times: Uint32Array,
  amounts: Float64Array,
  { table, lastSecond, weightOf }: DecayCurve & { table: Float64Array },
): number {
  let sum = 0;
  for (let column = 0; column < times.length; column++) {
    const time = times[column];
    if (time < table.length) sum += amounts[column] * table[time];
    else if (time <= lastSecond && time !== UNREACHABLE) sum += amounts[column] * weightOf(time);
  }
  return sum;
}
