import { groupBy } from "../../collections.js";
import type { Hop } from "../hops.js";

/**
 * The station from which each hop runs `up`. Rows A-B and C-B are one stretch of track, so where a
 * line does not fork, the first row written sets the sense for its neighbours. Taking each row as
 * written would make riders change trains at B.
 */
export function orient(hops: Hop[]): Map<Hop, string> {
  const ends = hops.flatMap((hop) => [hop.value.from, hop.value.to].map((at) => ({ at, hop })));
  const endsAt = groupBy(ends, ({ at }) => at);
  const upFrom = new Map<Hop, string>();
  const follow = (start: string, isUp: boolean): void => {
    for (let at = start; endsAt.get(at)?.length === 2; ) {
      const hop = endsAt.get(at)?.find((end) => !upFrom.has(end.hop))?.hop;
      if (!hop) return;
      const beyond = hop.value.from === at ? hop.value.to : hop.value.from;
      upFrom.set(hop, isUp ? at : beyond);
      at = beyond;
    }
  };
  for (const hop of hops) {
    if (upFrom.has(hop)) continue;
    upFrom.set(hop, hop.value.from);
    follow(hop.value.to, true);
    follow(hop.value.from, false);
  }
  return upFrom;
}
