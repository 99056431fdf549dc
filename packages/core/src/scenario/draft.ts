import { groupBy, obtain } from "../collections.js";
import type { Network } from "../model.js";
import { type Hop, idOf, type Service, withHops } from "../pooling/patterns.js";
import type { Pool } from "../pooling/pool.js";
import type { Route } from "../pooling/stored.js";
import type { Track } from "../pooling/tracks.js";
import { findRoutes, routeNamesOf, unknownLine } from "./route-names.js";

/** Thrown for a row of `set` that is no edit of any trips. Its message says which, and why. */
export class NotAnEditOfTrips extends Error {}

/** A copy of a network's stopping patterns, for a scenario to edit. */
export class Draft {
  readonly service: Service;
  /** The network with the scenario's rows set, by which names are understood. */
  readonly network: Network;
  readonly #pool: Pool;
  readonly #copies = new Map<Hop, Hop>();
  readonly #places: Map<string, number>;
  readonly #tracks: Map<string, Track[]>;

  constructor(pool: Pool, network: Network) {
    this.#pool = pool;
    this.network = network;
    const { closed: _, ...service } = pool.service;
    const copy = (hop: Hop): Hop => obtain(this.#copies, hop, () => ({ ...hop }));
    this.service = {
      ...service,
      stations: [...service.stations],
      routes: [...service.routes],
      patterns: withHops(service.patterns, ({ hops }) => hops.map(copy)),
    };
    this.#places = new Map(service.stations.map((station, at) => [idOf(station), at]));
    this.#tracks = groupBy(pool.tracks, ({ direction }) => direction);
    this.shut(pool.shut);
    this.close(new Set(network.stoppingPatterns?.closed));
  }

  /** The draft's own copy of a hop of one of the network's tracks. */
  copyOf(hop: Hop): Hop {
    return this.#copies.get(hop) as Hop;
  }

  /** The place of a station, which is added if it is new. */
  station(id: string): number {
    return obtain(this.#places, id, () => {
      const { name = "", lat, lon } = this.network.stations.find((one) => one.id === id) ?? {};
      const hasPoint = lat !== undefined && lon !== undefined;
      return this.service.stations.push(hasPoint ? [id, name, lat, lon] : [id, name]) - 1;
    });
  }

  routes(name: string): Route[] {
    const found = findRoutes(this.service.routes, this.network.lines, name);
    if (found === undefined) throw unknownLine(name, this.network.lines);
    return found;
  }

  /** The track of that line and direction, or else those of the common lines that it is part of. */
  tracks(line: string, direction: string): Track[] {
    const tracks = this.#tracks.get(direction) ?? [];
    const own = tracks.filter((track) => track.line === line);
    if (own.length > 0) return own;
    const common = this.#pool.lines.filter((one) => routeNamesOf(one).includes(line));
    return tracks.filter((track) => common.some(({ id }) => id === track.line));
  }

  /** Nobody boards or alights at these stations. */
  shut(stations: ReadonlySet<number>): void {
    for (const { hops } of this.service.patterns) {
      for (const hop of hops) {
        if (stations.has(hop.from)) hop.canBoard = false;
        if (stations.has(hop.to)) hop.canAlight = false;
      }
    }
  }

  /** Nor does anyone walk to them or from them. */
  close(stations: ReadonlySet<number>): void {
    if (stations.size === 0) return;
    this.shut(stations);
    const { service } = this;
    const stays = ({ from, to }: { from: number; to: number }): boolean =>
      from === to || !(stations.has(from) || stations.has(to));
    service.changes = service.changes.filter(([from, to]) => stays({ from, to }));
    service.platformChanges = service.platformChanges.filter(stays);
    if (service.rules) service.rules = service.rules.filter(stays);
  }
}
