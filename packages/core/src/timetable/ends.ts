import { groupByKey } from "../grouping.js";
import type { Rows, WalkLists } from "../matrix/rows.js";
import { LONGEST_TIME } from "./model.js";
import type { Schedule } from "./schedule.js";

/** How journeys start and end. The lists are numbered as the rows and the columns are. */
export interface Ends {
  /** From each row to entries. */
  readonly access: WalkLists;
  /** To each column from exits. */
  readonly egress: WalkLists;
  /** From each row to columns, with no ride. */
  readonly direct: WalkLists;
}

/** The blocks of one matrix all have the same destinations. */
const lastEgress = new WeakMap<
  Schedule,
  { walks?: WalkLists; destinations: Int32Array; egress: WalkLists }
>();

const areEqual = (a: Int32Array, b: Int32Array): boolean =>
  a.length === b.length && a.every((value, at) => value === b[at]);

export function endsOf(
  schedule: Schedule,
  { origins, destinations, places }: Pick<Rows, "origins" | "destinations" | "places">,
): Ends {
  const gatesOf = (ends: Int32Array, own: WalkLists, stations: Int32Array, walks?: WalkLists) =>
    walks ? spread(walks, ends, stations) : spread(own, ends, Int32Array.from(stations.keys()));
  let known = lastEgress.get(schedule);
  if (!known || known.walks !== places?.egress || !areEqual(known.destinations, destinations)) {
    const egress = gatesOf(destinations, schedule.egress, schedule.exitStations, places?.egress);
    known = { walks: places?.egress, destinations, egress };
    lastEgress.set(schedule, known);
  }
  return {
    access: gatesOf(origins, schedule.access, schedule.entryStations, places?.access),
    egress: known.egress,
    direct: spread(places?.direct ?? schedule.direct, origins, destinations),
  };
}

/** The lists of `owners`, with each walk led to every place in `ends` that holds its other end. */
function spread(walks: WalkLists, owners: Int32Array, ends: Int32Array): WalkLists {
  const endCount = ends.reduce((count, end) => Math.max(count, end + 1), 0);
  const { first, items } = groupByKey(ends, endCount);
  const visitWalks = (owner: number, visit: (walk: number, end: number) => void): void => {
    for (let walk = walks.first[owner]; walk < walks.first[owner + 1]; walk++) {
      const end = walks.other[walk];
      if (end < endCount && walks.seconds[walk] <= LONGEST_TIME) visit(walk, end);
    }
  };
  // Counted first, since places have millions of walks and growing a list would be the main cost.
  const starts = new Int32Array(owners.length + 1);
  let count = 0;
  const countWalk = (_walk: number, end: number): void => {
    count += first[end + 1] - first[end];
  };
  owners.forEach((owner, row) => {
    visitWalks(owner, countWalk);
    starts[row + 1] = count;
  });
  const lists = { first: starts, other: new Int32Array(count), seconds: new Uint32Array(count) };
  let slot = 0;
  const copyWalk = (walk: number, end: number): void => {
    for (let at = first[end]; at < first[end + 1]; at++) {
      lists.other[slot] = items[at];
      lists.seconds[slot++] = walks.seconds[walk];
    }
  };
  for (const owner of owners) visitWalks(owner, copyWalk);
  return lists;
}
