import {
  type Feed,
  type FeedCall,
  type FeedTransfer,
  type FeedTrip,
  stationOf,
} from "./random-feed.js";

const DAY = 86_400;
const NEVER = Number.POSITIVE_INFINITY;

/** One way of getting from a station to another. */
export interface Itinerary {
  leaves: number;
  arrives: number;
  transfers: number;
}

export interface Itineraries {
  /** With no walk at either end. */
  rides(from: string, to: string): Itinerary[];
  /** With one at either end, or none. */
  journeys(from: string, to: string): Itinerary[];
  /** The time of a mere walk; Infinity if there is none. */
  walk(from: string, to: string): number;
}

interface Vehicle {
  trip: FeedTrip;
  day: number;
  calls: Call[];
}

interface Call extends FeedCall {
  trip: FeedTrip;
  /** The same vehicle at its next stop. */
  next?: Call;
  /** The departures that a rider who arrives here can make, and the transfers that each counts. */
  onward: [Call, number][];
}

type Side = { stop: string; trip?: FeedTrip };

/**
 * Lists every journey of a feed, by trying each departure against each arrival. It reads the feed's
 * own rows and shares no code with the importer or the searches.
 */
export function allItineraries(feed: Feed, minTransfer = 0): Itineraries {
  const vehicles = vehiclesOf(feed);
  const calls = vehicles.flatMap((vehicle) => vehicle.calls);
  const boardings = calls.filter((call) => call.next && call.pickUp && !call.isClosed);
  for (const vehicle of vehicles) {
    for (const call of vehicle.calls.slice(1)) {
      const staying = call.next
        ? [call]
        : successors(feed, vehicles, vehicle).map(({ calls }) => calls[0]);
      const catches = (other: Call): boolean =>
        other.departure >= call.arrival + minTransfer &&
        other.departure >= call.arrival + changeTime(feed, call, other);
      call.onward = [
        ...staying.map((same): [Call, number] => [same, 0]),
        ...(call.dropOff && !call.isClosed ? boardings.filter(catches) : []).map(
          (other): [Call, number] => [other, 1],
        ),
      ];
    }
  }

  const stops = [...new Set(calls.map(({ stop }) => stop))];
  const stations = [...new Set(stops.map(stationOf))];
  const quickest = (station: string, timeWith: (side: Side) => number): number =>
    Math.min(
      ...stops.filter((stop) => stationOf(stop) === station).map((stop) => timeWith({ stop })),
    );
  const walks = (call: Call, timeWith: (side: Side) => number): [string, number][] =>
    stations
      .map((station): [string, number] => [
        station,
        station === stationOf(call.stop) ? 0 : quickest(station, timeWith),
      ])
      .filter(([, seconds]) => seconds < NEVER);
  const lastWalks = new Map(
    calls.map((call) => [call, walks(call, (side) => changeTime(feed, call, side))]),
  );

  const found = new Map<string, Itinerary[]>();
  const listed = (key: string): Itinerary[] => found.get(key) ?? [];
  const note = (key: string, itinerary: Itinerary): void => {
    found.set(key, listed(key)).get(key)?.push(itinerary);
  };
  for (const first of boardings) {
    const firstWalks = walks(first, (side) => changeTime(feed, side, first));
    for (const [last, transfers] of arrivalsFrom(first)) {
      if (!last.dropOff || last.isClosed) continue;
      const ends = `${stationOf(first.stop)} ${stationOf(last.stop)}`;
      note(`ride ${ends}`, { leaves: first.departure, arrives: last.arrival, transfers });
      for (const [from, before] of firstWalks) {
        for (const [to, after] of lastWalks.get(last) ?? []) {
          note(`${from} ${to}`, {
            leaves: first.departure - before,
            arrives: last.arrival + after,
            transfers,
          });
        }
      }
    }
  }
  return {
    rides: (from, to) => listed(`ride ${from} ${to}`),
    journeys: (from, to) => listed(`${from} ${to}`),
    walk: (from, to) =>
      from === to ? 0 : quickest(from, (a) => quickest(to, (b) => changeTime(feed, a, b))),
  };
}

/** The fewest transfers to each arrival. */
function arrivalsFrom(first: Call): Map<Call, number> {
  const fewest = new Map<Call, number>();
  const waiting: [Call, number][] = [[first, 0]];
  for (const [{ next }, transfers] of waiting) {
    if (!next || next.trip.isCancelled || (fewest.get(next) ?? NEVER) <= transfers) continue;
    fewest.set(next, transfers);
    for (const [departure, more] of next.onward) waiting.push([departure, transfers + more]);
  }
  return fewest;
}

/** Those that leave a stop between midnight and noon of the next day. */
function vehiclesOf({ trips }: Feed): Vehicle[] {
  const vehicles: Vehicle[] = [];
  for (const trip of trips) {
    const first = trip.calls[0].departure;
    const { start, end, headway } = trip.frequency ?? { start: first, end: first + 1, headway: 1 };
    for (const day of trip.days) {
      for (let time = start; time < end; time += headway) {
        const delay = day * DAY + time - first;
        const calls: Call[] = trip.calls.map((call) => ({
          ...{ ...call, trip, onward: [] },
          arrival: call.arrival + delay,
          departure: call.departure + delay,
        }));
        for (const [at, call] of calls.entries()) call.next = calls[at + 1];
        const isInSpan = ({ next, departure }: Call): unknown =>
          next && departure >= 0 && departure < 1.5 * DAY;
        if (calls.some(isInSpan)) vehicles.push({ trip, day, calls });
      }
    }
  }
  return vehicles.sort(
    (a, b) => a.calls[0].departure - b.calls[0].departure || endOf(a) - endOf(b),
  );
}

