import { AtenError } from "../errors.js";
import type { MatrixOptions } from "../matrix/matrix.js";
import type { Network } from "../model.js";
import { StationFinder } from "../station-names.js";
import { refusePlaces } from "./check-places.js";
import { labelOf, type Place } from "./place.js";
import { placesIn, type WalkOptions, type Walks } from "./walk-options.js";

type Question = Omit<MatrixOptions, "measures">;

const FAULTS_SOUGHT = 20;

/**
 * A table with no coordinates and no access table can only be about stations, and is how they get
 * opportunities. Gives the question with such tables turned into lists of stations, and the
 * destinations' rows by station id.
 */
export function asStationTables(
  network: Network,
  options: Question,
): { question: Question; stationRows?: Map<string, Place> } {
  const { places, originPlaces = places, destinationPlaces = places } = options;
  const [from, to] = [originPlaces, destinationPlaces].map((table) =>
    table && isOfStations(table, options) ? rowsByStation(network, table) : undefined,
  );
  if (!from && !to) return { question: options };
  const question: Question = {
    ...options,
    places: undefined,
    originPlaces: from ? undefined : originPlaces,
    destinationPlaces: to ? undefined : destinationPlaces,
    origins: options.origins ?? (from && [...from.keys()]),
    destinations: options.destinations ?? (to && [...to.keys()]),
  };
  return { question, stationRows: to };
}

/** The places at each end of a question about accessibility; undefined where that end has stations. */
export function endsIn(options: WalkOptions): Pick<Walks, "originPlaces" | "destinationPlaces"> {
  const given = placesIn(options);
  const [originPlaces, destinationPlaces] = [given.originPlaces, given.destinationPlaces].map(
    (table) => (table && isOfStations(table, options) ? undefined : table),
  );
  return { originPlaces, destinationPlaces };
}

function isOfStations(table: readonly Place[], { access }: WalkOptions): boolean {
  const hasNoPosition = (row: Place): boolean =>
    row && row.lat === undefined && row.lon === undefined;
  return !access && Array.isArray(table) && table.length > 0 && table.every(hasNoPosition);
}

function rowsByStation(
  { stations, leftOut }: Network,
  table: readonly Place[],
): Map<string, Place> {
  const finder = new StationFinder(stations, leftOut);
  const rows = new Map<string, Place>();
  const faults: string[] = [];
  for (const row of table) {
    try {
      const { id } = stations[finder.indexOf(row.id)];
      const earlier = rows.get(id);
      if (earlier) faults.push(`${labelOf(row)}: the same station as ${labelOf(earlier)}`);
      rows.set(id, row);
    } catch (error) {
      if (!(error instanceof AtenError)) throw error;
      if (faults.push(`${labelOf(row)}: ${error.message}`) >= FAULTS_SOUGHT) break;
    }
  }
  const subject = "Places without coordinates or an access table must be stations. These have";
  refusePlaces(faults.length >= FAULTS_SOUGHT ? `${subject} at least` : subject, faults);
  return rows;
}
