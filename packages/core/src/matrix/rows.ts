import { AtenError } from "../errors.js";
import type { Engine } from "../graph.js";
import { MAX_SECONDS, type MatrixMeasure, UNREACHABLE } from "../model.js";
import { secondsOf, transfersOf, WAIT_SECOND, waitOf, walkOf } from "../weights.js";

/** Row-major cells for each measure wanted. */
export type Cells = { seconds: Uint32Array } & { [Part in MatrixMeasure]?: Uint32Array };

/** List `i` has the walks `first[i]` to `first[i + 1] - 1`, each with its other end. */
export interface WalkLists {
  readonly first: Int32Array;
  readonly other: Int32Array;
  readonly seconds: Uint32Array;
}

/**
 * The walks of journeys that start or end at places, and not at stations. A walk to or from a place
 * is never next to another walk, so a rider boards where `access` leads and alights where `egress` starts.
 */
export interface PlaceWalks {
  /** For each origin place, its stations. With it, `origins` holds places. */
  readonly access?: WalkLists;
  /** For each destination place, its stations. With it, `destinations` holds places. */
  readonly egress?: WalkLists;
  /** For each origin, the destinations that one walk reaches, numbered as the values in `destinations` are. */
  readonly direct: WalkLists;
}

/** A piece of work with its ends as indices. `cells` has a cell for each pair, to be filled. */
export interface Rows {
  readonly places?: PlaceWalks;
  readonly origins: Int32Array;
  readonly destinations: Int32Array;
  readonly maxTime: number;
  readonly cells: Cells;
}

/** One search on ATEN for each origin: for where the kernel cannot run, and to check it against. */
export function fillByDijkstra(
  engine: Engine,
  { origins, destinations, maxTime, cells, places }: Rows,
): void {
  const { graph } = engine;
  const router = engine.routerFor(places);
  const { seconds, ride, wait, walk, transfers } = cells;
  const longest = ride || wait || walk ? WAIT_SECOND - 1 : MAX_SECONDS;
  for (const part of Object.values(cells)) part?.fill(UNREACHABLE);
  for (let row = 0; row < origins.length; row++) {
    router.explore(origins[row]);
    for (let column = 0; column < destinations.length; column++) {
      const { weight, tieBreak } = router.finishAt(destinations[column]);
      if (weight === Number.POSITIVE_INFINITY) continue;
      const total = secondsOf(weight, graph.transferPenalty);
      if (total > maxTime) continue;
      if (total > longest) {
        const nameOf = (end: number, walks?: WalkLists): string =>
          walks ? `place ${end + 1}` : graph.network.stations[end].id;
        const from = nameOf(origins[row], places?.access);
        const to = nameOf(destinations[column], places?.egress);
        const message = `${from} to ${to} takes ${total} s; this matrix can hold ${longest} s.`;
        throw new AtenError("limit_exceeded", message);
      }
      const cell = row * destinations.length + column;
      seconds[cell] = total;
      if (ride) ride[cell] = total - waitOf(tieBreak) - walkOf(tieBreak);
      if (wait) wait[cell] = waitOf(tieBreak);
      if (walk) walk[cell] = walkOf(tieBreak);
      if (transfers) transfers[cell] = transfersOf(weight);
    }
  }
}
