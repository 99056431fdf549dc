import { formatCount } from "@aten-transit/core/text";
import { quantile } from "../layout/geometry.js";
import type { Scale } from "../scale.js";

const MOST_BANDS = 8;

/** Riders and jobs may be fractions, which matter only in small amounts. */
export function amount(value: number): string {
  return Math.abs(value) < 10
    ? String(Number(value.toPrecision(2)))
    : formatCount(Math.round(value));
}

/** Bands of a round width from 0. `multiple` says what the ticks count in, if not in ones. */
export function amountScale(
  values: readonly number[],
  ramp: (share: number) => string,
  { top = quantile(values, 0.98) ?? 0, leastStep = 1 } = {},
): Scale & { multiple?: string } {
  const power = 10 ** Math.floor(Math.log10(top / MOST_BANDS || leastStep));
  const steps = [1, 2, 3, 5, 10, 20].map((times) => Math.max(leastStep, times * power));
  const step = steps.find((tried) => tried * MOST_BANDS > top) ?? leastStep;
  const bands = Math.max(2, Math.floor(top / step) + 1);
  const [size, multiple] = step >= 2e5 ? [1e6, "millions"] : step >= 1e3 ? [1e3, "thousands"] : [1];
  return {
    colors: Array.from({ length: bands }, (_, band) => ramp(band / (bands - 1))),
    step,
    unit: "",
    multiple,
    ticks: Array.from({ length: bands }, (_, at) => Number(((at * step) / size).toPrecision(3))),
    bandOf: (value) => Math.max(0, Math.min(bands - 1, Math.floor(value / step))),
  };
}
