/** Dates are whole days since 1970-01-01; times are seconds since the start of a service day. */
export const DAY = 86_400;

/** The day that `YYYY-MM-DD` or `YYYYMMDD` names, if there is one. */
export function parseDate(text: string): number | undefined {
  const match = /^(\d{4})(-?)(\d\d)\2(\d\d)$/.exec(text);
  if (match === null) return undefined;
  const date = `${match[1]}-${match[3]}-${match[4]}`;
  const day = Date.parse(date) / 1000 / DAY;
  // Date.parse takes 30 February for a day in March.
  return Number.isInteger(day) && formatDate(day) === date ? day : undefined;
}

export function formatDate(day: number): string {
  return new Date(day * DAY * 1000).toISOString().slice(0, 10);
}

export const WEEKDAYS = "Monday Tuesday Wednesday Thursday Friday Saturday Sunday".split(" ");

/** An index into `WEEKDAYS`. */
export function weekdayOf(day: number): number {
  return (((day + 3) % 7) + 7) % 7;
}

/** The seconds in `H:MM:SS` or `H:MM`, whose hours may pass 24. */
export function parseTime(text: string): number | undefined {
  // Feeds have millions of times, nearly all as HH:MM:SS, and a match would make garbage of each.
  if (/^\d\d:[0-5]\d:[0-5]\d$/.test(text)) {
    return twoDigitsAt(text, 0) * 3600 + twoDigitsAt(text, 3) * 60 + twoDigitsAt(text, 6);
  }
  const match = /^(\d{1,3}):([0-5]\d)(?::([0-5]\d))?$/.exec(text);
  if (match === null) return undefined;
  return Number(match[1]) * 3600 + Number(match[2]) * 60 + Number(match[3] ?? 0);
}

function twoDigitsAt(text: string, at: number): number {
  return (text.charCodeAt(at) - 48) * 10 + text.charCodeAt(at + 1) - 48;
}

/** A stretch of a service day. `end` is not part of it. */
export interface Span {
  start: number;
  end: number;
}

/** `HH:MM-HH:MM`, widened to whole minutes. */
export function formatSpan({ start, end }: Span): string {
  const twoDigits = (value: number): string => String(value).padStart(2, "0");
  return [Math.floor(start / 60), Math.ceil(end / 60)]
    .map((minutes) => `${twoDigits(Math.floor(minutes / 60))}:${twoDigits(minutes % 60)}`)
    .join("-");
}
