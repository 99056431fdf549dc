// Makes examples/harbour-town.json: a made-up town with a timetable, for the map page.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { formatClock, parseClockTime } from "@aten-transit/core/text";
import { formatNetwork, loadNetwork } from "@aten-transit/loader";
import { tempFolder } from "@aten-transit/testing";
import Papa from "papaparse";

const DATE = "2026-06-03";
/** In the open sea, so that nobody takes it for a real place. */
const CENTRE = { lat: 50, lon: -20 };
const KM_PER_DEGREE = { lat: 111.2, lon: 71.5 };

/** Kilometres east and north of Central. */
const STOPS: Record<string, [east: number, north: number]> = {
  Central: [0, 0],
  Market: [1.1, -0.5],
  Theatre: [2, -0.1],
  Harbour: [2.8, -1.2],
  Shipyard: [4.1, -0.8],
  Sands: [5.4, 0.1],
  Library: [-1, 0.6],
  Hospital: [-2.1, 1],
  Orchard: [-3.2, 1.8],
  University: [-4.4, 2.1],
  Hilltop: [2.6, 4.3],
  Reservoir: [2.2, 3.1],
  School: [2.4, 2],
  Museum: [1.9, 1],
  Tannery: [0.6, -1.6],
  Stadium: [-0.3, -2.5],
  Meadows: [-1.4, -3.3],
  Airport: [-5.8, -3.2],
  Mills: [-3, -1.4],
  Northgate: [0.2, 2.6],
  Forest: [-0.9, 5],
  Allotments: [-2.8, -0.2],
  Chapel: [-2.4, -2.5],
  Garden: [-1.1, 2.1],
  Quarry: [3.8, 2.2],
  Cliffs: [4.9, 1.4],
  Island: [4.4, -3.1],
  Lighthouse: [6.2, -3.8],
};

/** Each runs both ways, from both ends at `first`, `every` so many minutes, until `last`. */
const ROUTES = [
  {
    ...{ name: "1", type: 0, color: "D55E00", kmh: 24, every: 10, first: "05:33", last: "24:30" },
    stops: "University Orchard Hospital Library Central Market Theatre Harbour Shipyard Sands",
  },
  {
    ...{ name: "2", type: 0, color: "0072B2", kmh: 24, every: 15, first: "05:47", last: "23:40" },
    stops: "Hilltop Reservoir School Museum Theatre Market Tannery Stadium Meadows",
  },
  {
    ...{ name: "R", type: 2, color: "117733", kmh: 55, every: 30, first: "05:10", last: "23:15" },
    stops: "Airport Mills Central Northgate Forest",
  },
  {
    ...{ name: "30", type: 3, color: "AA4499", kmh: 20, every: 20, first: "06:15", last: "21:30" },
    stops: "Meadows Chapel Mills Allotments Hospital Garden Northgate School Quarry Cliffs Sands",
  },
  {
    ...{ name: "F", type: 4, color: "44AA99", kmh: 18, every: 60, first: "06:40", last: "22:45" },
    stops: "Harbour Island Lighthouse",
  },
];

const trips = ROUTES.flatMap((route) =>
  [route.stops.split(" "), route.stops.split(" ").reverse()].map((stops, direction) => ({
    ...route,
    id: `${route.name}-${direction}`,
    stops,
  })),
);
const clockOf = (text: string): string => formatClock(parseClockTime(text) ?? 0);

const tables = {
  agency: [{ agency_name: "Harbour Town", agency_timezone: "UTC" }],
  calendar_dates: [DATE, "2026-06-02", "2026-06-04"].map((date) => ({
    service_id: "day",
    date: date.replaceAll("-", ""),
    exception_type: 1,
  })),
  stops: Object.entries(STOPS).map(([name, [east, north]]) => ({
    stop_id: name.toLowerCase(),
    stop_name: name,
    stop_lat: (CENTRE.lat + north / KM_PER_DEGREE.lat).toFixed(4),
    stop_lon: (CENTRE.lon + east / KM_PER_DEGREE.lon).toFixed(4),
  })),
  routes: ROUTES.map(({ name, type, color }) => ({
    route_id: name,
    route_short_name: name,
    route_type: type,
    route_color: color,
  })),
  trips: trips.map(({ id, name }) => ({ route_id: name, service_id: "day", trip_id: id })),
  frequencies: trips.map(({ id, first, last, every }) => ({
    trip_id: id,
    start_time: clockOf(first),
    end_time: clockOf(last),
    headway_secs: 60 * every,
    exact_times: 1,
  })),
  stop_times: trips.flatMap(({ id, stops, kmh }) => {
    let minutes = 0;
    return stops.map((stop, at) => {
      const [here, before] = [STOPS[stop], STOPS[stops[at - 1] ?? stop]];
      minutes += Math.round((60 * Math.hypot(here[0] - before[0], here[1] - before[1])) / kmh);
      const time = formatClock(60 * minutes);
      const times = { arrival_time: time, departure_time: time };
      return { trip_id: id, ...times, stop_id: stop.toLowerCase(), stop_sequence: at };
    });
  }),
};

const feed = tempFolder();
for (const [name, rows] of Object.entries(tables)) {
  writeFileSync(join(feed, `${name}.txt`), Papa.unparse<object>(rows));
}
const network = await loadNetwork(feed, { date: DATE, modes: ["all"], timetable: true });
writeFileSync(
  new URL("../../../examples/harbour-town.json", import.meta.url),
  formatNetwork({ ...network, name: "Harbour Town (made up)", attribution: undefined }),
);
