import type { LeftOut } from "./left-out.js";
import type { StoppingPatterns } from "./pooling/stored.js";
import type { Timetable, WindowMeasure } from "./timetable/model.js";

/** A place where journeys start and end. Ids are opaque text. */
export interface Station {
  id: string;
  name?: string;
  /** Other names that find this station. */
  aliases?: string[];
  lat?: number;
  lon?: number;
  /** Diagram coordinates, with y growing downwards. */
  x?: number;
  y?: number;
}

export interface Line {
  id: string;
  name?: string;
  color?: string;
  /**
   * For a line that stands for several routes sharing a stretch ("2/3"): each route's share of its
   * trains, above 0 and at most 1. Scenarios use it to close or scale one route. It changes no
   * travel time by itself.
   */
  routes?: { name: string; share: number }[];
}

/** One directed hop of one line. `(line, direction, from, to)` is its key. */
export interface Section {
  line: string;
  direction: string;
  from: string;
  to: string;
  seconds: number;
  /** Seconds between trains. The wait for one is half of it, rounded down. */
  headway?: number;
  /** Nobody may board at `from`. */
  noBoarding?: boolean;
  /** Nobody may alight at `to`. */
  noAlighting?: boolean;
}

/**
 * Prices the movements from `station` to `toStation` that agree with every line and direction it
 * names. It has either `seconds` or `forbidden: true`.
 */
export interface TransferRule {
  station: string;
  /** The same station when absent. */
  toStation?: string;
  fromLine?: string;
  fromDirection?: string;
  toLine?: string;
  toDirection?: string;
  seconds?: number;
  forbidden?: boolean;
  /** The train carries on as the other line: no wait, and not a transfer. */
  stayOnBoard?: boolean;
}

/** A transit network, as stored in a network file. Times are whole seconds. */
export interface Network {
  formatVersion: 1;
  name?: string;
  attribution?: string;
  /** The time for a change inside a station that no rule covers; 120 when absent. */
  defaultTransferSeconds?: number;
  stations: Station[];
  lines: Line[];
  sections: Section[];
  transfers?: TransferRule[];
  /** The trips themselves, for questions that name a time. */
  timetable?: Timetable;
  /** Written by a GTFS import. It changes no travel time. */
  leftOut?: LeftOut;
  /** What the lines of a network from GTFS were pooled from, so that scenarios on it are exact. */
  stoppingPatterns?: StoppingPatterns;
}

/** Which boardings are charged a wait: all of them, those after a change, or none. */
export const WAIT_MODES = ["all", "transfers", "none"] as const;
export type WaitMode = (typeof WAIT_MODES)[number];

/** What a matrix can hold for each journey. `ride`, `wait` and `walk` sum to `seconds`. */
export const MEASURES = ["seconds", "ride", "wait", "walk", "transfers"] as const;
export type Measure = (typeof MEASURES)[number];

/** What a matrix can hold, by headways or by the timetable. */
export type MatrixMeasure = Measure | WindowMeasure | "lastDeparture";

/** The value of a matrix cell with no journey. */
export const UNREACHABLE = 0xffffffff;

/** The longest time that a matrix cell can hold. */
export const MAX_SECONDS = UNREACHABLE - 1;

export const DEFAULT_TRANSFER_SECONDS = 120;
