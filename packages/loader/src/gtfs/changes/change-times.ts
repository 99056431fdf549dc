import { groupBy } from "../../collections.js";
import { metresBetween } from "../geo.js";
import type { Route } from "../read/routes.js";
import type { Stop } from "../read/stops.js";
import { MINIMUM_TIME, NOT_POSSIBLE, TIMED } from "../read/transfers.js";
import type { Trip } from "../read/trips.js";
import type { Link } from "./links.js";
import type { Listing } from "./listings.js";
import type { PathwayTimes } from "./pathways.js";
import { METRES_PER_SECOND, walkSeconds } from "./walking.js";

/** One end of a change. It has no route where a journey starts or ends on foot. */
export interface End {
  stop: Stop;
  route?: Route;
  /** Rows that name a trip apply only where this is given. */
  trip?: Trip;
}

export const FORBIDDEN = Number.POSITIVE_INFINITY;

/** Platforms this near may be two sides of one, so a change between them can take no time. */
const SAME_PLACE_METRES = 25;

/** Seconds, `FORBIDDEN`, or undefined where nothing leads from one end to the other. */
export type ChangeTime = (from: End, to: End) => number | undefined;

/** Times the changes along one link: by transfers.txt, else by pathways, else by distance. */
export function changeTimes(link: Link, pathways: PathwayTimes, byDefault: number): ChangeTime {
  const isInside = link.from === link.to;
  const listed = new Map(
    [...groupBy([...link.listings, ...link.tripListings], ({ fromStop }) => fromStop)].map(
      ([fromStop, listings]) => [fromStop, groupBy(listings, ({ toStop }) => toStop)],
    ),
  );
  const onFoot = (from: Stop, to: Stop): number => {
    const metres = from === to ? 0 : metresBetween(from.point, to.point);
    return Number.isFinite(metres) ? walkSeconds(metres) : byDefault;
  };
  const estimate = (from: Stop, to: Stop): number =>
    isInside && !link.from.isGuessed ? byDefault : Math.max(byDefault, onFoot(from, to));

  /** Undefined for a row that allows the change and does not say how long it takes. */
  const secondsOf = ({ type, seconds, fromStop, toStop }: Listing): number | undefined => {
    if (type === NOT_POSSIBLE) return FORBIDDEN;
    if (seconds !== undefined && seconds > 0) return seconds;
    const byPathway = pathways.get(fromStop)?.get(toStop);
    // A held connection needs no margin, only the walk.
    if (type === TIMED) return byPathway ?? onFoot(fromStop, toStop);
    if (type !== MINIMUM_TIME || seconds === undefined) return undefined;
    const metres = metresBetween(fromStop.point, toStop.point);
    const isSamePlace = Number.isFinite(metres) ? metres <= SAME_PLACE_METRES : isInside;
    return isSamePlace ? 0 : (byPathway ?? onFoot(fromStop, toStop));
  };

  const described = (from: End, to: End): number | undefined => {
    let best: { rank: number; seconds: number } | undefined;
    let allowed = -1;
    let forbidden = -1;
    for (const listing of listed.get(from.stop)?.get(to.stop) ?? []) {
      if (!applies(listing, from, to)) continue;
      const { rank } = listing;
      const seconds = secondsOf(listing);
      if (seconds === FORBIDDEN) {
        forbidden = Math.max(forbidden, rank);
        continue;
      }
      allowed = Math.max(allowed, rank);
      if (seconds === undefined) continue;
      if (!best || (rank - best.rank || seconds - best.seconds) > 0) best = { rank, seconds };
    }
    if (forbidden >= 0 && forbidden >= allowed) return FORBIDDEN;
    const seconds = best?.seconds ?? pathways.get(from.stop)?.get(to.stop);
    return seconds ?? (allowed >= 0 ? estimate(from.stop, to.stop) : undefined);
  };

  // Where a walk between two stations is given for some platforms, the rest reach it by a change.
  let byOtherPlatforms = FORBIDDEN;
  const isDescribed = !isInside && (link.listings.length > 0 || link.hasPathway);
  for (const from of isDescribed ? link.from.platforms : []) {
    for (const to of link.to.platforms) {
      const seconds = described({ stop: from }, { stop: to }) ?? FORBIDDEN;
      byOtherPlatforms = Math.min(byOtherPlatforms, seconds + byDefault);
    }
  }

  return (from, to) => {
    const seconds = described(from, to);
    if (seconds !== undefined) return seconds;
    if (isInside) return estimate(from.stop, to.stop);
    if (byOtherPlatforms !== FORBIDDEN) return byOtherPlatforms;
    if (link.metres === undefined) return undefined;
    return Math.max(byDefault, link.secondsBack ?? 0, link.metres / METRES_PER_SECOND);
  };
}

export function applies(
  { fromRoute, toRoute, fromTrip, toTrip }: Listing,
  from: End,
  to: End,
): boolean {
  return (
    (!fromRoute || fromRoute === from.route) &&
    (!toRoute || toRoute === to.route) &&
    (!fromTrip || fromTrip === from.trip) &&
    (!toTrip || toTrip === to.trip)
  );
}
