import { DAY, type Span } from "./clock.js";

/** From the clock time `at` on, the clock is `ahead` of the day's own count of seconds. */
export interface ClockChange {
  at: number;
  ahead: number;
}

const HOUR = 3600;

export function isTimeZone(name: string): boolean {
  try {
    return formatIn(name) !== undefined;
  } catch {
    return false;
  }
}

/**
 * The one count of seconds on which every trip is placed. As in GTFS, it starts twelve hours before
 * noon of the chosen day: at midnight, unless the clocks change that night.
 */
export class ServiceClock {
  readonly day: number;
  readonly zone: string;

  constructor(day: number, zone = "UTC") {
    this.day = day;
    this.zone = zone;
  }

  /** When the service day `days` after the chosen one starts, for a feed in `zone`. */
  startOf(days: number, zone = this.zone): number {
    return days * DAY + offsetAtNoon(this.zone, this.day) - offsetAtNoon(zone, this.day + days);
  }

  /** The moment at which the clock first shows this time, or jumps over it. */
  fromClock(time: number): number {
    const [before, after] = [-DAY, DAY].map((margin) => this.#aheadAt(time + margin));
    if (this.#aheadAt(time - before) === before) return time - before;
    if (this.#aheadAt(time - after) === after) return time - after;
    return this.#changeBetween(time - after, time - before);
  }

  spanOf({ start, end }: Span): Span {
    return { start: this.fromClock(start), end: this.fromClock(end) };
  }

  toClock(moment: number): number {
    return moment + this.#aheadAt(moment);
  }

  /** Where the clock departs from the count within a span of clock time. Empty on most days. */
  changesIn({ start, end }: Span): ClockChange[] {
    const changes: ClockChange[] = [];
    let moment = this.fromClock(start);
    let ahead = this.#aheadAt(moment);
    if (ahead !== 0) changes.push({ at: start, ahead });
    for (; moment < end + HOUR; moment += DAY) {
      const next = this.#aheadAt(moment + DAY);
      if (next === ahead) continue;
      const at = this.#changeBetween(moment, moment + DAY) + Math.max(ahead, next);
      if (at <= end) changes.push({ at, ahead: next });
      ahead = next;
    }
    return changes;
  }

  #aheadAt(moment: number): number {
    const atNoon = offsetAtNoon(this.zone, this.day);
    return offsetAt(this.zone, this.day * DAY - atNoon + moment) - atNoon;
  }

  #changeBetween(early: number, late: number): number {
    const before = this.#aheadAt(early);
    let [low, high] = [early, late];
    while (high - low > 1) {
      const middle = Math.floor((low + high) / 2);
      if (this.#aheadAt(middle) === before) low = middle;
      else high = middle;
    }
    return high;
  }
}

const formats = new Map<string, Intl.DateTimeFormat>();

function formatIn(timeZone: string): Intl.DateTimeFormat {
  const format =
    formats.get(timeZone) ??
    new Intl.DateTimeFormat("en", { timeZone, timeZoneName: "longOffset" });
  formats.set(timeZone, format);
  return format;
}

/** How many seconds a zone's clocks are ahead of UTC, so many seconds after 1970 began. */
function offsetAt(zone: string, instant: number): number {
  if (zone === "UTC") return 0;
  const match = /GMT([+-])(\d\d):(\d\d)/.exec(formatIn(zone).format(instant * 1000));
  if (match === null) return 0;
  return (match[1] === "-" ? -1 : 1) * (Number(match[2]) * HOUR + Number(match[3]) * 60);
}

function offsetAtNoon(zone: string, day: number): number {
  const noon = day * DAY + DAY / 2;
  return offsetAt(zone, noon - offsetAt(zone, noon));
}
