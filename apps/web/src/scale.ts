import { UNREACHABLE } from "@aten-transit/core";
import { interpolateMagma, interpolateViridis } from "d3-scale-chromatic";
import { quantile } from "./layout/geometry.js";

const MOST_BANDS = 8;
const TIME_STEPS = [
  1,
  2,
  5,
  10,
  15,
  30,
  ...[1, 2, 5, 10, 15, 20, 30, 45, 60].map((min) => min * 60),
];

/** Both change steadily in lightness, so they read the same with any kind of colour blindness. */
const RAMPS = {
  time: (share: number): string => interpolateViridis(0.97 - 0.95 * share),
  delay: (share: number): string => interpolateMagma(0.97 - 0.8 * share),
};

/** Bands of equal width from 0, the last of which takes in all that is beyond. */
export interface Scale {
  colors: string[];
  step: number;
  unit: "s" | "min" | "h" | "";
  /** Where each band starts, in `unit`. */
  ticks: number[];
  /** What to show in place of the ticks. */
  labels?: string[];
  /** Undefined for `UNREACHABLE`. */
  bandOf(value: number): number | undefined;
}

/** A few outliers do not get to squeeze everything else into one band. */
export function scaleFor(values: Iterable<number>, kind: "time" | "delay" | "count"): Scale {
  const reached = [...values].filter((value) => value !== UNREACHABLE);
  const top = quantile(reached, 0.98) ?? 0;
  const roomy = (step: number): boolean => step * MOST_BANDS > top;
  const hours = 3600 * Math.ceil((top + 1) / MOST_BANDS / 3600);
  const step = kind === "count" ? 1 : (TIME_STEPS.find(roomy) ?? hours);
  const bands = Math.max(2, Math.min(MOST_BANDS, Math.floor(top / step) + 1));
  const ramp = RAMPS[kind === "delay" ? kind : "time"];
  const [unit, size] = unitOf(step);
  return {
    colors: Array.from({ length: bands }, (_, band) => ramp(band / (bands - 1))),
    step,
    unit: kind === "count" ? "" : unit,
    ticks: Array.from({ length: bands }, (_, band) => (band * step) / size),
    bandOf: (value) =>
      value === UNREACHABLE ? undefined : Math.min(bands - 1, Math.floor(value / step)),
  };
}

function unitOf(step: number): [Scale["unit"], number] {
  if (step >= 3600) return ["h", 3600];
  return step >= 60 ? ["min", 60] : ["s", 1];
}
