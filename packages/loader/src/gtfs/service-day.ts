import { AtenError } from "@aten-transit/core";
import { obtain, sum } from "../collections.js";
import { formatDate, WEEKDAYS, weekdayOf } from "./clock.js";
import { listSome } from "./notes.js";
import type { Service } from "./read/calendar.js";
import { departureCount } from "./read/frequencies.js";
import type { Timetable } from "./read/timetable.js";

/** Calendars that run "for ever" are followed for this many days, about thirty years. */
const LONGEST_PERIOD = 11_000;

/** How many vehicles of the chosen modes set out on each day that has any. */
function tripsByDay({ trips }: Timetable): Map<number, number> {
  const tripCounts = new Map<Service, number>();
  for (const trip of trips.values()) {
    if (!trip) continue;
    const count = trip.frequencies ? sum(trip.frequencies, departureCount) : 1;
    if (count > 0) tripCounts.set(trip.service, (tripCounts.get(trip.service) ?? 0) + count);
  }
  const byDay = new Map<number, number>();
  for (const [{ periods, exceptions }, count] of tripCounts) {
    const days = new Set<number>();
    for (const { first, last, weekdays } of periods) {
      for (let day = first; day <= Math.min(last, first + LONGEST_PERIOD); day++) {
        if (weekdays[weekdayOf(day)]) days.add(day);
      }
    }
    for (const [day, runs] of exceptions) {
      if (runs) days.add(day);
      else days.delete(day);
    }
    for (const day of days) byDay.set(day, (byDay.get(day) ?? 0) + count);
  }
  return byDay;
}

/**
 * A typical weekday: of the Tuesdays to Thursdays that the most feeds serve, the first with the
 * median number of trips. It does not depend on today's date, so an import can be repeated.
 */
export function typicalDay(timetables: Timetable[]): number {
  const totals = new Map<number, { day: number; feeds: number; trips: number }>();
  for (const timetable of timetables) {
    for (const [day, trips] of tripsByDay(timetable)) {
      const total = obtain(totals, day, () => ({ day, feeds: 0, trips: 0 }));
      total.feeds++;
      total.trips += trips;
    }
  }
  let days = [...totals.values()];
  if (days.length === 0) throw noServiceError(timetables, undefined);
  const prefer = (test: (day: (typeof days)[number]) => boolean): void => {
    if (days.some(test)) days = days.filter(test);
  };
  const most = (key: "feeds" | "trips"): number =>
    days.reduce((best, day) => Math.max(best, day[key]), 0);

  const feeds = most("feeds");
  prefer(({ day }) => weekdayOf(day) < 5);
  prefer((day) => day.feeds === feeds);
  prefer(({ day }) => weekdayOf(day) >= 1 && weekdayOf(day) <= 3);
  // A few services often outlast the rest by years; their days must not make the median.
  const busiest = most("trips");
  prefer(({ trips }) => trips > busiest / 2);
  days.sort((a, b) => a.trips - b.trips || a.day - b.day);
  const median = days[Math.floor(days.length / 2)].trips;
  prefer(({ trips }) => trips === median);
  return days[0].day;
}

/** "2024-01-01 to 2024-06-28 (Monday, Friday)": the dates on which a feed has service. */
export function describeDates(timetable: Timetable): string {
  const days = [...tripsByDay(timetable).keys()].sort((a, b) => a - b);
  if (days.length <= 8) return days.map(formatDate).join(", ") || "no date";
  const stretches: number[][] = [];
  for (const [at, day] of days.entries()) {
    if (at === 0 || day - days[at - 1] > 7) stretches.push([]);
    stretches[stretches.length - 1].push(day);
  }
  const described = stretches.map((stretch) => {
    const [first, last] = [stretch[0], stretch[stretch.length - 1]];
    if (first === last) return formatDate(first);
    const served = new Set(stretch);
    const weekdays = new Set(stretch.map(weekdayOf));
    const gaps = Array.from({ length: last - first }, (_, offset) => first + offset).filter(
      (day) => weekdays.has(weekdayOf(day)) && !served.has(day),
    );
    const names = WEEKDAYS.filter((_, weekday) => weekdays.has(weekday));
    const remarks = [
      ...(names.length < 7 ? [`only ${names.map((name) => name.slice(0, 3)).join(", ")}`] : []),
      ...(gaps.length > 0 ? [`not ${listSome(gaps.map(formatDate), 4)}`] : []),
    ];
    const range = `${formatDate(first)} to ${formatDate(last)}`;
    return remarks.length > 0 ? `${range} (${remarks.join("; ")})` : range;
  });
  return listSome(described, 6);
}

/** Nothing runs on `day`, or on any day at all: says which dates would do. */
export function noServiceError(timetables: Timetable[], day: number | undefined): AtenError {
  const when = day === undefined ? "any date" : formatDate(day);
  const dates = timetables.map(
    (each) => `${each.feed.label} has service on ${describeDates(each)}`,
  );
  const message = `No trip of the chosen modes runs on ${when}: ${listSome(dates, 4, "; ")}.`;
  return new AtenError(day === undefined ? "unreadable_input" : "invalid_option", message);
}
