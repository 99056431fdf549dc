import { AtenError, type Problem, plural, quote } from "../errors.js";
import type { Station } from "../model.js";
import { invalidOption, labelOf, type Place, type Point, pointOf } from "./place.js";

/** A place this many degrees beyond every station is not in the network's region. */
const REGION_MARGIN = 0.5;

/** Throws for ids that are missing or repeated and, unless `stations` is left out, for wrong coordinates. */
export function checkPlaces(
  option: string,
  places: readonly Place[],
  stations?: readonly Station[],
): void {
  if (!Array.isArray(places)) {
    throw invalidOption(`${option} must be a list of places, not ${quote(places)}.`);
  }
  const isInRegion = stations && regionOf(stations);
  const seen = new Map<string, Place>();
  const faults: string[] = [];
  for (const [index, place] of places.entries()) {
    if (typeof place?.id !== "string" || place.id === "") {
      faults.push(`${option}[${index}] needs an id that is text, not ${quote(place?.id)}`);
      continue;
    }
    const earlier = seen.get(place.id);
    if (earlier) {
      faults.push(`${labelOf(place)}: the id is also that of ${earlier.source ?? "another place"}`);
    } else seen.set(place.id, place);
    const fault = isInRegion && (coordinateFault(place) ?? swapFault(place as Point, isInRegion));
    if (fault) faults.push(`${labelOf(place)}: ${fault}`);
  }
  refusePlaces("The places have", faults);
}

export function refusePlaces(subject: string, faults: readonly string[]): void {
  if (faults.length === 0) return;
  const problems = faults.map((message): Problem => ({ path: [], message }));
  throw new AtenError(
    "invalid_option",
    `${subject} ${plural(faults.length, "problem")}:`,
    problems,
  );
}

/** What is wrong with coordinates anywhere on Earth, if anything. */
export function coordinateFault({ lat, lon }: Partial<Point>): string | undefined {
  if (lat === undefined || lon === undefined) {
    return "it needs a latitude and a longitude, unless an access table (--access) gives its walks";
  }
  const pair = `latitude ${quote(lat)} and longitude ${quote(lon)}`;
  if (!Number.isFinite(lat) || !Number.isFinite(lon)) return `${pair} must be numbers`;
  if (Math.abs(lat) <= 90 && Math.abs(lon) <= 180) return undefined;
  if (Math.abs(lat) <= 180 && Math.abs(lon) <= 90) return `${pair} look swapped`;
  if (Math.max(Math.abs(lat), Math.abs(lon)) <= 360) return `${pair} must be within ±90 and ±180`;
  return `${pair} look like projected coordinates; save them as degrees (WGS 84, EPSG:4326)`;
}

function swapFault({ lat, lon }: Point, isInRegion: (point: Point) => boolean): string | undefined {
  if (isInRegion({ lat, lon }) || !isInRegion({ lat: lon, lon: lat })) return undefined;
  return `latitude ${lat} and longitude ${lon} look swapped: the stations are near latitude ${lon} and longitude ${lat}`;
}

function regionOf(stations: readonly Station[]): (point: Point) => boolean {
  const points = stations.flatMap((station) => pointOf(station) ?? []);
  if (points.length === 0) {
    throw invalidOption(
      "No station of this network has coordinates, so walks to them must come from an access table (--access).",
    );
  }
  // Squares of the map, so that one station at 0,0 does not stretch the region over half the world.
  const squareOf = (lat: number, lon: number): number =>
    1000 * Math.round(lat / REGION_MARGIN) + Math.round(lon / REGION_MARGIN);
  const squares = new Set(points.map(({ lat, lon }) => squareOf(lat, lon)));
  const steps = [0, -REGION_MARGIN, REGION_MARGIN];
  return ({ lat, lon }) =>
    steps.some((up) => steps.some((right) => squares.has(squareOf(lat + up, lon + right))));
}
