import type { Measure, Network } from "@aten-transit/core";
import { formatClock, parseClockSpan } from "@aten-transit/core/text";
import type { When } from "./engine/conditions.js";

const DAY = 86_400;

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

/** The time on a clock, with seconds only if it has any: "08:15", "00:35:10". */
export function clock(seconds: number): string {
  return formatClock(((seconds % DAY) + DAY) % DAY).replace(/:00$/, "");
}

/** "08:13 → 08:54", with seconds on both sides or on neither. */
export function fromTo(departure: number, arrival: number): string {
  const times = [departure, arrival].map(clock);
  const length = Math.max(...times.map((time) => time.length));
  return times.map((time) => time.padEnd(length, ":00")).join(" → ");
}

/** Says so, if it is not on the timetable's own date. */
export function dayOf(seconds: number): string {
  const days = Math.floor(seconds / DAY);
  if (days === 0) return "";
  return days < 0 ? " the day before" : days === 1 ? " next day" : ` ${days} days later`;
}

export function modelName({ timetable }: Network, when?: When, by?: string): string {
  if (!timetable || !(when || by)) return "From headways: average waits, at no particular time";
  const format = { weekday: "short", day: "numeric", month: "short", year: "numeric" } as const;
  const date = new Date(timetable.date).toLocaleDateString("en-GB", { ...format, timeZone: "UTC" });
  const source = `From the timetable of ${date.replace(",", "")}`;
  if (by) return `${source}, to be there by ${by}`;
  const time = when?.depart ?? when?.arrive ?? "";
  const isWindow = parseClockSpan(time) !== undefined;
  const verb = when?.depart ? "leaving" : "arriving";
  if (isWindow) return `${source}, ${verb} at each minute of ${time}`;
  return `${source}, ${verb} ${when?.depart ? "at" : "by"} ${time}`;
}
