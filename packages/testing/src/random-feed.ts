import { Random } from "./random.js";

export const FEED_DATE = "2026-03-11";
const DAY = 86_400;

export interface FeedCall {
  /** `S3p1` is a platform of the station `S3`. */
  stop: string;
  arrival: number;
  departure: number;
  pickUp: boolean;
  dropOff: boolean;
  /** For the oracle: the vehicle passes without stopping. */
  isClosed?: boolean;
}

export interface FeedTrip {
  id: string;
  route: string;
  headsign: string;
  /** The days on which it runs, counted from `FEED_DATE`. */
  days: number[];
  block: string;
  calls: FeedCall[];
  /** For the oracle: the trip does not run, and nothing else changes. */
  isCancelled?: boolean;
  frequency?: { start: number; end: number; headway: number };
}

export interface FeedTransfer {
  from: string;
  to: string;
  fromRoute?: string;
  toRoute?: string;
  fromTrip?: string;
  toTrip?: string;
  type: number;
  seconds?: number;
}

export interface Feed {
  /** Most trips start within an hour after this time. */
  busyFrom: number;
  trips: FeedTrip[];
  transfers: FeedTransfer[];
}

export const stationOf = (stop: string): string => stop.split("p")[0];

/**
 * A small feed with all that makes timetables awkward: overtaking, hops and changes of no time,
 * rings, blocks, frequencies, trips of several days and rules for routes and for single trips.
 */
export function randomFeed(seed: number): Feed {
  const random = new Random(seed);
  const stations = Array.from({ length: random.between(3, 9) }, (_, at) => `S${at}`);
  const busyFrom = random.pick([8 * 3600, 8 * 3600, 23 * 3600 + 1800]);
  // With coarse times, and most of them nothing, much happens within one second.
  const unit = random.pick([1, 30, 60, 300]);
  const instant = random.pick([0, 0.1, 0.7]);
  const seconds = (most: number): number =>
    random.chance(instant) ? 0 : unit * random.between(0, Math.ceil(most / unit));

  const trips: FeedTrip[] = [];
  const transfers: FeedTransfer[] = [];
  const pathFrom = (first: string): Omit<FeedCall, "arrival" | "departure">[] => {
    const others = stations.filter((station) => station !== first);
    const path = [first, ...random.sample(others, random.between(1, 5))];
    if (random.chance(0.25)) path.push(random.pick(path.slice(0, -1)));
    return path.map((station) => ({
      stop: `${station}p${random.between(1, 2)}`,
      pickUp: !random.chance(0.1),
      dropOff: !random.chance(0.1),
    }));
  };
  const addTrip = (route: string, path: ReturnType<typeof pathFrom>, start: number): FeedTrip => {
    let time = start;
    const calls = path.map((call, at) => {
      const arrival = time + (at === 0 ? 0 : seconds(400));
      time = arrival + (at > 0 && random.chance(0.3) ? seconds(120) : 0);
      return { ...call, arrival, departure: time };
    });
    const days = random.pick([[0], [-1, 0, 1], [-1, 0, 1]]);
    const id = `T${trips.length}`;
    trips.push({ id, route, headsign: `Towards ${id}`, days, block: "", calls });
    return trips[trips.length - 1];
  };

  const routes = Array.from({ length: random.between(2, 5) }, (_, at) => `R${at}`);
  for (const route of routes) {
    const out = pathFrom(random.pick(stations));
    for (const path of random.chance(0.6) ? [out, out.toReversed()] : [out]) {
      for (let count = random.between(1, 5); count > 0; count--) {
        const trip = addTrip(route, path, busyFrom + seconds(3600));
        const [first, last] = [trip.calls[0], trip.calls[trip.calls.length - 1]];
        const twist = random.between(1, 12);
        if (twist === 1) {
          const headway = 60 * random.between(5, 20);
          trip.frequency = { start: first.departure, end: first.departure + 1800, headway };
        } else if (twist === 2) {
          // It set out two days ago.
          trip.days = [-2];
          for (const call of trip.calls.slice(1)) {
            call.arrival += 2 * DAY;
            call.departure += 2 * DAY;
          }
        } else if (twist <= 5) {
          const nextRoute = twist === 3 ? route : random.pick(routes);
          const next = addTrip(
            nextRoute,
            pathFrom(stationOf(last.stop)),
            last.departure + seconds(800),
          );
          next.days = trip.days;
          if (twist === 3 || random.chance(0.3)) trip.block = next.block = `B${trip.id}`;
          const type = random.pick([4, 4, 5]);
          if (twist > 3)
            transfers.push({ from: "", to: "", fromTrip: trip.id, toTrip: next.id, type });
        }
      }
    }
  }

  const stops = [...new Set(trips.flatMap(({ calls }) => calls.map(({ stop }) => stop)))];
  const served = [...new Set(stops.map(stationOf))];
  const vehicleAt = (stop: string): { route?: string; trip?: string } => {
    const trip = random.pick(trips.filter(({ calls }) => calls.some((call) => call.stop === stop)));
    return random.pick([{}, { route: trip.route }, { trip: trip.id }]);
  };
  for (const station of served) {
    if (random.chance(0.7))
      transfers.push({ from: station, to: station, type: 2, seconds: seconds(240) });
    for (const to of random.sample(served, random.between(0, 2))) {
      if (to !== station) transfers.push({ from: station, to, type: 2, seconds: 1 + seconds(500) });
    }
  }
  for (let count = random.pick([0, 4, 25]); count > 0; count--) {
    const from = random.pick(stops);
    const isInside = random.chance(0.8);
    const to = random.pick(
      stops.filter((stop) => !isInside || stationOf(stop) === stationOf(from)),
    );
    const [arriving, leaving] = [vehicleAt(from), vehicleAt(to)];
    const isWalk = stationOf(from) !== stationOf(to);
    if (isWalk && !(arriving.route ?? arriving.trip ?? leaving.route ?? leaving.trip)) continue;
    const type = random.pick(isWalk ? [2, 3] : [1, 2, 2, 3]);
    const [fromStop, toStop] = [from, to].map((stop) =>
      random.chance(0.3) ? stationOf(stop) : stop,
    );
    transfers.push({
      ...{ from: fromStop, to: toStop, type },
      ...{
        fromRoute: arriving.route,
        fromTrip: arriving.trip,
        toRoute: leaving.route,
        toTrip: leaving.trip,
      },
      seconds: type === 2 ? Number(isWalk) + seconds(400) : undefined,
    });
  }
  return { busyFrom, trips, transfers };
}

