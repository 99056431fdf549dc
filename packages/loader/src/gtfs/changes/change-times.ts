import { groupBy } from "../../collections.js";
import { metresBetween } from "../geo.js";
import type { Route } from "../read/routes.js";
import type { Stop } from "../read/stops.js";
import { NOT_POSSIBLE, TIMED } from "../read/transfers.js";
import type { Link, Listing } from "./links.js";
import type { PathwayTimes } from "./pathways.js";
import { walkSeconds } from "./walking.js";

/** One end of a change. It has no route where a journey starts or ends on foot. */
export interface End {
  stop: Stop;
  route?: Route;
}

export const FORBIDDEN = Number.POSITIVE_INFINITY;

/** Seconds, `FORBIDDEN`, or undefined where nothing leads from one end to the other. */
export type ChangeTime = (from: End, to: End) => number | undefined;

/** Times the changes along one link: by transfers.txt, else by pathways, else by distance. */
export function changeTimes(link: Link, pathways: PathwayTimes, byDefault: number): ChangeTime {
  const isInside = link.from === link.to;
  const listed = new Map(
    [...groupBy(link.listings, ({ fromStop }) => fromStop)].map(([fromStop, listings]) => [
      fromStop,
      groupBy(listings, ({ toStop }) => toStop),
    ]),
  );
  const onFoot = (from: Stop, to: Stop): number => {
    const metres = from === to ? 0 : metresBetween(from.point, to.point);
    return Number.isFinite(metres) ? walkSeconds(metres) : byDefault;
  };
  const estimate = (from: Stop, to: Stop): number =>
    isInside && !link.from.isGuessed ? byDefault : Math.max(byDefault, onFoot(from, to));
  const secondsOf = ({ type, seconds, fromStop, toStop }: Listing): number => {
    if (type === NOT_POSSIBLE) return FORBIDDEN;
    // A held connection needs no margin, only the walk.
    const unlisted = type === TIMED ? onFoot : estimate;
    return seconds ?? pathways.get(fromStop)?.get(toStop) ?? unlisted(fromStop, toStop);
  };

  const described = (from: End, to: End): number | undefined => {
    let best: Listing | undefined;
    for (const listing of listed.get(from.stop)?.get(to.stop) ?? []) {
      if (listing.fromRoute && listing.fromRoute !== from.route) continue;
      if (listing.toRoute && listing.toRoute !== to.route) continue;
      if (!best || (listing.rank - best.rank || secondsOf(listing) - secondsOf(best)) > 0) {
        best = listing;
      }
    }
    return best ? secondsOf(best) : pathways.get(from.stop)?.get(to.stop);
  };

  // Where a walk between two stations is given for some platforms, the rest reach it by a change.
  let byOtherPlatforms = FORBIDDEN;
  for (const from of isInside ? [] : link.from.platforms) {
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
    return link.metres === undefined ? undefined : Math.max(byDefault, walkSeconds(link.metres));
  };
}
