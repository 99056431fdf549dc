import { formatCount, plural } from "../errors.js";
import type { Station } from "../model.js";
import { type Point, pointOf, type Streets, someIds } from "./place.js";
import { DEFAULT_MAX_WALK, type WalkOptions, type Walks } from "./walk-options.js";

const OFF_THE_MAP = "outside the street extract, or far from any of its ways";

/** Which places are off the map, and which can reach no station. */
export function* placeWarnings(
  { originPlaces, destinationPlaces, access, egress }: Walks,
  { streets, access: table, maxWalk = DEFAULT_MAX_WALK }: WalkOptions,
): Generator<string> {
  const ends =
    originPlaces === destinationPlaces
      ? ([["place", originPlaces, access]] as const)
      : ([
          ["origin", originPlaces, access],
          ["destination", destinationPlaces, egress],
        ] as const);
  for (const [noun, places, lists] of ends) {
    if (!places || !lists) continue;
    const outside = streets ? places.filter((place) => !streets.covers(place as Point)) : [];
    if (outside.length > 0) yield sentence(outside, places, noun, OFF_THE_MAP);
    const stranded = places.filter((_, at) => lists.first[at] === lists.first[at + 1]);
    if (stranded.length === 0) continue;
    const limit = maxWalk % 60 === 0 ? `${maxWalk / 60} min` : `${maxWalk} s`;
    const why = table ? "by the access table" : `with a --max-walk of ${limit}`;
    yield sentence(stranded, places, noun, `out of reach of every station ${why}`);
  }
}

/** Which stations cannot be walked to as they should. */
export function* stationWarnings(
  stations: readonly Station[],
  streets?: Streets,
): Generator<string> {
  const unplaced = stations.filter((station) => !pointOf(station));
  if (unplaced.length > 0) {
    yield sentence(unplaced, stations, "station", "without coordinates, and cannot be walked to");
  }
  const outside = stations.filter((station) => {
    const point = pointOf(station);
    return point && streets?.covers(point) === false;
  });
  if (outside.length > 0) yield sentence(outside, stations, "station", OFF_THE_MAP);
}

function sentence(
  some: { id: string }[],
  all: readonly unknown[],
  noun: string,
  state: string,
): string {
  const subject =
    all.length === 1 ? `The ${noun}` : `${formatCount(some.length)} of ${plural(all.length, noun)}`;
  return `${subject} ${some.length === 1 ? "is" : "are"} ${state}: ${someIds(some)}.`;
}
