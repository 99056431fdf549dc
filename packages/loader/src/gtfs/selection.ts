import { AtenError } from "@aten-transit/core";
import { plural } from "@aten-transit/core/text";
import { chooseModes, keepModes } from "./chosen-modes.js";
import { DAY, formatDate, formatSpan, type Span, WEEKDAYS, weekdayOf } from "./clock.js";
import type { Notes } from "./notes.js";
import { findOddHops, withoutOddHops } from "./odd-hops.js";
import { runsOn } from "./read/calendar.js";
import type { Feed } from "./read/feed.js";
import { readTimetable, type Timetable } from "./read/timetable.js";
import { type FeedRuns, hoursOf, leavesIn, type Run, readRuns } from "./runs.js";
import { describeDates, noServiceError, typicalDay } from "./service-day.js";
import { DEFAULT_WINDOW, type Settings } from "./settings.js";
import { StopUses } from "./stop-uses.js";
import { ServiceClock } from "./time-zones.js";

/** What an import takes from its feeds. */
export interface Selection {
  clock: ServiceClock;
  modes: string[];
  /** On `clock`, like the times of runs. */
  window: Span;
  /** The same, in clock time. */
  hours: Span;
  /** The runs to average: those in the window, and those that riders may stay on board for. */
  runs: Map<Timetable, Run[]>;
  /** Every run that leaves a stop in the timetable's span, as published. */
  spanRuns: Map<Timetable, Run[]>;
  /** All that was read, from each feed of the chosen modes. */
  read: Map<Timetable, FeedRuns & { uses: StopUses }>;
  /** The feeds, with those of other modes too. */
  timetables: Timetable[];
}

/** Reads the trips of the chosen modes, date and window, and those of the timetable's span. */
export async function selectRuns(
  feeds: Feed[],
  settings: Settings,
  notes: Notes,
): Promise<Selection> {
  const { span } = settings;
  const timetables: Timetable[] = [];
  for (const feed of feeds) timetables.push(await readTimetable(feed));
  const modes = chooseModes(timetables, settings);
  const chosen = keepModes(timetables, modes, notes);
  const clock = chooseClock(chosen, settings, notes);

  let hours = settings.window ?? DEFAULT_WINDOW;
  const read: Selection["read"] = new Map();
  const needed = clock.spanOf(cover([hours, span ?? hours]));
  for (const timetable of chosen) {
    const uses = new StopUses();
    const own = await readRuns(timetable, clock, needed, uses.watcher(timetable, clock.day));
    read.set(timetable, { ...own, uses });
  }
  const all = [...read.values()].flatMap(({ runs }) => runs);
  let window = clock.spanOf(hours);
  const wanted = span && clock.spanOf(span);
  if (!all.some((run) => leavesIn(run, window) || (wanted && leavesIn(run, wanted)))) {
    const served = servedHours(all, chosen, clock);
    const sentence = `No trip runs on ${describeTime(clock.day, hours)}. On that day trips run ${formatSpan(served)}`;
    if (settings.window !== undefined) {
      throw new AtenError("invalid_option", `${sentence}: choose a --window within that.`);
    }
    notes.say("assumed", `${sentence}, which is taken as the window; --window sets another.`);
    hours = { start: served.start, end: Math.min(served.end, served.start + DAY) };
    window = clock.spanOf(hours);
  }

  const runs: Selection["runs"] = new Map();
  const spanRuns: Selection["spanRuns"] = new Map();
  for (const [timetable, { runs: own }] of read) {
    for (const run of own) run.isInWindow = leavesIn(run, window);
    const inSpan = new Set(wanted ? own.filter((run) => leavesIn(run, wanted)) : []);
    if (inSpan.size > 0) spanRuns.set(timetable, [...inSpan]);
    const odd = findOddHops(timetable.feed, own, (run) => run.isInWindow || inSpan.has(run));
    const linked = new Set(timetable.tripLinks.map(({ toTripId }) => toTripId));
    const ridden = own.filter((run) => run.isInWindow || linked.has(run.trip.id));
    if (ridden.some((run) => run.isInWindow)) {
      runs.set(timetable, withoutOddHops(ridden, odd));
    } else if (inSpan.size === 0) {
      const sentence = `${timetable.feed.label} has no trip on ${describeTime(clock.day, hours)}.`;
      notes.say("warnings", `${sentence} It has service on ${describeDates(timetable)}.`);
    }
  }
  return { clock, modes, window, hours, runs, spanRuns, read, timetables };
}

/** The runs of either model, by feed: those whose stops become stations. */
export function takenRuns({ read, runs, spanRuns }: Selection): Map<Timetable, Run[]> {
  const taken = [...read.keys()].map((timetable): [Timetable, Run[]] => [
    timetable,
    [...new Set([...(runs.get(timetable) ?? []), ...(spanRuns.get(timetable) ?? [])])],
  ]);
  return new Map(taken.filter(([, own]) => own.length > 0));
}

/** "Wednesday 2026-06-03, 07:00-19:00". */
export function describeTime(day: number, hours: Span): string {
  return `${WEEKDAYS[weekdayOf(day)]} ${formatDate(day)}, ${formatSpan(hours)}`;
}

/** The shortest span that holds all of these. */
export function cover(spans: Span[]): Span {
  return spans.reduce(
    (all, { start, end }) => ({ start: Math.min(all.start, start), end: Math.max(all.end, end) }),
    { start: Number.POSITIVE_INFINITY, end: Number.NEGATIVE_INFINITY },
  );
}

/** Dates and times are those of the first feed that names a time zone. */
function chooseClock(timetables: Timetable[], { date }: Settings, notes: Notes): ServiceClock {
  const day = date ?? typicalDay(timetables);
  if (date === undefined) {
    const sentence = `${formatDate(day)} stands for the feed, as a typical day of its service`;
    notes.say("assumed", `${sentence}; --date picks another.`);
  }
  const clock = new ServiceClock(day, timetables.find(({ zone }) => zone)?.zone);
  for (const { feed, zone } of timetables) {
    const minutes = clock.startOf(0, zone) / 60;
    if (minutes === 0) continue;
    const moved = `${plural(Math.abs(minutes), "minute")} ${minutes > 0 ? "later" : "earlier"}`;
    const sentence = `${feed.label} is in the time zone ${zone}, so its times are moved ${moved}`;
    notes.say("warnings", `${sentence}: all times are those of ${clock.zone}, the first feed's.`);
  }
  return clock;
}

/** The whole minutes of clock time in which the day's trips run. Throws if there are none. */
function servedHours(runs: Run[], timetables: Timetable[], clock: ServiceClock): Span {
  const { day } = clock;
  const spans = runs.flatMap((run) => (run.shifts.includes(0) ? hoursOf(run, 0) : []));
  if (spans.length > 0) {
    const { start, end } = cover(spans);
    const [first, last] = [start, end].map((moment) => Math.max(0, clock.toClock(moment)) / 60);
    return {
      start: Math.floor(first) * 60,
      end: Math.max(Math.ceil(last), Math.floor(first) + 1) * 60,
    };
  }
  const broken = timetables.find(({ trips }) =>
    [...trips.values()].some((trip) => trip && runsOn(trip.service, day)),
  );
  if (broken === undefined) throw noServiceError(timetables, day);
  const { dropped, warnings } = broken.feed.notes.report();
  const reasons = [...dropped, ...warnings].filter((line) => /^[\d,]+ (trip|block|row)/.test(line));
  const message = `${broken.feed.label}: no trip of ${formatDate(day)} can be used. ${reasons.join(" ")}`;
  throw new AtenError("unreadable_input", message);
}
