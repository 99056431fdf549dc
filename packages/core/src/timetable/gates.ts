import { groupByKey } from "../grouping.js";
import type { WalkLists } from "../matrix/rows.js";
import type { ChangeRule, Timetable } from "./model.js";
import { WalkListsBuilder } from "./walk-lists.js";

export const NO_GATE = -1;
const ANY = -1;

/**
 * A gate is a platform's arrivals, or its departures, that every rule treats alike. Gate `p` is
 * platform `p` itself; the routes and trips that a rule names there have gates of their own.
 */
export class Gates {
  readonly platform: number[];
  readonly route: number[];
  readonly trip: number[];
  readonly #timetable: Timetable;
  /** By platform, and then by route or trip. */
  readonly #ofRoutes = new Map<number, Map<number, number>>();
  readonly #ofTrips = new Map<number, Map<number, number>>();

  constructor(timetable: Timetable, side: "from" | "to") {
    const { platforms, patterns, trips, rules = [] } = timetable;
    this.#timetable = timetable;
    this.platform = [...platforms.keys()];
    this.route = platforms.map(() => ANY);
    this.trip = platforms.map(() => ANY);
    for (const rule of rules) {
      const platform = rule[side];
      const trip = rule[`${side}Trip`];
      const route = trip === undefined ? rule[`${side}Route`] : patterns[trips[trip].pattern].route;
      if (route === undefined) continue;
      const byPlatform = trip === undefined ? this.#ofRoutes : this.#ofTrips;
      const named = byPlatform.get(platform) ?? new Map<number, number>();
      byPlatform.set(platform, named);
      if (named.has(trip ?? route)) continue;
      named.set(trip ?? route, this.count);
      this.platform.push(platform);
      this.route.push(route);
      this.trip.push(trip ?? ANY);
    }
  }

  get count(): number {
    return this.platform.length;
  }

  gateOf(platform: number, trip: number): number {
    const { route } = this.#timetable.patterns[this.#timetable.trips[trip].pattern];
    return (
      this.#ofTrips.get(platform)?.get(trip) ?? this.#ofRoutes.get(platform)?.get(route) ?? platform
    );
  }

  matches(gate: number, route?: number, trip?: number): boolean {
    return (
      (route === undefined || route === this.route[gate]) &&
      (trip === undefined || trip === this.trip[gate])
    );
  }
}

/** Every walk of a timetable. Exits are the gates of arrivals, and entries those of departures. */
export interface Walks {
  /** From each exit to entries: the least time between an arrival and a departure. */
  readonly changes: WalkLists;
  /** For each station, its entries and those that one walk leads to; and likewise its exits. */
  readonly access: WalkLists;
  readonly egress: WalkLists;
  /** For each station, itself and the stations that one walk leads to. */
  readonly direct: WalkLists;
}

export interface Pricing {
  /** Of each platform. */
  readonly stationOf: Int32Array;
  readonly stationCount: number;
  readonly defaultSeconds: number;
  readonly minTransfer: number;
}

export function priceWalks(
  timetable: Timetable,
  exits: Gates,
  entries: Gates,
  { stationOf, stationCount, defaultSeconds, minTransfer }: Pricing,
): Walks {
  const { platforms, rules = [] } = timetable;
  const [changes, access, egress, direct] = [0, 1, 2, 3].map(() => new WalkListsBuilder());
  const members = (keys: ArrayLike<number>, count: number): ((key: number) => Int32Array) => {
    const { first, items } = groupByKey(keys, count);
    return (key) => items.subarray(first[key], first[key + 1]);
  };
  const platformsOf = members(stationOf, stationCount);
  const exitsOf = members(exits.platform, platforms.length);
  const entriesOf = members(entries.platform, platforms.length);
  const rulesFrom = members(
    rules.map(({ from }) => from),
    platforms.length,
  );

  for (let station = 0; station < stationCount; station++) direct.add(station, station, 0);
  for (const [from, { walks = [] }] of platforms.entries()) {
    const here = stationOf[from];
    for (const entry of entriesOf(from)) access.add(here, entry, 0);
    for (const exit of exitsOf(from)) egress.add(here, exit, 0);

    // The rules for each platform reached, with the weakest first.
    const reached = new Map<number, ChangeRule[]>();
    for (const to of platformsOf(here)) reached.set(to, [{ from, to, seconds: defaultSeconds }]);
    for (const [to, seconds] of walks) reached.set(to, [{ from, to, seconds }]);
    for (const row of rulesFrom(from)) {
      const known = reached.get(rules[row].to);
      if (known) known.push(rules[row]);
      else reached.set(rules[row].to, [rules[row]]);
    }

    for (const exit of exitsOf(from)) {
      for (const [to, all] of reached) {
        const there = stationOf[to];
        const own = all.filter((rule) => exits.matches(exit, rule.fromRoute, rule.fromTrip));
        for (const entry of entriesOf(to)) {
          const rule = own.findLast(({ toRoute, toTrip }) =>
            entries.matches(entry, toRoute, toTrip),
          );
          if (rule?.seconds === undefined) continue;
          changes.add(exit, entry, Math.max(minTransfer, rule.timed ? 0 : rule.seconds));
          if (there === here) continue;
          // A rider on foot has no route or trip, like the platform's own gate.
          if (exit === from) access.add(here, entry, rule.seconds);
          if (entry === to) egress.add(there, exit, rule.seconds);
          if (exit === from && entry === to) direct.add(here, there, rule.seconds);
        }
      }
    }
  }
  return {
    changes: changes.build(exits.count, entries.count),
    access: access.build(stationCount, entries.count),
    egress: egress.build(stationCount, exits.count),
    direct: direct.build(stationCount, stationCount),
  };
}