function endOf({ calls }: Vehicle): number {
  return calls[calls.length - 1].arrival;
}

/** The vehicles that riders of this one may stay on board for. */
function successors({ transfers }: Feed, vehicles: Vehicle[], from: Vehicle): Vehicle[] {
  const isLater = (to: Vehicle): boolean => to !== from && to.calls[0].departure >= endOf(from);
  const later = vehicles.filter((to) => isLater(to) && to.day === from.day);
  const row = transfers.find(({ type, fromTrip }) => type >= 4 && fromTrip === from.trip.id);
  const named = later.filter(({ trip }) => trip.id === row?.toTrip);
  if (named.length > 0) return row?.type === 4 ? named : [];

  const [last, lastButOne] = from.calls.map(({ stop }) => stationOf(stop)).reverse();
  const goesOnAs = ({ trip, calls }: Vehicle): boolean =>
    trip.route === from.trip.route &&
    stationOf(calls[0].stop) === last &&
    stationOf(calls[1].stop) !== lastButOne;
  const isRing = goesOnAs(from);
  const isOfBlock = (to: Vehicle): boolean =>
    to !== from && to.day === from.day && to.trip.block !== "" && to.trip.block === from.trip.block;
  if (vehicles.some(isOfBlock)) {
    const next = later.filter(isOfBlock).slice(0, 1);
    return next.filter(
      (to) => goesOnAs(to) && (isRing || to.calls[0].departure - endOf(from) <= 600),
    );
  }
  const courseOf = ({ trip }: Vehicle): string =>
    trip.route + trip.calls.map(({ stop, pickUp, dropOff }) => [stop, pickUp, dropOff]);
  const laps = vehicles.filter((to) => isLater(to) && courseOf(to) === courseOf(from));
  return laps
    .slice(0, isRing ? 1 : 0)
    .filter((to) => to.day === from.day || to.calls[0].departure - endOf(from) <= 600);
}

/** The reference's order of specificity, by what the two sides name. */
const SPECIFICITY = ["--", "-r", "rr", "-t", "rt", "tt"];

function changeTime({ transfers }: Feed, from: Side, to: Side): number {
  const fits = (side: Side, stop: string, route?: string, trip?: string): boolean =>
    (stop === side.stop || stop === stationOf(side.stop)) &&
    (route === undefined || route === side.trip?.route) &&
    (trip === undefined || trip === side.trip?.id);
  const kind = (route?: string, trip?: string): string => (trip ? "t" : route ? "r" : "-");
  const rank = (row: FeedTransfer): number =>
    10 *
      SPECIFICITY.indexOf(
        [kind(row.fromRoute, row.fromTrip), kind(row.toRoute, row.toTrip)].sort().join(""),
      ) +
    Number(row.from === from.stop) +
    Number(row.to === to.stop);
  const rows = transfers.filter(
    (row) =>
      fits(from, row.from, row.fromRoute, row.fromTrip) &&
      fits(to, row.to, row.toRoute, row.toTrip),
  );
  if (rows.length === 0) return stationOf(from.stop) === stationOf(to.stop) ? 120 : NEVER;
  const top = Math.max(...rows.map(rank));
  return Math.max(
    ...rows
      .filter((row) => rank(row) === top)
      .map(({ type, seconds = 0 }) => (type === 3 ? NEVER : seconds)),
  );
}

export interface OracleQuestion {
  isArrival: boolean;
  /** The times asked at. */
  minutes: number[];
  maxTime: number;
  maxTransfers?: number;
}

/** The travel time for each minute, sorted. Infinity where there is no journey. */
export function travelTimes(
  itineraries: Itinerary[],
  walk: number,
  { isArrival, minutes, maxTime, maxTransfers = NEVER }: OracleQuestion,
): number[] {
  const times = minutes.map((minute) => {
    let best = walk;
    for (const { leaves, arrives, transfers } of itineraries) {
      if (transfers > maxTransfers || (isArrival ? arrives > minute : leaves < minute)) continue;
      best = Math.min(best, isArrival ? minute - leaves : arrives - minute);
    }
    return best > maxTime ? NEVER : best;
  });
  return times.sort((a, b) => (a === b ? 0 : a - b));
}

/** A measure of sorted times, by its definition. */
export function measureOf(sorted: number[], measure: string): number {
  if (measure === "min") return sorted[0];
  if (measure === "max") return sorted[sorted.length - 1];
  if (measure === "mean")
    return Math.floor(sorted.reduce((sum, time) => sum + time) / sorted.length + 0.5);
  const percent = measure === "seconds" ? 50 : Number(measure.slice(1));
  return sorted[sorted.findIndex((_, at) => 100 * (at + 1) >= percent * sorted.length)];
}
