import { AtenError } from "@aten-transit/core";
import { plural } from "@aten-transit/core/text";
import { groupBy, obtain } from "../../collections.js";
import { walkLengths } from "../../streets/station-walks.js";
import { nearPairs } from "../geo.js";
import type { Notes } from "../notes.js";
import type { Stop } from "../read/stops.js";
import type { Timetable } from "../read/timetable.js";
import { NOT_POSSIBLE } from "../read/transfers.js";
import type { Settings } from "../settings.js";
import type { Station, Stations } from "../stations.js";
import { type Listing, listingsOf } from "./listings.js";
import type { PathwayTimes } from "./pathways.js";
import { DETOUR, METRES_PER_SECOND } from "./walking.js";

/** All that is known about going from one station to another, or to itself. */
export interface Link {
  from: Station;
  to: Station;
  listings: Listing[];
  /** The rows that name a trip, which only a timetable can follow. */
  tripListings: Listing[];
  hasPathway: boolean;
  /** The length of the walk, if they are near enough for one that the feed does not list. */
  metres?: number;
  /** The quickest time that the feed gives for the opposite way. Such a walk is no quicker. */
  secondsBack?: number;
}

export class Links {
  readonly #byOrigin = new Map<Station, Map<Station, Link>>();

  between(from: Station, to: Station): Link {
    const leaving = obtain(this.#byOrigin, from, () => new Map<Station, Link>());
    return obtain(leaving, to, () => ({
      from,
      to,
      listings: [],
      tripListings: [],
      hasPathway: false,
    }));
  }

  from(station: Station): Link[] {
    return [...(this.#byOrigin.get(station)?.values() ?? [])];
  }
}

const DEFAULT_WALK_METRES = { rail: 400, other: 200 };
const MAX_WALKS = 2_000_000;

export function linkStations(
  timetables: Timetable[],
  stations: Stations,
  pathways: PathwayTimes,
  settings: Settings,
  notes: Notes,
): Links {
  const links = new Links();
  const { all, byPlatform } = stations;
  const linkOf = (from: Stop, to: Stop): Link =>
    links.between(byPlatform.get(from) as Station, byPlatform.get(to) as Station);
  for (const station of all) links.between(station, station);
  for (const listing of listingsOf(timetables, stations, notes)) {
    const { listings, tripListings } = linkOf(listing.fromStop, listing.toStop);
    (listing.fromTrip || listing.toTrip ? tripListings : listings).push(listing);
  }
  for (const [from, reached] of pathways) {
    for (const to of [from, ...reached.keys()]) linkOf(from, to).hasPathway = true;
  }
  for (const { from, to, listings } of all.flatMap((station) => links.from(station))) {
    if (from === to) continue;
    const given = [
      ...listings.map(({ type, seconds }) => (type === NOT_POSSIBLE ? undefined : seconds)),
      ...from.platforms.flatMap((a) => to.platforms.map((b) => pathways.get(a)?.get(b))),
    ].filter((seconds) => seconds !== undefined);
    if (given.length > 0)
      links.between(to, from).secondsBack = given.reduce((a, b) => Math.min(a, b));
  }
  addWalks(links, all, settings, notes);
  return links;
}

/** Joins near stations: transfers.txt and pathways.txt add to such walks, and override them. */
function addWalks(
  links: Links,
  stations: Station[],
  { walkRadiusMetres: radius, streets }: Settings,
  notes: Notes,
): void {
  const isSettled = settledPairs(links, stations);
  let walks = 0;
  let withheld = 0;
  const { rail, other } = DEFAULT_WALK_METRES;
  const lengthOf = walkLengths(stations, radius ?? rail, streets);
  for (const [a, b, metres] of radius === 0 ? [] : nearPairs(stations, radius ?? rail)) {
    const isTooFar = !a.hasRail && !b.hasRail && metres > other;
    if (radius === undefined && isTooFar) continue;
    if (radius === undefined && isSettled(a, b)) {
      if (!links.from(a).some(({ to }) => to === b)) withheld++;
      continue;
    }
    const length = lengthOf(a, b, metres);
    if (length === undefined) continue;
    if (++walks > MAX_WALKS) {
      const message = `The stations make more than the limit of ${plural(MAX_WALKS, "walk")}: give a smaller --walk-radius.`;
      throw new AtenError("limit_exceeded", message);
    }
    links.between(a, b).metres = length;
    links.between(b, a).metres = length;
  }
  if (withheld > 0) {
    const sentence = `${plural(withheld, "walk")} between rail stations within ${rail} m, as the feed describes its interchanges throughout`;
    notes.say("dropped", `${sentence}; --walk-radius ${rail} takes them in.`);
  }
  if (walks === 0) return;
  const within = radius === undefined ? `${rail} m (${other} m away from rail)` : `${radius} m`;
  const straight = `${DETOUR} times the distance`;
  const way = streets ? `the streets (${straight} outside the extract)` : straight;
  const pace = `${way} at ${METRES_PER_SECOND} m/s`;
  notes.say("assumed", `${plural(walks, "walk")} between stations within ${within}, over ${pace}.`);
}

/** A feed that describes changes at this many of its rail stations has listed all its interchanges. */
const THROUGHOUT = { stations: 20, share: 0.5 };

/** A test for two rail stations between which the feed would have listed a walk, were there one. */
function settledPairs(links: Links, stations: Station[]): (a: Station, b: Station) => boolean {
  const isDescribed = (station: Station): boolean =>
    links
      .from(station)
      .some(
        ({ listings, hasPathway }) =>
          hasPathway || listings.some(({ type }) => type !== NOT_POSSIBLE),
      );
  const thorough = new Set<Timetable>();
  const onRails = stations.filter(({ hasRail }) => hasRail);
  for (const [timetable, own] of groupBy(onRails, (station) => station.timetable)) {
    const least = Math.max(THROUGHOUT.stations, THROUGHOUT.share * own.length);
    if (own.filter(isDescribed).length >= least) thorough.add(timetable);
  }
  return (a, b) =>
    a.hasRail && b.hasRail && a.timetable === b.timetable && thorough.has(a.timetable);
}
