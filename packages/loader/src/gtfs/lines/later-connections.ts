import { obtain } from "../../collections.js";
import type { Span } from "../clock.js";
import { listSome, type Notes } from "../notes.js";
import type { Stop } from "../read/stops.js";
import { type Run, trainsAt } from "../runs.js";
import type { Selection } from "../selection.js";

/**
 * A long trip that leaves within the window may reach a junction only after it. Where most do, this
 * adds to the selection the later trips from there to stations that would otherwise be missing.
 * Gives them with the span in which to count them: the window, moved to the first such arrival.
 */
export function addLaterConnections(
  { runs, read, window }: Selection,
  notes: Notes,
): Map<Run, Span> {
  // Stations are not grouped yet.
  const placeOf = ({ parentId, name, id }: Stop): string => parentId || name || id;
  const served = new Set<string>();
  const junctions = new Map<string, { early: number; late: number; first: number }>();
  for (const run of [...runs.values()].flat()) {
    let isRidden = false;
    for (const [at, { stop, canAlight }] of run.course.calls.entries()) {
      served.add(placeOf(stop));
      if (isRidden && canAlight) {
        const junction = obtain(junctions, placeOf(stop), () => ({
          early: 0,
          late: 0,
          first: Infinity,
        }));
        const arrival = lastArrival(run, at, window);
        junction[arrival < window.end ? "early" : "late"]++;
        if (arrival >= window.end) junction.first = Math.min(junction.first, arrival);
      }
      isRidden ||= trainsAt(run, at, window) > 0;
    }
  }

  const later = new Map<Run, Span>();
  for (const [timetable, { runs: all }] of read) {
    for (const run of all.filter(({ isInWindow }) => !isInWindow)) {
      const { calls } = run.course;
      const last = calls.findLastIndex(
        ({ stop, canAlight }) => canAlight && !served.has(placeOf(stop)),
      );
      for (const [at, { stop, canBoard }] of calls.slice(0, Math.max(0, last)).entries()) {
        const junction = junctions.get(placeOf(stop));
        if (!canBoard || junction === undefined || junction.late <= junction.early) continue;
        const span = { start: junction.first, end: junction.first + window.end - window.start };
        if (trainsAt(run, at, span) === 0) continue;
        later.set(run, span);
        const own = obtain(runs, timetable, () => []);
        if (!own.includes(run)) own.push(run);
        break;
      }
    }
  }
  if (later.size > 0) {
    const names = listSome(
      [...new Set([...later.keys()].map(({ course }) => course.route.name))],
      5,
    );
    const sentence = `Trips of ${names} that leave after the window are counted, since the window's trains connect with them`;
    notes.say(
      "warnings",
      `${sentence}. A journey that starts on one comes out too short; --depart gives exact times.`,
    );
  }
  return later;
}

/** When a run gets to a call, on the last day that it sets out in time. Frequencies have no such hour. */
function lastArrival(
  { trip, departures, arrivals, shifts }: Run,
  at: number,
  window: Span,
): number {
  if (trip.frequencies) return window.start;
  return arrivals[at] + Math.max(...shifts.filter((shift) => departures[0] + shift < window.end));
}
