import { expand, shortestPath } from "@aten-transit/core";
import { importOf } from "../inputs.fixture.js";

const clock = (seconds) =>
  [seconds / 3600, (seconds / 60) % 60, seconds % 60]
    .map((part) => String(Math.floor(part)).padStart(2, "0"))
    .join(":");

export const csv = (...lines) => `${lines.flat().join("\n")}\n`;

/**
 * Trips on one route. `calls` is `"A B C"`, two minutes apart; `B@5` is five minutes after the
 * start; `B-` takes nobody on and `B+` lets nobody off. By default one leaves every ten minutes
 * from 06:00 to 10:00, which covers the tests' window.
 */
export function trips(route, calls, { every = 10, from = 360, until = 600, ...rest } = {}) {
  const starts = Array.from(
    { length: Math.ceil((until - from) / every) },
    (_, n) => from + n * every,
  );
  return starts.map((start) => ({
    id: `${route}:${calls.replaceAll(" ", "")}:${start}`,
    route,
    service: "weekdays",
    ...rest,
    calls: calls.split(" ").map((call, at) => {
      const [, stop, flag, minutes = 2 * at] = /^(\w+)([+-]?)(?:@(\d+))?$/.exec(call);
      return { stop, flag, time: clock((start + Number(minutes)) * 60) };
    }),
  }));
}

/** A whole feed. Stops are a kilometre apart unless `files` says otherwise. */
export function feedOf(groups, files = {}) {
  const all = groups.flat();
  const stops = [...new Set(all.flatMap(({ calls }) => calls.map(({ stop }) => stop)))];
  return {
    "agency.txt": csv("agency_name", "Toy Transit"),
    "stops.txt": csv(
      "stop_id,stop_name,stop_lat,stop_lon",
      stops.map((stop, at) => `${stop},${stop},${50 + at / 100},8`),
    ),
    "routes.txt": csv("route_id,route_short_name,route_type", [
      ...new Set(all.map(({ route }) => `${route},${route},1`)),
    ]),
    "calendar.txt": csv(
      "service_id,monday,tuesday,wednesday,thursday,friday,saturday,sunday,start_date,end_date",
      "weekdays,1,1,1,1,1,0,0,20240101,20240628",
    ),
    "trips.txt": csv(
      "route_id,service_id,trip_id,block_id",
      all.map(({ route, service, id, block = "" }) => `${route},${service},${id},${block}`),
    ),
    "stop_times.txt": csv(
      "trip_id,arrival_time,departure_time,stop_id,stop_sequence,pickup_type,drop_off_type",
      all.flatMap(({ id, calls }) =>
        calls.map(
          ({ stop, time, flag }, at) =>
            `${id},${time},${time},${stop},${at + 1},${+(flag === "-")},${+(flag === "+")}`,
        ),
      ),
    ),
    ...files,
  };
}

export const WEDNESDAY = { date: "2024-03-06", window: "07:00-09:00" };

export async function imported(files, options = {}) {
  const { network, report } = await importOf(files, { ...WEDNESDAY, ...options });
  const journey = (from, to, wait = "none") => shortestPath(expand(network, { wait }), from, to);
  return {
    network,
    report: Object.values(report).flat().join("\n"),
    journey,
    /** Without waits. */
    seconds: (from, to) => journey(from, to)?.seconds ?? null,
    firstWait: (from, to) => journey(from, to, "all").legs[0].seconds,
    transfers: (from, to) => journey(from, to).transfers,
  };
}
