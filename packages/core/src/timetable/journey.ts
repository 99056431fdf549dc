import type { Graph } from "../graph.js";
import type { Journey, Leg, RideLeg } from "../journey.js";
import type { Rows } from "../matrix/rows.js";
import { toClock } from "./clock.js";
import { endsOf } from "./ends.js";
import { firstAtOrAfter, type Hops, hopsBetween } from "./hops.js";
import { type Question, warningsOf } from "./question.js";
import { scheduleOf } from "./schedule.js";
import { type Alighting, searchTrail, type Trail } from "./search.js";

/** Most journeys are short, so the search starts with this many seconds and widens fourfold. */
const FIRST_HORIZON = 5400;

/** One origin and one destination, each a station or a place, and the ids to call them by. */
export interface Pair extends Pick<Rows, "origins" | "destinations" | "places"> {
  readonly from: string;
  readonly to: string;
}

/**
 * The journey that arrives first, or for `arrive` leaves last. Among equals it has the fewest
 * transfers, and then the shortest time on the way.
 */
export function timetableJourney(
  graph: Graph,
  question: Question,
  pair: Pair,
  onWarning?: (message: string) => void,
): Journey | null {
  const { timetable, isArrival, firstMinute, maxTime } = question;
  const schedule = scheduleOf(graph, timetable);
  const ends = endsOf(schedule, pair);
  let journey: Journey | null = null;
  for (let horizon = FIRST_HORIZON; ; horizon *= 4) {
    const seconds = Math.min(horizon, maxTime);
    const from = isArrival ? firstMinute - seconds : firstMinute;
    const hops = hopsBetween(schedule, from, from + seconds);
    const trail = searchTrail(schedule, hops, ends, question, seconds);
    if (trail) journey = describe(graph, question, pair, hops, trail);
    if (trail || seconds === maxTime) break;
  }
  for (const warning of warningsOf({ ...question, maxTime: journey?.seconds ?? maxTime })) {
    onWarning?.(warning);
  }
  return journey;
}

function describe(graph: Graph, question: Question, pair: Pair, hops: Hops, trail: Trail): Journey {
  const { timetable, isArrival, firstMinute } = question;
  const asked = firstMinute - hops.from;
  const legs: Leg[] = [];
  let here = pair.from;
  let isAtPlace = pair.places?.access !== undefined;
  let time = isArrival ? trail.leaves : asked;
  const add = (leg: Leg): void => {
    legs.push(leg);
    time += leg.seconds;
  };
  const waitUntil = (end: number): void => {
    if (end > time) add({ type: "wait", station: here, seconds: end - time });
  };
  const walk = (to: string, seconds: number): void => {
    if (seconds > 0 || to !== here || isAtPlace) add({ type: "walk", from: here, to, seconds });
    here = to;
    isAtPlace = false;
  };

  const rides: Alighting[] = [];
  for (let last = trail.last; last; last = last.boarding.after) rides.unshift(last);
  waitUntil(trail.leaves);
  for (const { boarding, hop } of rides) {
    const leg = rideLeg(graph, question, hops, boarding.hop, hop);
    if (boarding.walk !== undefined) {
      walk(leg.stations[0], boarding.walk);
      waitUntil(hops.departure[boarding.hop]);
    }
    const staysOn = boarding.walk === undefined && { stayOnBoard: true as const };
    add({ ...leg, seconds: hops.arrival[hop] - time, ...staysOn });
    here = leg.stations[leg.stations.length - 1];
  }
  isAtPlace = rides.length > 0 && pair.places?.egress !== undefined;
  walk(pair.to, trail.lastWalk);
  if (isArrival) waitUntil(asked);
  return {
    from: pair.from,
    to: pair.to,
    seconds: isArrival ? asked - trail.leaves : trail.arrives - asked,
    transfers: trail.transfers,
    departure: toClock(timetable, hops.from + trail.leaves),
    arrival: toClock(timetable, hops.from + trail.arrives),
    legs,
  };
}

function rideLeg(
  graph: Graph,
  { timetable }: Question,
  hops: Hops,
  first: number,
  last: number,
): RideLeg {
  const number = firstAtOrAfter(hops.firstHop, 0, hops.firstHop.length, first + 1) - 1;
  const { trip, course } = hops.vehicles[number];
  const { id, pattern } = timetable.trips[trip];
  const { route, headsign, platforms } = timetable.patterns[pattern];
  const call = course.firstCall + hops.skipped[number] + first - hops.firstHop[number];
  const calls = platforms.slice(call, call + last - first + 2).map((at) => timetable.platforms[at]);
  const [fromPlatform, toPlatform] = [calls[0], calls[calls.length - 1]].map(({ id, code }) =>
    code === undefined ? { id } : { id, code },
  );
  const terminus = timetable.platforms[platforms[platforms.length - 1]].station;
  const terminusName = graph.network.stations.find((station) => station.id === terminus)?.name;
  return {
    type: "ride",
    line: timetable.routes[route].line ?? timetable.routes[route].name,
    direction: headsign ?? `to ${terminusName ?? terminus}`,
    stations: calls.map(({ station }) => station),
    seconds: hops.arrival[last] - hops.departure[first],
    trip: id,
    ...(headsign !== undefined && { headsign }),
    departure: toClock(timetable, hops.from + hops.departure[first]),
    arrival: toClock(timetable, hops.from + hops.arrival[last]),
    fromPlatform,
    toPlatform,
  };
}
