import { UNREACHABLE } from "@aten-transit/core";
import { interpolateViridis } from "d3-scale-chromatic";
import { quantile } from "./layout/geometry.js";
import type { Scale } from "./scale.js";
import { clock } from "./words.js";

const MOST_BANDS = 6;
const STEPS = [10, 15, 30, 60, 120, 180, 240, 360].map((minutes) => 60 * minutes);

/** Bands of last departures, the earliest darkest. The first and last take in all that is beyond. */
export function clockScale(values: Iterable<number>): Scale {
  const reached = [...values].filter((value) => value !== UNREACHABLE);
  const [early = 0, late = 0] = [0.05, 0.9].map((share) => quantile(reached, share));
  const bandsOf = (step: number): number => Math.floor(late / step) - Math.floor(early / step) + 1;
  const step = STEPS.find((one) => bandsOf(one) <= MOST_BANDS) ?? STEPS[STEPS.length - 1];
  const first = Math.floor(early / step);
  const bands = Math.max(2, bandsOf(step));
  const ticks = Array.from({ length: bands }, (_, band) => (first + band) * step);
  return {
    colors: ticks.map((_, band) => interpolateViridis(0.02 + (0.95 * band) / (bands - 1))),
    step,
    unit: "",
    ticks,
    labels: ticks.map((tick, band) => (band === 0 ? "earlier" : clock(tick))),
    bandOf: (value) =>
      value === UNREACHABLE
        ? undefined
        : Math.max(0, Math.min(bands - 1, Math.floor(value / step) - first)),
  };
}
