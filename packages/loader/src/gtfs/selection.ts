import { AtenError } from "@aten-transit/core";
import { plural } from "@aten-transit/core/text";
import { compareNames, groupBy } from "../collections.js";
import { formatDate, formatSpan, type Span, WEEKDAYS, weekdayOf } from "./clock.js";
import { modeOf } from "./modes.js";
import { listSome, type Notes } from "./notes.js";
import { runsOn } from "./read/calendar.js";
import type { Feed } from "./read/feed.js";
import type { Route } from "./read/routes.js";
import { PLATFORM } from "./read/stops.js";
import { readTimetable, type Timetable } from "./read/timetable.js";
import { type Run, readRuns } from "./runs.js";
import { describeDates, noServiceError, typicalDay } from "./service-day.js";
import type { Settings } from "./settings.js";

/** Reads the trips of the chosen modes, date and window, and reports what that leaves out. */
export async function selectRuns(
  feeds: Feed[],
  settings: Settings,
  notes: Notes,
): Promise<Map<Timetable, Run[]>> {
  const all: Timetable[] = [];
  for (const feed of feeds) all.push(await readTimetable(feed));
  const timetables = withChosenModes(all, settings, notes);
  const day = settings.date ?? typicalDay(timetables);
  const { window } = settings;
  const when = `${WEEKDAYS[weekdayOf(day)]} ${formatDate(day)}, ${formatSpan(window)}`;
  if (settings.date === undefined) {
    const sentence = `${formatDate(day)} stands for the feed, as a typical day of its service`;
    notes.say("assumed", `${sentence}; --date picks another.`);
  }

  const selected = new Map<Timetable, Run[]>();
  const served: Span = { start: Number.POSITIVE_INFINITY, end: 0 };
  for (const timetable of timetables) {
    const { runs, hours } = await readRuns(timetable, day);
    served.start = Math.min(served.start, hours.start);
    served.end = Math.max(served.end, hours.end);
    if (runs.some(({ isInWindow }) => isInWindow)) {
      selected.set(timetable, runs);
      reportRuns(timetable, runs, when);
    } else {
      const dates = `It has service on ${describeDates(timetable)}.`;
      notes.say("warnings", `${timetable.feed.label} has no trip on ${when}. ${dates}`);
    }
  }

  const hours = `On that day trips run ${formatSpan(served)}`;
  if (selected.size === 0)
    throw nothingRuns(timetables, day, served, `No trip runs on ${when}. ${hours}`);
  const covered = Math.min(served.end, window.end) - Math.max(served.start, window.start);
  if (covered > 0 && covered < (window.end - window.start) * 0.75) {
    const effect = "but headways are averaged over the whole window, so waits come out long";
    notes.say("warnings", `${hours}, ${effect}. Narrow --window to match.`);
  }
  return selected;
}

function nothingRuns(timetables: Timetable[], day: number, served: Span, hours: string): AtenError {
  if (served.start <= served.end) {
    return new AtenError("invalid_option", `${hours}: choose a --window within that.`);
  }
  const broken = timetables.find(({ trips }) =>
    [...trips.values()].some((trip) => trip && runsOn(trip.service, day)),
  );
  if (broken === undefined) return noServiceError(timetables, day);
  const { dropped, warnings } = broken.feed.notes.report();
  const reasons = [...dropped, ...warnings].filter((line) => /^[\d,]+ (trip|block)/.test(line));
  const message = `${broken.feed.label}: no trip of ${formatDate(day)} can be used. ${reasons.join(" ")}`;
  return new AtenError("unreadable_input", message);
}

/** The feeds that have a route of the chosen modes. */
function withChosenModes(timetables: Timetable[], settings: Settings, notes: Notes): Timetable[] {
  const isChosen = ({ type }: Route): boolean => settings.takesRouteType(type);
  const routes = timetables.flatMap((timetable) => [...timetable.routes.values()]);
  const others = [
    ...groupBy(
      routes.filter((route) => !isChosen(route)),
      ({ type }) => modeOf(type),
    ),
  ]
    .map(([mode, some]) => `${mode} (${plural(some.length, "route")})`)
    .join(", ");
  if (!routes.some(isChosen)) {
    const labels = listSome(
      timetables.map(({ feed }) => feed.label),
      4,
    );
    const message = `No route in ${labels} is of the modes chosen (${settings.modes.join(", ")}). Present: ${others}. Choose with --modes.`;
    throw new AtenError("invalid_option", message);
  }
  if (others !== "") notes.say("dropped", `Other modes: ${others}; --modes takes them in.`);
  return timetables.filter((timetable) => [...timetable.routes.values()].some(isChosen));
}

function reportRuns({ feed, routes, stops }: Timetable, runs: Run[], when: string): void {
  const { notes, settings, label } = feed;
  const inWindow = runs.filter(({ isInWindow }) => isInWindow);
  const courses = [...new Set(inWindow.map(({ course }) => course))];
  const running = new Set(courses.map(({ route }) => route));
  const platforms = new Set(courses.flatMap(({ calls }) => calls.map(({ stop }) => stop)));
  const repeated = inWindow.filter(({ trip }) => trip.frequencies).length;
  const trips =
    plural(inWindow.length, "trip") + (repeated > 0 ? ` (${repeated} by frequencies.txt)` : "");
  const size = `${plural(running.size, "route")} at ${plural(platforms.size, "platform")}`;
  notes.say("read", `${label}: ${trips} of ${size} on ${when}.`);

  const names = new Set([...running].map(({ name }) => name));
  const idle = [...routes.values()]
    .filter(({ type, name }) => settings.takesRouteType(type) && !names.has(name))
    .map(({ name }) => name);
  if (idle.length > 0) {
    const list = listSome([...new Set(idle)].sort(compareNames), 10);
    notes.say("dropped", `Routes with no trip in the window: ${list}.`);
  }
  for (const stop of stops.values()) {
    if (stop.type === PLATFORM && !platforms.has(stop)) {
      notes.count(
        "dropped",
        "platform",
        "where nothing of the chosen modes stops in the window",
        stop.id,
      );
    }
  }
}
