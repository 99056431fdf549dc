import type { Timetable } from "./model.js";

/** The time of the timetable at which the clocks first show `clock`, or jump over it. */
export function fromClock({ clockChanges = [] }: Timetable, clock: number): number {
  const last = clockChanges.findLastIndex(({ at }) => at <= Math.max(0, clock));
  const time = clock - (clockChanges[last]?.ahead ?? 0);
  const next = clockChanges[last + 1];
  return next ? Math.min(time, next.at - next.ahead) : time;
}

/** What the clocks show at a time of the timetable, in seconds after midnight of its date. */
export function toClock({ clockChanges = [] }: Timetable, time: number): number {
  let ahead = 0;
  for (const change of clockChanges) {
    if (change.at <= 0 || time >= change.at - Math.max(ahead, change.ahead)) ahead = change.ahead;
  }
  return time + ahead;
}

/** `08:15:00`, or `24:35:10` on the next day, or `-00:20:00` on the day before. */
export function formatClock(seconds: number): string {
  const size = Math.abs(seconds);
  const parts = [size / 3600, (size / 60) % 60, size % 60];
  const text = parts.map((part) => String(Math.floor(part)).padStart(2, "0")).join(":");
  return seconds < 0 ? `-${text}` : text;
}
