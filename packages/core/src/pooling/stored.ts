/**
 * What a network from GTFS was pooled from, kept so that a scenario can edit it and pool again.
 * Stations, routes and patterns go by their place in these lists, and a platform by its place
 * among its station's. No travel time depends on it.
 *
 * Edits by hand are found by pooling it again and comparing the rows. So a change to what pooling
 * gives needs a new version, under which the earlier ones still pool as they did.
 */
export interface StoppingPatterns {
  version: 1;
  /** The part of the day that the trains were counted in, as `HH:MM-HH:MM`, and its length. */
  window: string;
  windowSeconds: number;
  /** The time of a change inside a station that has no entry below. */
  defaultTransferSeconds: number;
  stations: StoredStation[];
  routes: Route[];
  patterns: StoredPattern[];
  /** Changes and walks that take the same time for every platform and route. */
  changes: [from: number, to: number, seconds: ChangeSeconds][];
  platformChanges: PlatformChanges[];
  /** Set by scenarios, as is `closed`. */
  rules?: RouteRule[];
  closed?: number[];
}

export type StoredStation = [id: string, name: string, lat?: number, lon?: number];

export interface Route {
  /** Its `route_id`. */
  id: string;
  /** Its short name, or else its long one. */
  name: string;
  longName?: string;
  /** The id of its own line in the network. The two directions of a route may share one. */
  line: string;
  color?: string;
}

/** Each list has an entry for each hop, but for `stations` and `platforms`. */
export interface StoredPattern {
  route: number;
  direction?: string;
  stations: number[];
  /** The platform left and the platform reached, for each hop. All 0 when absent. */
  platforms?: number[];
  /** One number, if it is the same on every hop. */
  trains: number | number[];
  seconds: number[];
  dwells?: number[];
  /** The hops that have these flags. */
  noBoarding?: number[];
  noAlighting?: number[];
  twins?: [hop: number, twin: number, trains: number][];
  onward?: [pattern: number, seconds: number][];
}

/** Seconds, `NOT_ALLOWED`, or null where nothing leads from one platform to the other. */
export type ChangeSeconds = number | null;

export const NOT_ALLOWED = -1;

/** In place of a route or a platform. */
export const ANY = -1;

export interface PlatformChanges {
  from: number;
  to: number;
  /** By the platform left, then by the platform reached; or one time for all. */
  seconds: ChangeSeconds | ChangeSeconds[][];
  byRoute?: RouteChange[];
  /** The feed gives none of these times: they come from distances. */
  isEstimated?: boolean;
}

export type RouteChange = [
  fromPlatform: number,
  toPlatform: number,
  fromRoute: number,
  toRoute: number,
  seconds: ChangeSeconds,
];

/** A transfer rule that names a line on one side at least. */
export interface RouteRule {
  from: number;
  to: number;
  arriving?: RuleSide;
  leaving?: RuleSide;
  seconds: number;
}

export interface RuleSide {
  routes: number[];
  /** For a rule that names a direction: the stops that those trains make just before, or next. */
  neighbours?: number[];
}
