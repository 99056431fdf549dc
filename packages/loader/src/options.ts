import type { Network, Streets } from "@aten-transit/core";

/** A path, several paths, or a file's bytes. The kind of file is told from its content. */
export type NetworkSource = string | readonly string[] | Uint8Array;

export interface LoadOptions {
  /** Names bytes in messages. */
  fileName?: string;
  /** The time for a change inside a station that no rule covers. */
  defaultTransferSeconds?: number;
  /** The text encoding of files that carry no byte-order mark, such as `gb18030` or `big5`. */
  encoding?: string;

  /** GTFS: the service day, as `YYYY-MM-DD`. */
  date?: string;
  /** GTFS: the part of the day, such as `07:00-10:00` or `7am-10am`. */
  window?: string;
  /** GTFS: the kinds of route to take, such as `rail`, `bus` or `all`. By default, rail if any runs. */
  modes?: readonly string[];
  /** GTFS: how far apart two stations may be for a walk to be generated between them. */
  walkRadiusMetres?: number;
  /** GTFS: generated walks follow these, from `loadStreets`. */
  streets?: Streets;
  /** GTFS: whether the network carries every trip from 00:00 of its date to noon of the next day. */
  timetable?: boolean;
  /** GTFS: the whole days that the timetable covers, from 1 to 14. It implies `timetable`. */
  days?: number;

  /** Tables: the unit of plain numbers in a time column whose header names none. `s`, `min` and any case will do. */
  timeUnit?: "seconds" | "minutes" | (string & {});
  /** Tables: what a time such as `2:30` counts. */
  clockFormat?: "m:ss" | "h:mm";
  /** Tables: the mark before a fraction, which settles `1.234` and `1,234`. */
  decimalMark?: "point" | "comma";
  /** Tables: for a role such as `from` or `time`, its column's heading or number from 1; or a list of `ROLE=HEADING`. */
  column?: Readonly<Record<string, string | number>> | readonly string[];
  /** Tables: the km/h at which a hop with a distance and no time is covered. */
  speed?: number;
  /** Tables: the seconds of every hop that has no time. */
  sectionTime?: number;
  /** Tables: the seconds added to each hop, for the stop that ends it. */
  dwell?: number;

  /** Input beyond these is refused with the code `limit_exceeded`. */
  limits?: { maxUnpackedBytes?: number; maxRows?: number };
  /** Whether the warnings include core's `networkWarnings`, as they do by default. */
  networkWarnings?: boolean;
  /** Called with each of the report's warnings. */
  onWarning?(message: string): void;
}

/** What an import did, in sentences for people. */
export interface ImportReport {
  kind: "json" | "gtfs" | "tables";
  /** GTFS: one line with the date, window and modes taken, and what was left out. */
  summary?: string;
  read: string[];
  assumed: string[];
  dropped: string[];
  warnings: string[];
}

export interface ImportResult {
  network: Network;
  report: ImportReport;
}
