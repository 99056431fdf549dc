import type { Graph } from "../graph.js";
import type { PlaceWalks, Rows } from "../matrix/rows.js";
import { UNREACHABLE } from "../model.js";
import { toClock } from "./clock.js";
import { endsOf } from "./ends.js";
import { type Kernel, loadKernel } from "./kernel.js";
import { fitsCountScan, scanClocks, scanCounts } from "./kernel-scan.js";
import { programOf } from "./program.js";
import { type Question, rankOf } from "./question.js";
import { scanOneByOne } from "./scalar-scan.js";
import type { Scan } from "./scan.js";
import { mirrorOf, scheduleOf } from "./schedule.js";
import { turnedRound } from "./walk-lists.js";

const LANES = 64;

/**
 * How many times the usual size a block of rows should have. Departures for places are scanned
 * back from the destinations, so each block pays for all of those, however few its rows.
 */
export function blockScale(depart?: string, places?: PlaceWalks): number {
  return depart !== undefined && places?.egress ? 6 : 1;
}

/**
 * Fills the cells from the timetable. There are two scans. The count scan has riders leave in a
 * window, and is the faster. The clock scan has them arrive in one, and takes any window and any
 * targets. On the mirrored schedule each answers the other's question.
 */
export function fillFromTimetable(
  graph: Graph,
  question: Question,
  rows: Rows,
  kernel: Kernel | null = loadKernel(),
): void {
  const { timetable, isArrival, minutes, maxTime, maxTransfers } = question;
  const { lastDeparture, ...wanted } = rows.cells;
  const forwards = scheduleOf(graph, timetable);
  const ends = endsOf(forwards, rows);
  const span = 60 * (minutes - 1);

  const scanOf = (isMirrored: boolean): Scan => {
    const schedule = isMirrored ? mirrorOf(forwards) : forwards;
    const firstMinute = isMirrored ? -question.firstMinute - span : question.firstMinute;
    const from = isArrival === isMirrored ? firstMinute : firstMinute - maxTime;
    return {
      ...{ schedule, minutes, maxTime, maxTransfers, sourcesAreRows: !isMirrored },
      program: programOf(schedule, from, from + span + maxTime, Number.isFinite(maxTransfers)),
      access: isMirrored ? ends.egress : ends.access,
      egress: isMirrored ? ends.access : ends.egress,
      direct: isMirrored ? turnedRound(ends.direct, rows.destinations.length) : ends.direct,
      ranks: Object.keys(wanted).map((measure) => rankOf(measure, minutes)),
      cells: Object.values(wanted) as Uint32Array[],
    };
  };

  // Of the count scan; for the clock scan they change places.
  const [sources, targets] = isArrival
    ? [rows.destinations, rows.origins]
    : [rows.origins, rows.destinations];
  const targetsArePlaces = (isArrival ? rows.places?.access : rows.places?.egress) !== undefined;
  const sweeps = ({ length }: Int32Array): number => Math.ceil(length / LANES);
  const suitsCounts =
    fitsCountScan(minutes, maxTime) && !targetsArePlaces && sweeps(sources) <= 2 * sweeps(targets);
  if (!(kernel && suitsCounts && scanCounts(kernel, scanOf(isArrival), targets))) {
    const scan = scanOf(!isArrival);
    if (!(kernel && scanClocks(kernel, scan))) scanOneByOne(scan);
  }

  const { seconds } = rows.cells;
  for (let cell = 0; lastDeparture && cell < seconds.length; cell++) {
    const time = seconds[cell];
    lastDeparture[cell] =
      time === UNREACHABLE ? time : toClock(timetable, question.firstMinute - time);
  }
}
