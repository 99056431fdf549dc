import { groupBy, numbering, obtain } from "../collections.js";
import type { Span } from "./clock.js";
import { type Course, type Run, trainsOf } from "./runs.js";
import type { Station, Stations } from "./stations.js";

/**
 * Departures that several runs list, at one moment from one station to the next: the portions of a
 * train that divides, or one trip under two routes, calendars or feeds. Each is one chance to board.
 */
export interface Twins {
  /** The call from which each of the runs leaves. A run that lists it twice is here twice. */
  calls: { run: Run; at: number }[];
  /** How much of a departure falls within the window: 1, unless frequencies.txt gives a fraction. */
  trains: number;
}

/** Of any set of calls, the departures are their `trainsAt`, less each twin's for all but one. */
export function findTwins(runs: Run[], { byPlatform }: Stations, window: Span): Twins[] {
  const inWindow = runs.filter((run) => run.isInWindow);
  const numberOf = numbering<Station | undefined>();
  const stationsOf = new Map<Course, number[]>();
  const byHop = new Map<string, { runs: Run[]; at: number }[]>();
  for (const [course, own] of groupBy(inWindow, (run) => run.course)) {
    const stations = course.calls.map(({ stop }) => numberOf(byPlatform.get(stop)));
    stationsOf.set(course, stations);
    for (let at = 0; at < stations.length - 1; at++) {
      if (stations[at] === stations[at + 1]) continue;
      obtain(byHop, `${stations[at]} ${stations[at + 1]}`, () => []).push({ runs: own, at });
    }
  }
  const copies = copiesAmong(inWindow, stationsOf);

  const twins: Twins[] = [];
  for (const users of byHop.values()) {
    const first = new Map<number, Twins["calls"][number]>();
    const repeated = new Map<number, Twins>();
    const shares = new Map<number, number>();
    for (const { runs: own, at } of users) {
      for (const run of own) {
        forEachDeparture(run, at, window, copies.has(run), (time, share) => {
          if (share < 1) shares.set(time, Math.min(share, shares.get(time) ?? 1));
          const earlier = first.get(time);
          if (earlier === undefined) first.set(time, { run, at });
          else
            obtain(repeated, time, () => ({ calls: [earlier], trains: 1 })).calls.push({ run, at });
        });
      }
    }
    for (const [time, { calls }] of repeated) twins.push({ calls, trains: shares.get(time) ?? 1 });
  }
  return twins;
}

/**
 * Frequencies without exact times name no moments, so two such trips that only share a street are
 * two chances to board. They are compared only with trips of the same stops and running times.
 */
function copiesAmong(runs: Run[], stationsOf: Map<Course, number[]>): Set<Run> {
  if (!runs.some(({ trip }) => trip.frequencies?.some(({ isExact }) => !isExact))) return new Set();
  const alike = groupBy(
    runs,
    ({ course, departures }) =>
      `${stationsOf.get(course)} ${departures.map((time) => time - departures[0])}`,
  );
  return new Set([...alike.values()].filter(({ length }) => length > 1).flat());
}

function forEachDeparture(
  { trip, departures, shifts }: Run,
  at: number,
  window: Span,
  isCopy: boolean,
  visit: (time: number, share: number) => void,
): void {
  const offset = departures[at] - departures[0];
  for (const shift of shifts) {
    if (trip.frequencies === undefined) {
      const time = departures[at] + shift;
      if (window.start <= time && time < window.end) visit(time, 1);
      continue;
    }
    for (const row of trip.frequencies) {
      if (!row.isExact && !isCopy) continue;
      const { headway } = row;
      const skipped = Math.floor((window.start - shift - offset - row.start) / headway) - 1;
      const last = Math.min(row.end, window.end - shift);
      for (let start = row.start + Math.max(0, skipped) * headway; start < last; start += headway) {
        const one = { ...row, start, end: Math.min(start + headway, row.end) };
        const share = trainsOf(one, offset, shift, window);
        if (share > 0) visit(start + offset + shift, share);
      }
    }
  }
}
