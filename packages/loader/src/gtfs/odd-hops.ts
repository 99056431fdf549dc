import { formatCount, quote } from "@aten-transit/core/text";
import { groupBy, numbering, obtain } from "../collections.js";
import { metresBetween } from "./geo.js";
import { modeOf } from "./modes.js";
import type { Feed } from "./read/feed.js";
import type { Run } from "./runs.js";

/** In km/h, as the crow flies. Modes that are not listed, such as air, have no limit. */
const TOP_SPEEDS: Record<string, number> = {
  train: 450,
  metro: 250,
  tram: 160,
  bus: 160,
  ferry: 120,
  funicular: 100,
  aerial: 100,
};

/** Many feeds give whole minutes, so a hop may take this much longer than it says. */
const ROUNDING_SECONDS = 60;

/** No delay that is shorter than this is called a mistake: traffic can explain it. */
const LONG_DELAY_SECONDS = 1800;

const WALKING_KMH = 3;

/** The hops of a run that cannot be right, with the seconds that its route's other trips take. */
export type OddHops = Map<Run, Map<number, number>>;

interface Hop {
  run: Run;
  at: number;
}

/**
 * Warns of every used hop that is too slow or too fast, for any vehicle or beside the other trips of its
 * route. Gives those for which the other trips show a better time.
 */
export function findOddHops(feed: Feed, runs: Run[], isUsed: (run: Run) => boolean): OddHops {
  const numberOf = numbering<unknown>();
  const byHop = new Map<string, { runs: Run[]; at: number }[]>();
  for (const [{ route, calls }, own] of groupBy(runs, (run) => run.course)) {
    for (let at = 0; at < calls.length - 1; at++) {
      const key = `${numberOf(route)} ${numberOf(calls[at].stop)} ${numberOf(calls[at + 1].stop)}`;
      obtain(byHop, key, () => []).push({ runs: own, at });
    }
  }

  const odd: OddHops = new Map();
  for (const users of byHop.values()) {
    const { route, calls } = users[0].runs[0].course;
    const [from, to] = [calls[users[0].at].stop, calls[users[0].at + 1].stop];
    const metres = metresBetween(from.point, to.point);
    const kmh = (seconds: number): number => (3.6 * metres) / seconds;
    const topSpeed = TOP_SPEEDS[modeOf(route.type)] ?? Number.POSITIVE_INFINITY;
    const isPossible = (seconds: number): boolean =>
      !Number.isFinite(metres) ||
      (kmh(seconds + ROUNDING_SECONDS) <= topSpeed &&
        (seconds <= 2 * LONG_DELAY_SECONDS || kmh(seconds) >= WALKING_KMH || from === to));

    const possible: number[] = [];
    for (const { runs: own, at } of users) {
      for (const run of own) if (isPossible(secondsOf(run, at))) possible.push(secondsOf(run, at));
    }
    const usual = Int32Array.from(possible)
      .sort()
      .at((possible.length - 1) >> 1);
    const isUsual = (seconds: number): boolean => {
      if (usual === undefined) return true;
      // Of two trips, the slower is a mistake only if it is far slower.
      const margin = Math.max(LONG_DELAY_SECONDS, usual) * (possible.length < 3 ? 3 : 1);
      if (seconds >= usual + margin) return false;
      return seconds > usual / 4 || seconds > usual - 180 || kmh(seconds) < topSpeed / 2;
    };
    for (const { runs: own, at } of users) {
      for (const run of own) {
        const seconds = secondsOf(run, at);
        if ((isPossible(seconds) && isUsual(seconds)) || !isUsed(run)) continue;
        // A hop just over a limit, among others just under it, is as good as they are.
        const isApart = usual !== undefined && Math.abs(seconds - usual) > Math.max(120, usual / 2);
        if (isApart) obtain(odd, run, () => new Map()).set(at, usual);
        warn(feed, { run, at }, metres, isApart ? usual : undefined);
      }
    }
  }
  return odd;
}

function secondsOf({ arrivals, departures }: Run, at: number): number {
  return arrivals[at + 1] - departures[at];
}

function warn({ notes, label }: Feed, { run, at }: Hop, metres: number, usual?: number): void {
  const [from, to] = [at, at + 1].map((call) => quote(run.course.calls[call].stop.id));
  const seconds = secondsOf(run, at);
  const beside =
    usual === undefined
      ? `over ${formatCount(Math.round(metres))} m`
      : `where others take ${formatCount(usual)} s`;
  const detail = `stop_times.txt, row ${run.rows[at + 1]}: ${formatCount(seconds)} s from ${from} to ${to}, ${beside}`;
  const predicate =
    usual === undefined
      ? "too fast or too slow for the distance, and used as published"
      : "far faster or slower than the route's other trips, and kept out of mean run times";
  notes.list(
    "warnings",
    "hop",
    `of ${label} ${predicate}`,
    `trip ${quote(run.trip.id)} (${detail})`,
  );
}

/**
 * The runs to average. A trip with a mistyped time is left out where sound trips make the same
 * calls in the window; otherwise its stops would be lost, so it takes the usual time instead.
 */
export function withoutOddHops(runs: Run[], odd: OddHops): Run[] {
  const sound = new Set(
    runs.filter((run) => run.isInWindow && !odd.has(run)).map((run) => run.course),
  );
  return runs.flatMap((run) => {
    const usual = odd.get(run);
    if (usual === undefined) return run;
    if (sound.has(run.course)) return [];
    const mended = { ...run, arrivals: run.arrivals.slice(), departures: run.departures.slice() };
    // Later calls move with it, so that no time is added to the stop instead.
    let moved = 0;
    for (let at = 1; at < run.arrivals.length; at++) {
      moved += (usual.get(at - 1) ?? secondsOf(run, at - 1)) - secondsOf(run, at - 1);
      mended.arrivals[at] = run.arrivals[at] + moved;
      mended.departures[at] = run.departures[at] + moved;
    }
    return mended;
  });
}
