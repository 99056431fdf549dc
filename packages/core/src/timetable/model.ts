/**
 * The trips of one date, as a network file stores them. Rows refer to one another by their place
 * in these lists, from 0. Times are seconds since the date's service day began.
 */
export interface Timetable {
  version: 1;
  /** As `YYYY-MM-DD`. */
  date: string;
  /** It has every trip that is under way between midnight and this clock time. */
  end: number;
  /** Around a change of the clocks: from the clock time `at` on, they are `ahead` of these times. */
  clockChanges?: { at: number; ahead: number }[];
  routes: TimetableRoute[];
  platforms: Platform[];
  patterns: TripPattern[];
  timings: Timing[];
  trips: TimetableTrip[];
  /** Of those that match a change, the last one prices it. */
  rules?: ChangeRule[];
  /** Where riders may stay on board: a trip and the place of one of its starts, then the next. */
  continuations?: [fromTrip: number, fromStart: number, toTrip: number, toStart: number][];
  /** Scenario keys that changed the headways but cannot change trips. With any, it answers nothing. */
  outdatedBy?: string[];
}

export interface TimetableRoute {
  id: string;
  name: string;
  longName?: string;
  /** The id of its line, where that is not its name. */
  line?: string;
}

export interface Platform {
  id: string;
  /** A station's id. */
  station: string;
  /** What the signs call it. */
  code?: string;
  /**
   * The platforms that a rider can change to. One of the same station that is not listed takes the
   * network's `defaultTransferSeconds`.
   */
  walks?: [platform: number, seconds: number][];
}

/** A route's way through a list of platforms. */
export interface TripPattern {
  route: number;
  headsign?: string;
  platforms: number[];
  /** Places in `platforms`. */
  noBoarding?: number[];
  noAlighting?: number[];
  /** The places in `platforms` from which no vehicle goes on to the next. */
  closedHops?: number[];
}

export interface Timing {
  /** From each call to the next. */
  hops: number[];
  /** The time standing before each hop; 0 when absent. */
  dwells?: number[];
}

export interface TimetableTrip {
  id: string;
  pattern: number;
  timing: number;
  /** One time for each day on which it runs, or for each departure of a frequency. */
  starts: number[];
}

/** Prices the changes between two platforms that agree with every route and trip it names. */
export interface ChangeRule {
  from: number;
  to: number;
  fromRoute?: number;
  toRoute?: number;
  fromTrip?: number;
  toTrip?: number;
  /** The change is forbidden when absent. */
  seconds?: number;
  /** The second vehicle waits, so any departure at or after the arrival is caught. */
  timed?: boolean;
}

/** What a timetable matrix can hold besides `seconds`, over the minutes of its window. */
export type WindowMeasure = "mean" | "min" | "max" | `p${number}`;

export const DAY = 86_400;

/** No time in a timetable, and no journey on one, is further from 0 than this: 24 days. */
export const LONGEST_TIME = 2 ** 21;
