import { expand, headwayWarning, shortestPath } from "@aten-transit/core";
import { parsePoint, placesIn } from "@aten-transit/core/places";
import type {
  JourneyFlags,
  PlaceFlags,
  ReadFlags,
  ScenarioFlags,
  TimetableFlags,
} from "../flags.js";
import { formatJourney } from "../journey-text.js";
import { openNetwork, openScenario } from "../open-network.js";
import { openPlaces } from "../open-places.js";
import { print, printJson, tell, warn } from "../terminal.js";
import { timetableOptions } from "../timetable-question.js";

type RouteFlags = ReadFlags &
  JourneyFlags &
  ScenarioFlags &
  PlaceFlags &
  TimetableFlags & { json?: boolean };

export async function route(
  source: string,
  from: string,
  to: string,
  flags: RouteFlags,
): Promise<void> {
  const { wait, transferPenalty, minTransfer, maxTime } = flags;
  const timetable = timetableOptions(flags, "route");
  const hasPoint = [from, to].some((end) => parsePoint(end));
  const places = await openPlaces(flags, { hasPoint });
  // What is odd elsewhere in the network is no news to someone who asks for one journey.
  const loaded = await openNetwork(source, flags, {
    networkWarnings: false,
    ...(places && { streets: places.streets }),
  });
  const { changed: network } = await openScenario(loaded, flags);
  const journey = shortestPath(expand(network, { wait, transferPenalty, minTransfer }), from, to, {
    ...places,
    ...timetable,
    maxTime,
    onWarning: flags.quiet ? undefined : warn,
  });
  const usesHeadways = timetable.depart === undefined && timetable.arrive === undefined;
  const rare = usesHeadways && !flags.quiet && headwayWarning(network, journey);
  if (rare) warn(rare);
  if (flags.json) return printJson(journey);
  const limit = maxTime === undefined ? "" : ` within ${maxTime} s`;
  if (journey && places?.streets && !flags.quiet) tell(places.streets.attribution);
  print(
    journey
      ? formatJourney(journey, network, placesIn(places ?? {}))
      : `No journey from ${from} to ${to}${limit}.`,
  );
}
