import type { Journey } from "../journey.js";
import type { Network } from "../model.js";

/** Riders plan for trains this rare, and timetables make them meet, so half a headway is no guide. */
const RARE_HEADWAY_SECONDS = 1500;

/** Metros have a few such stations at most, on their outer branches. */
const LEAST_SHARE_OF_STATIONS = 0.2;

/**
 * A warning, if a network from GTFS has service so rare that its headways mislead. Given a journey
 * with waits, it judges those alone.
 */
export function headwayWarning(network: Network, journey?: Journey | null): string | undefined {
  if (!network.lines.some(({ routes }) => routes)) return undefined;
  const source = network.timetable ? "" : ", on a feed or a network saved with --timetable,";
  const advice = `may be far from the timetable's. --depart${source} gives exact times.`;
  const waits = journey?.legs.flatMap((leg) => (leg.type === "wait" ? leg.seconds : [])) ?? [];
  if (journey?.legs.every(({ type }) => type === "walk")) return undefined;
  if (waits.length > 0) {
    const headway = 2 * Math.max(...waits);
    if (headway < RARE_HEADWAY_SECONDS) return undefined;
    const rare = `This journey takes a service that comes every ${Math.round(headway / 60)} minutes`;
    return `${rare}, so its time ${advice}`;
  }

  const shortest = new Map<string, number>();
  for (const { from, headway = 0, noBoarding } of network.sections) {
    if (!noBoarding) shortest.set(from, Math.min(headway, shortest.get(from) ?? headway));
  }
  const rare = [...shortest.values()].filter((headway) => headway >= RARE_HEADWAY_SECONDS);
  const share = rare.length / shortest.size;
  if (!(share >= LEAST_SHARE_OF_STATIONS)) return undefined;
  const where = `At ${Math.round(100 * share)}% of the stations the service is ${RARE_HEADWAY_SECONDS / 60} minutes apart or more`;
  return `${where}, so times from headways ${advice}`;
}
