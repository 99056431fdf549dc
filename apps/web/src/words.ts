import type { Measure, Network } from "@aten-transit/core";
import type { When } from "./engine/conditions.js";

export const MEASURE_NAMES: Record<Measure, string> = {
  seconds: "Travel time",
  ride: "Riding",
  wait: "Waiting",
  walk: "Walking",
  transfers: "Transfers",
};

/** Exact to the second: "45 s", "4 min 5 s", "1 h 10 min". */
export function duration(seconds: number): string {
  const whole = Math.round(seconds);
  const parts = { h: Math.floor(whole / 3600), min: Math.floor(whole / 60) % 60, s: whole % 60 };
  // "1 h 42 s" would be misread as 1 h 42 min, so the 0 min between them is said.
  const isBetween = (unit: string): boolean => unit === "min" && parts.h > 0 && parts.s > 0;
  const said = Object.entries(parts).filter(([unit, amount]) => amount > 0 || isBetween(unit));
  return said.map(([unit, amount]) => `${amount} ${unit}`).join(" ") || "0 s";
}

/** Never rounds a few to none, or most to all. */
export function percent(part: number, whole: number): string {
  const share = whole === 0 ? 0 : (100 * part) / whole;
  if (share > 0 && share < 0.1) return "<0.1%";
  if (share > 99.9 && share < 100) return ">99.9%";
  return `${Number(share.toFixed(1))}%`;
}

export function dateAndTime(iso: string): string {
  return new Date(iso).toLocaleString("en-GB", { dateStyle: "medium", timeStyle: "short" });
}

export function modelName({ timetable }: Network, when?: When): string {
  if (!timetable || !when) return "From headways";
  return `From the timetable of ${timetable.date}, ${when.depart ?? when.arrive}`;
}
