import type { Streets } from "@aten-transit/core";
import { DEFAULT_TRANSFER_SECONDS } from "@aten-transit/core/options";
import { checkWalkOptions } from "@aten-transit/core/places";
import { parseClockSpan } from "@aten-transit/core/text";
import { invalid, limitsOf } from "../check-options.js";
import type { LoadOptions } from "../options.js";
import { DAY, parseDate, type Span } from "./clock.js";
import { modeFilter } from "./modes.js";

/** The options of an import, checked and with their defaults. */
export interface Settings {
  date?: number;
  /** In clock time. The date, window and modes that are not given depend on the feeds. */
  window?: Span;
  modes?: string[];
  /** The clock time that a timetable covers, if one is wanted. */
  span?: Span;
  defaultTransferSeconds: number;
  walkRadiusMetres?: number;
  streets?: Streets;
  encoding?: string;
  maxRows: number;
}

export const DEFAULT_WINDOW: Span = { start: 7 * 3600, end: 19 * 3600 };
const MAX_DAYS = 14;
const MAX_WALK_RADIUS_METRES = 5000;

export function settingsOf(options: LoadOptions): Settings {
  const modes = [options.modes ?? []]
    .flat()
    .flatMap((list) => String(list).toLowerCase().split(","))
    .map((mode) => mode.trim());
  if (options.modes !== undefined) modeFilter(modes);
  const radius = options.walkRadiusMetres;
  if (radius !== undefined && !(radius >= 0 && radius <= MAX_WALK_RADIUS_METRES)) {
    throw invalid("--walk-radius", `0 to ${MAX_WALK_RADIUS_METRES} metres`, radius);
  }
  checkWalkOptions({ streets: options.streets });
  const date = options.date === undefined ? undefined : parseDate(String(options.date).trim());
  if (options.date !== undefined && date === undefined) {
    throw invalid("--date", "a date as YYYY-MM-DD", options.date);
  }
  const { days = options.timetable ? 1 : undefined } = options;
  if (days !== undefined && !(Number.isInteger(days) && days >= 1 && days <= MAX_DAYS)) {
    throw invalid("--days", `a whole number from 1 to ${MAX_DAYS}`, days);
  }
  return {
    date,
    span: days === undefined ? undefined : { start: 0, end: days * DAY + DAY / 2 },
    window: options.window === undefined ? undefined : parseWindow(String(options.window)),
    modes: options.modes === undefined ? undefined : modes,
    defaultTransferSeconds: options.defaultTransferSeconds ?? DEFAULT_TRANSFER_SECONDS,
    walkRadiusMetres: radius,
    streets: options.streets,
    encoding: options.encoding,
    maxRows: limitsOf(options).maxRows,
  };
}

/** A window may run past midnight, written as 22:00-02:00 or as 22:00-26:00. */
function parseWindow(text: string): Span {
  const span = parseClockSpan(text);
  if (span && span.start < span.end && span.end - span.start <= DAY && span.end <= 2 * DAY)
    return span;
  throw invalid(
    "--window",
    "HH:MM-HH:MM, such as 07:00-19:00 or 7am-7pm, for up to 24 hours",
    text,
  );
}
