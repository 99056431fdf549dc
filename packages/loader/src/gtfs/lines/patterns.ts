import { type Hop, type Pattern, type Route, TRIPS_AHEAD } from "@aten-transit/core/pooling";
import { groupBy, numbering, obtain, sum } from "../../collections.js";
import type { Span } from "../clock.js";
import type { Notes } from "../notes.js";
import type { Route as FeedRoute } from "../read/routes.js";
import type { Stop } from "../read/stops.js";
import { type Course, type Run, trainsAt } from "../runs.js";
import type { Twins } from "../twins.js";
import type { Continuations } from "./continuations.js";

/** How the network's stopping patterns refer to a feed's routes and platforms. */
export interface Catalogue {
  routes: Map<FeedRoute, Route>;
  platforms: Map<Stop, { station: number; platform: number }>;
}

/** Gives a time to hops that are only run after the window, and changes no other by a second. */
const TRACE_WEIGHT = 1e-9;

/**
 * Sums runs into patterns.
 *
 * @param windows the runs that can be ridden, each with the span in which its trains are counted
 */
export function collectPatterns(
  windows: Map<Run, Span>,
  continuations: Continuations,
  twins: Twins[],
  catalogue: Catalogue,
  notes: Notes,
): Pattern[] {
  const runs = [...windows.keys()];
  const keys = patternKeys(runs, continuations);
  const patternOf = new Map<Run, Pattern>();
  const hopsByCall = new Map<Run, Map<number, Hop>>();
  const groups = [...groupBy(runs, (run) => keys.get(run)).values()];
  const weightAt = (run: Run, call: number): number =>
    trainsAt(run, call, windows.get(run) as Span) + TRACE_WEIGHT;

  for (const alike of groups) {
    const [{ course }] = alike;
    const hops = emptyHops(course, catalogue);
    let reached = 0;
    for (const [call, hop] of hops) {
      for (const run of alike) {
        const { arrivals, departures } = run;
        const trains = trainsAt(run, call, windows.get(run) as Span);
        const arrival = reached === 0 ? departures[0] : arrivals[reached];
        hop.trains += trains;
        hop.dwell += (trains + TRACE_WEIGHT) * (departures[call] - arrival);
        hop.seconds += (trains + TRACE_WEIGHT) * (arrivals[call + 1] - departures[call]);
      }
      hop.dwell /= hop.trains + alike.length * TRACE_WEIGHT;
      hop.seconds /= hop.trains + alike.length * TRACE_WEIGHT;
      reached = call + 1;
    }
    const route = catalogue.routes.get(course.route) as Route;
    const pattern = { route, hops: [...hops.values()], onward: new Map() };
    for (const run of alike) {
      patternOf.set(run, pattern);
      hopsByCall.set(run, hops);
    }
  }

  for (const alike of groups) {
    const joins = alike.flatMap((run) =>
      [...(continuations.get(run) ?? [])].map(([next, seconds]) => {
        return { next, seconds, weight: weightAt(run, run.departures.length - 2) };
      }),
    );
    for (const [next, some] of groupBy(joins, (join) => patternOf.get(join.next) as Pattern)) {
      const total = sum(some, ({ seconds, weight }) => seconds * weight);
      patternOf.get(alike[0])?.onward.set(next, total / sum(some, ({ weight }) => weight));
    }
  }
  markTwins(twins, hopsByCall, notes);
  return [...new Set(patternOf.values())];
}

/** Runs are of one pattern if they have one course, and so have the trips that they go on into. */
function patternKeys(runs: Run[], continuations: Continuations): Map<Run, number> {
  const numberOf = numbering<Course | string>();
  let keys = new Map(runs.map((run) => [run, numberOf(run.course)]));
  for (let ahead = 0; ahead < TRIPS_AHEAD && continuations.size > 0; ahead++) {
    keys = new Map(
      runs.map((run) => {
        const onward = [...(continuations.get(run)?.keys() ?? [])].map((next) => keys.get(next));
        return [run, numberOf(`${numberOf(run.course)} ${[...new Set(onward)].sort()}`)];
      }),
    );
  }
  return keys;
}

/** By the call that each leaves from. Calls in a row at one station count as one. */
function emptyHops({ route, calls }: Course, { routes, platforms }: Catalogue): Map<number, Hop> {
  const hops = new Map<number, Hop>();
  let previous: Hop | undefined;
  let canBoard = false;
  for (const [at, call] of calls.slice(0, -1).entries()) {
    const next = calls[at + 1];
    const [from, to] = [call, next].map(({ stop }) => platforms.get(stop));
    if (from === undefined || to === undefined) continue;
    canBoard ||= call.canBoard;
    if (from.station === to.station) {
      if (previous) previous.canAlight ||= next.canAlight;
      continue;
    }
    previous = {
      route: routes.get(route) as Route,
      from: from.station,
      to: to.station,
      fromPlatform: from.platform,
      toPlatform: to.platform,
      canBoard,
      canAlight: next.canAlight,
      ...{ trains: 0, seconds: 0, dwell: 0, twins: [] },
    };
    hops.set(at, previous);
    canBoard = false;
  }
  return hops;
}

/**
 * A departure that one pattern lists twice counts once. One that several list stays with each of
 * them, so that it still runs when a scenario closes the others.
 */
function markTwins(twins: Twins[], hopsByCall: Map<Run, Map<number, Hop>>, notes: Notes): void {
  const numberOf = numbering<Hop>();
  const shared = new Map<string, { id: number; trains: number }>();
  const listedAgain = new Map<Run, number>();
  for (const { calls, trains } of twins) {
    const hops = new Set<Hop>();
    for (const { run, at } of calls) {
      const hop = hopsByCall.get(run)?.get(at);
      if (hop === undefined) continue;
      if (hops.size > 0) listedAgain.set(run, (listedAgain.get(run) ?? 0) + 1);
      if (hops.has(hop)) hop.trains = Math.max(0, hop.trains - trains);
      hops.add(hop);
    }
    if (hops.size < 2) continue;
    const twin = obtain(shared, [...hops].map(numberOf).sort().join(), () => {
      const made = { id: shared.size, trains: 0 };
      for (const hop of hops) hop.twins = [...hop.twins, made];
      return made;
    });
    twin.trains += trains;
  }
  for (const { trip } of listedAgain.keys()) {
    const predicate = "leaving a station in the same second as another for the same next stop";
    notes.count("assumed", "trip", `${predicate}, which is one chance to board`, trip.id);
  }
}
