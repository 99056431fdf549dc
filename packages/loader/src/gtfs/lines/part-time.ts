import { plural, quote } from "@aten-transit/core/text";
import { groupBy, obtain, sum } from "../../collections.js";
import { formatSpan, type Span } from "../clock.js";
import { listSome, type Notes } from "../notes.js";
import { hoursOf, type Run } from "../runs.js";
import { cover, type Selection } from "../selection.js";
import type { Station, Stations } from "../stations.js";

/** Service is part-time if it pauses for this share of the window, and for an hour at least. */
const LONG_PAUSE = { share: 0.5, seconds: 3600 };

/** The trips of one course, and the spans in which any of them is under way. */
interface Hours {
  runs: Run[];
  spans: Span[];
}

/** Warns of stations that trains serve often, but only for a part of the window. */
export function warnOfPartTimeRoutes(
  { runs, window, clock }: Selection,
  { byPlatform }: Stations,
  notes: Notes,
): void {
  const inWindow = [...runs.values()].flat().filter(({ isInWindow }) => isInWindow);
  const all: Hours[] = [];
  const hoursAt = new Map<Station, Hours[]>();
  for (const [{ calls }, own] of groupBy(inWindow, (run) => run.course)) {
    const spans = own.flatMap((run) => run.shifts.flatMap((shift) => hoursOf(run, shift)));
    const hours = { runs: own, spans: unite(spans, window) };
    all.push(hours);
    for (const { stop } of calls)
      obtain(hoursAt, byPlatform.get(stop) as Station, () => []).push(hours);
  }
  const spansOf = (some: Hours[]): Span[] =>
    unite(
      some.flatMap(({ spans }) => spans),
      window,
    );
  const longest = Math.max(LONG_PAUSE.seconds, LONG_PAUSE.share * (window.end - window.start));
  const pauses = (some: Hours[]): boolean => longestPause(spansOf(some), window) > longest;
  // One or two trips are rare service, and a feed that pauses as a whole: each has its own warning.
  const isRegular = (some: Hours[]): boolean =>
    sum(some, (hours) => hours.runs.length) > 2 ||
    some.some((hours) => hours.runs.some(({ trip }) => trip.frequencies));
  const affected = pauses(all)
    ? []
    : [...hoursAt].filter(([, some]) => isRegular(some) && pauses(some));
  if (affected.length === 0) return;

  const [[{ name, id }, some]] = affected;
  const routes = listSome([...new Set(some.map((hours) => hours.runs[0].course.route.name))], 3);
  const { start, end } = cover(spansOf(some));
  const span = formatSpan({ start: clock.toClock(start), end: clock.toClock(end) });
  const when = end - start > longest ? "with a long pause" : `only ${span}`;
  const example = `${quote(name || id)}, where route ${routes} runs ${when}`;
  const sentence = `For most of the window nothing serves ${plural(affected.length, "station")} (${affected.length > 1 ? "such as " : ""}${example})`;
  notes.say(
    "warnings",
    `${sentence}. Headways are averaged over all of it: narrow --window, or use --depart.`,
  );
}

/** The parts of the window that the spans cover, in order. */
function unite(spans: Span[], window: Span): Span[] {
  const united: Span[] = [];
  const inside = spans.filter(({ start, end }) => end >= window.start && start <= window.end);
  for (const span of inside.sort((a, b) => a.start - b.start)) {
    const last = united.at(-1);
    const [start, end] = [Math.max(span.start, window.start), Math.min(span.end, window.end)];
    if (last && start <= last.end) last.end = Math.max(last.end, end);
    else united.push({ start, end });
  }
  return united;
}

/** The time before the first span and after the last counts as one pause. */
function longestPause(spans: Span[], window: Span): number {
  const length = window.end - window.start;
  const pauses = spans.map(
    ({ end }, at) => (spans[at + 1]?.start ?? spans[0].start + length) - end,
  );
  return pauses.reduce((most, pause) => Math.max(most, pause), spans.length > 0 ? 0 : length);
}
