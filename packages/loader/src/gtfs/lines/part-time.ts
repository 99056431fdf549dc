import { plural } from "@aten-transit/core/text";
import { groupBy, obtain } from "../../collections.js";
import { formatSpan, type Span } from "../clock.js";
import { listSome, type Notes } from "../notes.js";
import { type Course, hoursOf } from "../runs.js";
import { cover, type Selection } from "../selection.js";
import type { Stations } from "../stations.js";

/** Service is part-time if it pauses for this share of the window, and for an hour at least. */
const LONG_PAUSE = { share: 0.5, seconds: 3600 };

/** Warns of the routes that alone serve a station, and only for a part of the window. */
export function warnOfPartTimeRoutes(
  { runs, window, clock }: Selection,
  { byPlatform }: Stations,
  notes: Notes,
): void {
  const inWindow = [...runs.values()].flat().filter(({ isInWindow }) => isInWindow);
  const repeated = new Set(
    inWindow.filter(({ trip }) => trip.frequencies).map(({ course }) => course),
  );
  const hours = new Map<Course, Span[]>();
  const coursesAt = new Map<unknown, Course[]>();
  for (const [course, own] of groupBy(inWindow, (run) => run.course)) {
    const spans = own
      .flatMap((run) => run.shifts.flatMap((shift) => hoursOf(run, shift)))
      .map(({ start, end }) => ({
        start: Math.max(start, window.start),
        end: Math.min(end, window.end),
      }))
      .filter(({ start, end }) => start <= end);
    hours.set(course, spans);
    for (const { stop } of course.calls)
      obtain(coursesAt, byPlatform.get(stop), () => []).push(course);
  }
  const spansOf = (courses: Course[]): Span[] =>
    courses.flatMap((course) => hours.get(course) ?? []);
  const longest = Math.max(LONG_PAUSE.seconds, LONG_PAUSE.share * (window.end - window.start));
  const isPartTime = (courses: Course[]): boolean => {
    const spans = spansOf(courses);
    // One or two trips are rare service, which has its own warning.
    const isRegular = spans.length > 2 || courses.some((course) => repeated.has(course));
    return longestPause(spans, window) > longest && isRegular;
  };
  // A whole feed that runs for a part of the window has its own warning too.
  if (longestPause(spansOf([...hours.keys()]), window) > longest) return;

  const affected = [...coursesAt.values()].filter(isPartTime);
  if (affected.length === 0) return;
  const routes = [...groupBy(new Set(affected.flat()), ({ route }) => route)].map(
    ([{ name }, courses]) => {
      const { start, end } = cover(spansOf(courses));
      const span = formatSpan({ start: clock.toClock(start), end: clock.toClock(end) });
      return end - start > longest ? `${name} (with a long pause)` : `${name} (only ${span})`;
    },
  );
  const sentence = `For most of the window no trip serves ${plural(affected.length, "station")} on ${listSome(routes, 3)}`;
  notes.say(
    "warnings",
    `${sentence}. Headways are averaged over all of it: narrow --window, or use --depart.`,
  );
}

/** The time before the first trip and after the last counts as one pause. */
function longestPause(spans: Span[], window: Span): number {
  const sorted = spans.toSorted((a, b) => a.start - b.start);
  const first = sorted[0]?.start ?? window.end;
  let [until, longest] = [first, 0];
  for (const { start, end } of sorted) {
    longest = Math.max(longest, start - until);
    until = Math.max(until, end);
  }
  return Math.max(longest, first - window.start + window.end - until);
}
