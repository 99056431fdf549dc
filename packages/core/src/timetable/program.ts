import { groupByKey } from "../grouping.js";
import { NO_GATE } from "./gates.js";
import { type Hops, hopsBetween } from "./hops.js";
import { IntList } from "./int-list.js";
import type { Schedule } from "./schedule.js";
import { forEachUsefulChange } from "./useful-changes.js";

/**
 * Some hours of a schedule, as a list of steps of the form `a = max(b, c)`.
 *
 * A label says how late a rider can leave the origin and still be here; the higher, the better.
 * Each entry has a label for those waiting at it, and each hop has one for those on board. All
 * comparing of times is done here, once, so a scan runs the same steps for every origin.
 *
 * Labels are numbered: the entries, one that stays empty, one for each vehicle that another leads
 * into, the hops in order of departure, and with a cap on transfers the hops of the round before.
 */
export interface Program {
  readonly hops: Hops;
  readonly isCapped: boolean;
  /** The label of the first hop to leave, and that of each hop. */
  readonly firstHopLabel: number;
  readonly labelOf: Int32Array;
  /** A moment is a second in which something leaves. */
  readonly momentTimes: Int32Array;
  /** Moment `m` has the rides `firstRide[m]` to `firstRide[m + 1] - 1`. */
  readonly firstRide: Int32Array;
  /** For each hop in order of departure, two labels: those who stay on, and those who board. */
  readonly rides: Int32Array;
  /**
   * List `2m` has the changes due before moment `m`. List `2m + 1` has those that take no time and
   * lead from it back into it; the moment is run again as long as they raise a label.
   */
  readonly firstChange: Int32Array;
  /** For each change, two labels: the one to raise, and the hop's that raises it. */
  readonly changes: Int32Array;
}

const latest = new WeakMap<Schedule, { key: string; program: Program }>();

/** The last one is kept, as a matrix asks for the same with each of its blocks. */
export function programOf(
  schedule: Schedule,
  from: number,
  until: number,
  isCapped: boolean,
): Program {
  const key = `${from} ${until} ${isCapped}`;
  const known = latest.get(schedule);
  if (known?.key === key) return known.program;
  const program = writeProgram(schedule, hopsBetween(schedule, from, until), isCapped);
  latest.set(schedule, { key, program });
  return program;
}

function writeProgram(schedule: Schedule, hops: Hops, isCapped: boolean): Program {
  const { byDeparture, departure, entry, firstHop } = hops;
  const count = byDeparture.length;
  const empty = schedule.entryStations.length;
  const stayingLabels = new Map<number, number>();
  for (const [, to] of hops.continuations) {
    if (!stayingLabels.has(to)) stayingLabels.set(to, empty + 1 + stayingLabels.size);
  }
  const firstHopLabel = empty + 1 + stayingLabels.size;

  const labelOf = new Int32Array(count);
  const momentOf = new Int32Array(count);
  const momentTimes: number[] = [];
  const firstRide: number[] = [];
  for (let ride = 0, time = -1; ride < count; ride++) {
    const hop = byDeparture[ride];
    if (departure[hop] !== time) {
      time = departure[hop];
      momentTimes.push(time);
      firstRide.push(ride);
    }
    labelOf[hop] = firstHopLabel + ride;
    momentOf[hop] = momentTimes.length - 1;
  }
  firstRide.push(count);

  const rides = new Int32Array(2 * count);
  for (let vehicle = 0; vehicle < hops.vehicles.length; vehicle++) {
    let staying = stayingLabels.get(firstHop[vehicle]) ?? empty;
    for (let hop = firstHop[vehicle]; hop < firstHop[vehicle + 1]; hop++) {
      const ride = labelOf[hop] - firstHopLabel;
      rides[2 * ride] = staying;
      rides[2 * ride + 1] = entry[hop] === NO_GATE ? empty : entry[hop];
      staying = labelOf[hop];
    }
  }

  const lists = new IntList();
  const pairs = new IntList();
  const addChange = (from: number, to: number, raised: number, source: number): void => {
    lists.push(2 * momentOf[to] + Number(momentOf[from] === momentOf[to]));
    pairs.push(raised);
    pairs.push(source);
  };
  const roundBefore = isCapped ? count : 0;
  forEachUsefulChange(schedule, hops, (from, to) => {
    addChange(from, to, entry[to], labelOf[from] + roundBefore);
  });
  for (const [from, to] of hops.continuations) {
    addChange(from, to, stayingLabels.get(to) as number, labelOf[from]);
  }
  const { first: firstChange, items } = groupByKey(lists.items, 2 * momentTimes.length);
  const labels = pairs.items;
  const changes = new Int32Array(labels.length);
  for (let at = 0; at < items.length; at++) {
    changes[2 * at] = labels[2 * items[at]];
    changes[2 * at + 1] = labels[2 * items[at] + 1];
  }

  return {
    ...{ hops, isCapped, firstHopLabel, labelOf, rides, firstChange, changes },
    momentTimes: Int32Array.from(momentTimes),
    firstRide: Int32Array.from(firstRide),
  };
}
