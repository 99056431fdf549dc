import { plural } from "@aten-transit/core/text";
import { compareNames, sum } from "../collections.js";
import { describeOtherModes } from "./chosen-modes.js";
import { formatSpan } from "./clock.js";
import { modeFilter, modeOf } from "./modes.js";
import { listSome, type Notes } from "./notes.js";
import { runsOn } from "./read/calendar.js";
import { PLATFORM } from "./read/stops.js";
import type { Timetable } from "./read/timetable.js";
import { hoursOf, type Run } from "./runs.js";
import { cover, describeTime, type Selection } from "./selection.js";
import type { Settings } from "./settings.js";

/** Reports what was taken from each feed and what was not, and sums that up in one line. */
export function reportSelection(selection: Selection, settings: Settings, notes: Notes): void {
  const { clock, hours, modes, runs, spanRuns, read, timetables } = selection;
  const when = describeTime(clock.day, hours);
  for (const [timetable, own] of runs) reportRuns(timetable, own, selection, when);
  if (settings.span === undefined) warnOfIdleHours(selection, notes);

  const otherModes = describeOtherModes(timetables, clock.day);
  if (otherModes !== "" && settings.modes === undefined) {
    const sentence = `Only rail is taken by default, which leaves out ${otherModes}`;
    notes.say("warnings", `${sentence}; --modes all takes every route.`);
  }

  const taken = [...runs.values(), ...spanRuns.values()].flat();
  const routes = new Set(taken.map(({ course }) => course.route));
  const feeds = [...read];
  const today = feeds.flatMap(([, { runs }]) => runs).filter(({ shifts }) => shifts.includes(0));
  const outside = new Set(today.map(({ course }) => course.route).filter((at) => !routes.has(at)));
  const onDemand = sum(feeds, ([, own]) => own.onDemand.length);
  const listed = feeds
    .flatMap(([{ trips }]) => [...trips.values()])
    .filter((trip) => trip && runsOn(trip.service, clock.day));
  const unusable = listed.length - today.length - onDemand;
  const leftOut = [
    otherModes !== "" && `${otherModes} (--modes)`,
    outside.size > 0 && `${plural(outside.size, "route")} running only at other hours (--window)`,
    onDemand > 0 && `${plural(onDemand, "trip")} on demand`,
    unusable > 0 && `${plural(unusable, "trip")} without usable stop times`,
  ].filter((part) => part !== false);

  const present = [...new Set([...routes].map(({ type }) => modeOf(type)))].sort().join(", ");
  const kinds = modes.join(", ") === present ? present : `${modes.join(", ")} (${present})`;
  const { span } = settings;
  const purpose = span ? ` for headways and ${formatSpan(span)} of the timetable` : "";
  notes.summary = `Took ${when}${purpose}, modes ${kinds}; left out ${leftOut.join(", ") || "no route of that day"}.`;
}

/** Headways are averaged over the whole window, so hours without any trip make waits too long. */
function warnOfIdleHours({ runs, window, clock }: Selection, notes: Notes): void {
  const spans = [...runs.values()]
    .flat()
    .flatMap((run) => run.shifts.flatMap((shift) => hoursOf(run, shift)))
    .filter(({ start, end }) => end >= window.start && start < window.end);
  const served = cover(spans);
  const [start, end] = [Math.max(served.start, window.start), Math.min(served.end, window.end)];
  if (!(end > start && end - start < (window.end - window.start) * 0.75)) return;
  const hours = formatSpan({ start: clock.toClock(start), end: clock.toClock(end) });
  const effect = "but headways are averaged over the whole window, so waits come out long";
  notes.say(
    "warnings",
    `Within the window trips run ${hours}, ${effect}. Narrow --window to match.`,
  );
}

function reportRuns(
  timetable: Timetable,
  runs: Run[],
  { modes, spanRuns }: Selection,
  when: string,
): void {
  const { feed, routes, stops } = timetable;
  const { notes, label } = feed;
  const platformsOf = (some: Run[]): Set<unknown> =>
    new Set(
      [...new Set(some.map(({ course }) => course))].flatMap(({ calls }) =>
        calls.map(({ stop }) => stop),
      ),
    );
  const inWindow = runs.filter(({ isInWindow }) => isInWindow);
  const running = new Set(inWindow.map(({ course }) => course.route));
  const repeated = inWindow.filter(({ trip }) => trip.frequencies).length;
  const trips =
    plural(inWindow.length, "trip") + (repeated > 0 ? ` (${repeated} by frequencies.txt)` : "");
  const size = `${plural(running.size, "route")} at ${plural(platformsOf(inWindow).size, "platform")}`;
  notes.say("read", `${label}: ${trips} of ${size} on ${when}.`);

  const takes = modeFilter(modes);
  const names = new Set([...running].map(({ name }) => name));
  const idle = [...routes.values()]
    .filter((route) => takes(route.type) && !running.has(route))
    .map(({ name, id }) => (names.has(name) ? `${name} (${id})` : name));
  if (idle.length > 0) {
    const list = listSome([...new Set(idle)].sort(compareNames), 10);
    notes.say("dropped", `Routes with no trip in the window: ${list}.`);
  }
  const platforms = platformsOf([...inWindow, ...(spanRuns.get(timetable) ?? [])]);
  for (const stop of stops.values()) {
    if (stop.type !== PLATFORM || platforms.has(stop)) continue;
    const predicate = "where nothing of the chosen modes stops in the window";
    notes.count("dropped", "platform", predicate, stop.id);
  }
}
