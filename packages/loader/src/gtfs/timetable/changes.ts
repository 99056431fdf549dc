import type { Timetable } from "@aten-transit/core";
import { groupBy, numbering } from "../../collections.js";
import { applies, changeTimes, type End, FORBIDDEN } from "../changes/change-times.js";
import type { Link } from "../changes/links.js";
import type { Listing } from "../changes/listings.js";
import type { PathwayTimes } from "../changes/pathways.js";
import type { Route } from "../read/routes.js";
import type { Stop } from "../read/stops.js";
import { TIMED } from "../read/transfers.js";
import type { Trip } from "../read/trips.js";

type Rule = NonNullable<Timetable["rules"]>[number];
type Price = Pick<Rule, "seconds" | "timed">;

/** The places of things in a timetable's lists. */
export interface Numbers {
  platforms: Map<Stop, number>;
  routes: Map<Route, number>;
  trips: Map<Trip, number>;
}

/** The changes from some vehicles at one platform to some at another. */
interface Case {
  from: End;
  to: End;
}

/** Writes the changes along a link into a timetable, at the times that the headways take too. */
export function addChanges(
  { platforms, rules }: Required<Pick<Timetable, "platforms" | "rules">>,
  link: Link,
  numbers: Numbers,
  pathways: PathwayTimes,
  byDefault: number,
): void {
  const timeOf = changeTimes(link, pathways, byDefault);
  const runs = <Key>(places: Map<Key, number>, ...keys: (Key | undefined)[]): boolean =>
    keys.every((key) => key === undefined || places.has(key));
  const listed = groupBy(
    [...link.listings, ...link.tripListings].filter(
      ({ fromRoute, toRoute, fromTrip, toTrip }) =>
        runs(numbers.routes, fromRoute, toRoute) && runs(numbers.trips, fromTrip, toTrip),
    ),
    ({ fromStop }) => fromStop,
  );

  for (const fromStop of link.from.platforms) {
    const from = numbers.platforms.get(fromStop) as number;
    const leaving = groupBy(listed.get(fromStop) ?? [], ({ toStop }) => toStop);
    for (const toStop of link.to.platforms) {
      const to = numbers.platforms.get(toStop) as number;
      const listings = leaving.get(toStop) ?? [];
      const priceOf = (ends: Case): Price => {
        const seconds = timeOf(ends.from, ends.to) ?? FORBIDDEN;
        if (seconds === FORBIDDEN) return {};
        return { seconds: Math.round(seconds), ...(isTimed(listings, ends) && { timed: true }) };
      };

      const anyone = { from: { stop: fromStop }, to: { stop: toStop } };
      const unlisted = link.from === link.to ? byDefault : undefined;
      const { seconds = unlisted } = priceOf(anyone);
      if (seconds !== undefined && seconds !== unlisted) {
        platforms[from].walks ??= [];
        platforms[from].walks.push([to, seconds]);
      }
      const written: (Case & { price: Price })[] = [];
      for (const ends of listings.length > 0 ? casesOf(anyone, listings) : []) {
        const price = priceOf(ends);
        const implied = written.findLast((rule) => covers(rule, ends))?.price ?? { seconds };
        if (price.seconds === implied.seconds && price.timed === implied.timed) continue;
        written.push({ ...ends, price });
        rules.push({ from, to, ...vehicleKeys(ends, numbers), ...price });
      }
    }
  }
}

function isTimed(listings: Listing[], { from, to }: Case): boolean {
  const matching = listings.filter((listing) => applies(listing, from, to));
  const top = matching.reduce((highest, { rank }) => Math.max(highest, rank), -1);
  return top >= 0 && matching.every(({ rank, type }) => rank < top || type === TIMED);
}

/**
 * Each case that the rows between two platforms tell apart, the widest first: those that a row
 * names, and those where two rows overlap. So the last that covers a change matches the same rows.
 */
function casesOf(anyone: Case, listings: Listing[]): Case[] {
  const named = listings.map(({ fromRoute, fromTrip, toRoute, toTrip }) => ({
    from: { ...anyone.from, route: fromTrip?.route ?? fromRoute, trip: fromTrip },
    to: { ...anyone.to, route: toTrip?.route ?? toRoute, trip: toTrip },
  }));
  const wide = named.filter(({ from, to }) => !from.trip || !to.trip);
  const overlaps = wide.flatMap((a) =>
    wide
      .filter((b) => includes(b.from, a.from) && includes(a.to, b.to))
      .map((b) => ({ from: a.from, to: b.to })),
  );
  const numberOf = numbering<Trip | Route | undefined>();
  const keyOf = ({ route, trip }: End): number => numberOf(trip ?? route);
  const distinct = new Map<string, Case>();
  for (const ends of [anyone, ...named, ...overlaps])
    distinct.set(`${keyOf(ends.from)} ${keyOf(ends.to)}`, ends);
  const depth = ({ from, to }: Case): number =>
    [from.route, from.trip, to.route, to.trip].filter(Boolean).length;
  return [...distinct.values()].sort((a, b) => depth(a) - depth(b));
}

function includes(wide: End, narrow: End): boolean {
  return (!wide.route || wide.route === narrow.route) && (!wide.trip || wide.trip === narrow.trip);
}

function covers(wide: Case, narrow: Case): boolean {
  return includes(wide.from, narrow.from) && includes(wide.to, narrow.to);
}

function vehicleKeys({ from, to }: Case, { routes, trips }: Numbers): Partial<Rule> {
  return {
    ...(from.trip
      ? { fromTrip: trips.get(from.trip) }
      : from.route && { fromRoute: routes.get(from.route) }),
    ...(to.trip ? { toTrip: trips.get(to.trip) } : to.route && { toRoute: routes.get(to.route) }),
  };
}
