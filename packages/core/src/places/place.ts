import { AtenError, quote } from "../errors.js";

/** Degrees of WGS 84, as GPS and GeoJSON have them. */
export interface Point {
  lat: number;
  lon: number;
}

/** A zone, a home or a school: somewhere that journeys start or end, on foot. */
export interface Place {
  id: string;
  /** Not needed with an access table. */
  lat?: number;
  lon?: number;
  /** Its other columns, such as the jobs that it has. */
  properties?: Readonly<Record<string, unknown>>;
  /** The GeoJSON geometry that it was read from. */
  geometry?: object;
  /** Where it was read, for messages: `zones.csv, row 7`. */
  source?: string;
}

/** A row of an access table: the walk between a place and a station, the same both ways. */
export interface AccessWalk {
  place: string;
  /** Its id, name or alias. */
  station: string;
  seconds: number;
  /** Where it was read, for messages. */
  source?: string;
}

/** Calls `found` once for each target in reach of a point, with the length of the walk to it. */
export type WalkSearch = (from: Point, found: (target: number, metres: number) => void) => void;

/** The ways that may be walked, as the loader's `loadStreets` gives them. */
export interface Streets {
  /** The credit to show with anything that is computed from them. */
  readonly attribution: string;
  /** False for a point that the map does not reach. */
  covers(point: Point): boolean;
  /** A search for these targets. Those that are undefined are never found. */
  searchFor(targets: readonly (Point | undefined)[], maxMetres: number): WalkSearch;
}

export function pointOf({ lat, lon }: Partial<Point>): Point | undefined {
  return lat === undefined || lon === undefined ? undefined : { lat, lon };
}

/** How a message about a place begins. */
export function labelOf({ id, source }: Place): string {
  return source === undefined ? `Place ${quote(id)}` : `${source} (${quote(id)})`;
}

const DEGREES = String.raw`([-+]?\d{1,3}(?:\.\d+)?)`;
const TYPED_POINT = new RegExp(`^\\(?${DEGREES} ?, *${DEGREES}\\)?$`);

/** The point in `40.758,-73.986`, latitude first; undefined for any other text. */
export function parsePoint(text: string): Point | undefined {
  const match = TYPED_POINT.exec(text.normalize("NFKC").replaceAll("−", "-").trim());
  return match ? { lat: Number(match[1]), lon: Number(match[2]) } : undefined;
}

const EXAMPLES = 5;

/** The first few ids, for a sentence. */
export function someIds(places: readonly Place[]): string {
  const shown = places.slice(0, EXAMPLES).map(({ id }) => quote(id));
  return shown.join(", ") + (places.length > EXAMPLES ? ", …" : "");
}

export function invalidOption(message: string): AtenError {
  return new AtenError("invalid_option", message);
}

export const OSM_ATTRIBUTION = "Streets © OpenStreetMap contributors (ODbL)";

/** Whom a map of results has to credit. A network may already credit the streets of its own walks. */
export function creditFor(
  { attribution }: { attribution?: string },
  streets?: Streets,
): string | undefined {
  if (!streets || attribution?.includes(streets.attribution)) return attribution;
  return attribution ? `${attribution}; ${streets.attribution}` : streets.attribution;
}
