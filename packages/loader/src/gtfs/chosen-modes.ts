import { AtenError } from "@aten-transit/core";
import { plural } from "@aten-transit/core/text";
import { groupBy } from "../collections.js";
import { isRail, modeFilter, modeOf } from "./modes.js";
import { listSome, type Notes } from "./notes.js";
import { runsOn } from "./read/calendar.js";
import type { Route } from "./read/routes.js";
import type { Timetable } from "./read/timetable.js";
import type { Settings } from "./settings.js";

/** The modes to take: those asked for; otherwise rail, or all where no train runs. */
export function chooseModes(timetables: Timetable[], { modes, date }: Settings): string[] {
  const hasRail = ({ trips }: Timetable): boolean =>
    [...trips.values()].some(
      (trip) =>
        trip && isRail(trip.route.type) && (date === undefined || runsOn(trip.service, date)),
    );
  return modes ?? [timetables.some(hasRail) ? "rail" : "all"];
}

/** Sets the trips of other modes aside, and gives the feeds that have a route of these. */
export function keepModes(timetables: Timetable[], modes: string[], notes: Notes): Timetable[] {
  const takes = modeFilter(modes);
  const isChosen = ({ type }: Route): boolean => takes(type);
  const routes = timetables.flatMap((timetable) => [...timetable.routes.values()]);
  const others = [...byMode(routes.filter((route) => !isChosen(route)))]
    .map(([mode, some]) => `${mode} (${plural(some.length, "route")})`)
    .join(", ");
  if (!routes.some(isChosen)) {
    const labels = timetables.map(({ feed }) => feed.label);
    const message = `No route in ${listSome(labels, 4)} is of the modes chosen (${modes.join(", ")}). Present: ${others}. Choose with --modes.`;
    throw new AtenError("invalid_option", message);
  }
  if (others !== "") notes.say("dropped", `Other modes: ${others}; --modes takes them in.`);

  for (const { trips, otherTrips, routes: own } of timetables) {
    const chosen = new Set([...own.values()].filter(isChosen));
    for (const [id, trip] of trips) {
      if (trip === null || chosen.has(trip.route)) continue;
      otherTrips.set(id, trip);
      trips.set(id, null);
    }
  }
  return timetables.filter((timetable) => [...timetable.routes.values()].some(isChosen));
}

/** "2 bus routes and 1 ferry route": those of other modes that run on a day. Empty for none. */
export function describeOtherModes(timetables: Timetable[], day: number): string {
  const running = timetables
    .flatMap(({ otherTrips }) => [...otherTrips.values()])
    .filter(({ service }) => runsOn(service, day));
  return [...byMode([...new Set(running.map(({ route }) => route))])]
    .map(([mode, { length }]) => plural(length, `${/^\d/.test(mode) ? "type " : ""}${mode} route`))
    .join(" and ");
}

function byMode(routes: Route[]): Map<string, Route[]> {
  return groupBy(routes, ({ type }) => modeOf(type));
}
