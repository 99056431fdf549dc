import { DEFAULT_TRANSFER_SECONDS } from "@aten-transit/core/options";
import { invalid, limitsOf } from "../check-options.js";
import type { LoadOptions } from "../options.js";
import { DAY, parseDate, parseTime, type Span } from "./clock.js";
import { modeFilter } from "./modes.js";

/** The options of an import, checked and with their defaults. */
export interface Settings {
  date?: number;
  window: Span;
  modes: string[];
  takesRouteType(routeType: number): boolean;
  defaultTransferSeconds: number;
  walkRadiusMetres?: number;
  encoding?: string;
  maxRows: number;
}

const DEFAULT_WINDOW = "07:00-19:00";
const MAX_WALK_RADIUS_METRES = 5000;

export function settingsOf(options: LoadOptions): Settings {
  const modes = [options.modes ?? "rail"]
    .flat()
    .flatMap((list) => String(list).toLowerCase().split(","))
    .map((mode) => mode.trim());
  const radius = options.walkRadiusMetres;
  if (radius !== undefined && !(radius >= 0 && radius <= MAX_WALK_RADIUS_METRES)) {
    throw invalid("--walk-radius", `0 to ${MAX_WALK_RADIUS_METRES} metres`, radius);
  }
  const date = options.date === undefined ? undefined : parseDate(String(options.date).trim());
  if (options.date !== undefined && date === undefined) {
    throw invalid("--date", "a date as YYYY-MM-DD", options.date);
  }
  return {
    date,
    window: parseWindow(String(options.window ?? DEFAULT_WINDOW)),
    modes,
    takesRouteType: modeFilter(modes),
    defaultTransferSeconds: options.defaultTransferSeconds ?? DEFAULT_TRANSFER_SECONDS,
    walkRadiusMetres: radius,
    encoding: options.encoding,
    maxRows: limitsOf(options).maxRows,
  };
}

/** A window may run past midnight, written as 22:00-02:00 or as 22:00-26:00. */
function parseWindow(text: string): Span {
  const times = text.split(/[-–]/).map((time) => parseTime(time.trim()));
  const [start, until] = times;
  if (times.length === 2 && start !== undefined && until !== undefined) {
    const end = until < start ? until + DAY : until;
    if (start < end && end - start <= DAY && end <= 2 * DAY) return { start, end };
  }
  throw invalid("--window", `HH:MM-HH:MM, such as ${DEFAULT_WINDOW}, for up to 24 hours`, text);
}