/** The feed's files. Its stations lie too far apart for any walk to be generated. */
export function feedFiles({ trips, transfers }: Feed): Record<string, string> {
  const csv = (header: string, rows: unknown[][]): string =>
    `${[header, ...rows.map(String)].join("\n")}\n`;
  const clock = (time: number): string =>
    [time / 3600, (time / 60) % 60, time % 60]
      .map((part) => String(Math.floor(part)).padStart(2, "0"))
      .join(":");
  const stops = [...new Set(trips.flatMap(({ calls }) => calls.map(({ stop }) => stop)))].sort();
  const point = (stop: string): number[] => [40 + Number(stationOf(stop).slice(1)) / 100, 10];
  const dateOf = (day: number): string =>
    new Date(Date.parse(FEED_DATE) + day * DAY * 1000)
      .toISOString()
      .slice(0, 10)
      .replaceAll("-", "");
  return {
    "agency.txt": csv("agency_name", [["Random Transit"]]),
    "stops.txt": csv("stop_id,stop_name,stop_lat,stop_lon,location_type,parent_station", [
      ...[...new Set(stops.map(stationOf))].map((id) => [id, `Station ${id}`, ...point(id), 1, ""]),
      ...stops.map((id) => [id, `Platform ${id}`, ...point(id), 0, stationOf(id)]),
    ]),
    "routes.txt": csv(
      "route_id,route_short_name,route_type",
      [...new Set(trips.map(({ route }) => route))].map((route) => [route, route, 2]),
    ),
    "calendar_dates.txt": csv(
      "service_id,date,exception_type",
      trips.flatMap(({ id, days }) => days.map((day) => [id, dateOf(day), 1])),
    ),
    "trips.txt": csv(
      "route_id,service_id,trip_id,block_id,trip_headsign",
      trips.map(({ route, id, block, headsign }) => [route, id, id, block, headsign]),
    ),
    "stop_times.txt": csv(
      "trip_id,arrival_time,departure_time,stop_id,stop_sequence,pickup_type,drop_off_type",
      trips.flatMap(({ id, calls }) =>
        calls.map(({ arrival, departure, stop, pickUp, dropOff }, at) => [
          id,
          clock(arrival),
          clock(departure),
          stop,
          at,
          +!pickUp,
          +!dropOff,
        ]),
      ),
    ),
    "frequencies.txt": csv(
      "trip_id,start_time,end_time,headway_secs",
      trips.flatMap(({ id, frequency: row }) =>
        row ? [[id, clock(row.start), clock(row.end), row.headway]] : [],
      ),
    ),
    "transfers.txt": csv(
      "from_stop_id,to_stop_id,from_route_id,to_route_id,from_trip_id,to_trip_id,transfer_type,min_transfer_time",
      transfers.map((row) => [
        row.from,
        row.to,
        row.fromRoute,
        row.toRoute,
        row.fromTrip,
        row.toTrip,
        row.type,
        row.seconds,
      ]),
    ),
  };
}
