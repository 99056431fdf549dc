import { engineOf, type Graph } from "./graph.js";
import { NONE } from "./network-index.js";
import { checkMaxTime, rejectUnknownOptions } from "./options.js";
import { endOf, PLACE_OPTIONS, type PlaceOptions } from "./places/ends.js";
import { type JourneyEnd, walksBetween } from "./places/journey-ends.js";
import type { Walks } from "./places/walks.js";
import type { Step } from "./search/router.js";
import { timetableJourney } from "./timetable/journey.js";
import { askTimetable, TIMETABLE_OPTIONS, type TimetableOptions } from "./timetable/question.js";
import { secondsOf, transfersOf, waitOf, walkOf } from "./weights.js";

export interface RideLeg {
  type: "ride";
  line: string;
  lineName?: string;
  direction: string;
  /** Every station called at, the first and last included. */
  stations: string[];
  seconds: number;
  /** The rider is still on the previous leg's train; `seconds` includes the time it stands. */
  stayOnBoard?: true;
  /** From a timetable: the trip's id, and its times in seconds after midnight of the date. */
  trip?: string;
  headsign?: string;
  departure?: number;
  arrival?: number;
  fromPlatform?: { id: string; code?: string };
  toPlatform?: { id: string; code?: string };
}

/** A walk between platforms (`from` equals `to`), between stations, or from or to a place. */
export interface WalkLeg {
  type: "walk";
  from: string;
  to: string;
  seconds: number;
}

export interface WaitLeg {
  type: "wait";
  station: string;
  seconds: number;
}

export type Leg = RideLeg | WalkLeg | WaitLeg;

export interface Journey {
  /** The ids of stations or places. A point's is `lat,lon`. */
  from: string;
  to: string;
  /** The sum of the legs' seconds. */
  seconds: number;
  transfers: number;
  /** From a timetable: when the rider sets off and gets there, in seconds after midnight of the date. */
  departure?: number;
  arrival?: number;
  legs: Leg[];
}

export interface PathOptions extends PlaceOptions, TimetableOptions {
  /** A journey longer than this many seconds counts as none. With a timetable, 24 hours by default. */
  maxTime?: number;
}

/**
 * The fastest journey, and among those the one with the fewest transfers; null if there is none.
 * Stations go by id, name or alias, and places by id. Either end may also be a point.
 */
export function shortestPath(
  graph: Graph,
  from: JourneyEnd,
  to: JourneyEnd,
  options: PathOptions = {},
): Journey | null {
  rejectUnknownOptions("shortestPath", options, [
    "maxTime",
    ...TIMETABLE_OPTIONS,
    ...PLACE_OPTIONS,
  ]);
  const maxTime = checkMaxTime(options.maxTime);
  const engine = engineOf(graph);
  const { network } = graph;
  const question = askTimetable(graph, options, "route");
  const { places, ...names } = walksBetween(network, from, to, options);
  const origin = endOf(network, places?.originPlaces, engine.stations).indexOf(names.from);
  const destination = endOf(network, places?.destinationPlaces, engine.stations).indexOf(names.to);
  if (question) {
    const pair = {
      from: (places?.originPlaces ?? network.stations)[origin].id,
      to: (places?.destinationPlaces ?? network.stations)[destination].id,
      origins: Int32Array.of(origin),
      destinations: Int32Array.of(destination),
      places,
    };
    return timetableJourney(graph, question, pair, options.onWarning);
  }
  const steps = engine.routerFor(places).route(origin, destination);
  const journey = steps && describeJourney(graph, origin, destination, steps, places);
  return journey && journey.seconds <= maxTime ? journey : null;
}

/** The movements between two rides, added up. */
interface Gap {
  seconds: number;
  transfers: number;
  wait: number;
  walk: number;
}

/** Turns a path into legs. It trusts the steps' weights, so a faulty method shows its fault. */
export function describeJourney(
  graph: Graph,
  origin: number,
  destination: number,
  steps: readonly Step[],
  places?: Walks,
): Journey {
  const { stations, sections, lines } = graph.network;
  const { sectionLine } = engineOf(graph).index;
  const from = (places?.originPlaces ?? stations)[origin].id;
  const journey: Journey = {
    from,
    to: (places?.destinationPlaces ?? stations)[destination].id,
    seconds: 0,
    transfers: 0,
    legs: [],
  };
  let here = from;
  let gap: Gap = { seconds: 0, transfers: 0, wait: 0, walk: 0 };
  let ride: RideLeg | undefined;

  const crossGap = (station: string): void => {
    if (gap.walk > 0 || station !== here) {
      journey.legs.push({ type: "walk", from: here, to: station, seconds: gap.walk });
    }
    if (gap.wait > 0) journey.legs.push({ type: "wait", station, seconds: gap.wait });
  };

  for (const step of steps) {
    const seconds = secondsOf(step.weight, graph.transferPenalty);
    journey.seconds += seconds;
    journey.transfers += transfersOf(step.weight);
    if (step.section === NONE) {
      gap.seconds += seconds;
      gap.transfers += transfersOf(step.weight);
      gap.wait += waitOf(step.tieBreak);
      gap.walk += walkOf(step.tieBreak);
      continue;
    }
    const { line, direction, from: start, to: next } = sections[step.section];
    const onBoard = ride !== undefined && gap.transfers === 0;
    if (!onBoard) crossGap(start);
    if (!ride || !onBoard || ride.line !== line || ride.direction !== direction || here !== start) {
      const lineName = lines[sectionLine[step.section]].name;
      const named = lineName === undefined ? { line } : { line, lineName };
      ride = { type: "ride", ...named, direction, stations: [start], seconds: 0 };
      if (onBoard) ride.stayOnBoard = true;
      journey.legs.push(ride);
    }
    ride.stations.push(next);
    ride.seconds += seconds + gap.seconds - gap.wait - gap.walk;
    here = next;
    gap = { seconds: 0, transfers: 0, wait: 0, walk: 0 };
  }
  crossGap(journey.to);
  return journey;
}
