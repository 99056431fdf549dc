import { groupByKey } from "../grouping.js";
import type { Rows, WalkLists } from "../matrix/rows.js";
import { LONGEST_TIME } from "./model.js";
import type { Schedule } from "./schedule.js";
import { WalkListsBuilder } from "./walk-lists.js";

/** How journeys start and end. The lists are numbered as the rows and the columns are. */
export interface Ends {
  /** From each row to entries. */
  readonly access: WalkLists;
  /** To each column from exits. */
  readonly egress: WalkLists;
  /** From each row to columns, with no ride. */
  readonly direct: WalkLists;
}

export function endsOf(
  schedule: Schedule,
  { origins, destinations, places }: Pick<Rows, "origins" | "destinations" | "places">,
): Ends {
  const gatesOf = (ends: Int32Array, own: WalkLists, stations: Int32Array, walks?: WalkLists) =>
    walks ? spread(walks, ends, stations) : spread(own, ends, Int32Array.from(stations.keys()));
  return {
    access: gatesOf(origins, schedule.access, schedule.entryStations, places?.access),
    egress: gatesOf(destinations, schedule.egress, schedule.exitStations, places?.egress),
    direct: spread(places?.direct ?? schedule.direct, origins, destinations),
  };
}

/** The lists of `owners`, with each walk led to every place in `ends` that holds its other end. */
function spread(walks: WalkLists, owners: Int32Array, ends: Int32Array): WalkLists {
  const endCount = ends.reduce((count, end) => Math.max(count, end + 1), 0);
  const { first, items } = groupByKey(ends, endCount);
  const builder = new WalkListsBuilder();
  for (const [row, owner] of owners.entries()) {
    for (let walk = walks.first[owner]; walk < walks.first[owner + 1]; walk++) {
      const end = walks.other[walk];
      if (end >= endCount || walks.seconds[walk] > LONGEST_TIME) continue;
      for (let at = first[end]; at < first[end + 1]; at++) {
        builder.add(row, items[at], walks.seconds[walk]);
      }
    }
  }
  return builder.build(owners.length, ends.length);
}
