import { UNREACHABLE } from "../model.js";
import { arrivalsAtExits } from "./arrivals.js";
import { firstAtOrAfter } from "./hops.js";
import type { Program } from "./program.js";
import { listCount, MEAN, type Scan } from "./scan.js";

const NO_WALK = 2 ** 30;

/**
 * The clock scan of assembly/timetable/, one source at a time, for where WebAssembly cannot run.
 * The program starts `maxTime` before the first minute by which riders are to arrive.
 */
export function scanOneByOne(scan: Scan): void {
  const { program, access, egress, direct, minutes, maxTime, ranks, cells } = scan;
  const arrivals = arrivalsAtExits(scan.schedule, program);
  const [sourceCount, targetCount] = [listCount(access), listCount(egress)];
  const hopCount = program.labelOf.length;
  const labels = new Int32Array(program.firstHopLabel + hopCount * (program.isCapped ? 2 : 1));
  const walksIn = new Int32Array(program.firstHopLabel);
  const walksThere = new Int32Array(targetCount);
  const soFar = new Int32Array(arrivals.items.length);
  const times = new Int32Array(minutes);

  for (let source = 0; source < sourceCount; source++) {
    for (const [walks, lists] of [
      [walksIn, access],
      [walksThere, direct],
    ] as const) {
      walks.fill(NO_WALK);
      for (let at = lists.first[source]; at < lists.first[source + 1]; at++) {
        walks[lists.other[at]] = lists.seconds[at];
      }
    }
    runRounds(scan, labels, walksIn);
    for (let exit = 0; exit < arrivals.first.length - 1; exit++) {
      for (let at = arrivals.first[exit], best = 0; at < arrivals.first[exit + 1]; at++) {
        best = Math.max(best, labels[arrivals.items[at]]);
        soFar[at] = best;
      }
    }

    for (let target = 0; target < targetCount; target++) {
      times.fill(walksThere[target]);
      for (let walk = egress.first[target]; walk < egress.first[target + 1]; walk++) {
        const first = arrivals.first[egress.other[walk]];
        const end = arrivals.first[egress.other[walk] + 1];
        let late = firstAtOrAfter(arrivals.times, first, end, maxTime - egress.seconds[walk]);
        for (let minute = 0; minute < minutes; minute++) {
          const deadline = maxTime + 60 * minute;
          while (late < end && arrivals.times[late] + egress.seconds[walk] <= deadline) late++;
          if (late > first) times[minute] = Math.min(times[minute], deadline + 1 - soFar[late - 1]);
        }
      }
      times.sort();
      const cell = scan.sourcesAreRows
        ? source * targetCount + target
        : target * sourceCount + source;
      for (const [measure, rank] of ranks.entries())
        cells[measure][cell] = measureOf(times, rank, maxTime);
    }
  }
}

function measureOf(sorted: Int32Array, rank: number, maxTime: number): number {
  const time = sorted[(rank === MEAN ? sorted.length : rank) - 1];
  if (time > maxTime) return UNREACHABLE;
  return rank === MEAN ? Math.round(sorted.reduce((sum, one) => sum + one) / sorted.length) : time;
}

function runRounds({ program, maxTransfers }: Scan, labels: Int32Array, walksIn: Int32Array): void {
  const { firstHopLabel, labelOf, isCapped } = program;
  const thisRound = labels.subarray(firstHopLabel, firstHopLabel + labelOf.length);
  const roundBefore = labels.subarray(firstHopLabel + labelOf.length).fill(0);
  for (let round = 0; ; round++) {
    labels.fill(0, 0, firstHopLabel);
    run(program, labels, walksIn);
    if (!isCapped || round === maxTransfers) return;
    if (thisRound.every((label, hop) => label === roundBefore[hop])) return;
    roundBefore.set(thisRound);
  }
}

function run(program: Program, labels: Int32Array, walksIn: Int32Array): void {
  const { momentTimes, firstRide, rides, firstChange, changes, firstHopLabel } = program;
  const change = (list: number): boolean => {
    let hasRisen = false;
    for (let at = 2 * firstChange[list]; at < 2 * firstChange[list + 1]; at += 2) {
      if (labels[changes[at + 1]] <= labels[changes[at]]) continue;
      labels[changes[at]] = labels[changes[at + 1]];
      hasRisen = true;
    }
    return hasRisen;
  };
  for (let moment = 0; moment < momentTimes.length; moment++) {
    change(2 * moment);
    do {
      for (let ride = firstRide[moment]; ride < firstRide[moment + 1]; ride++) {
        const entry = rides[2 * ride + 1];
        const fromSource = momentTimes[moment] + 1 - walksIn[entry];
        labels[firstHopLabel + ride] = Math.max(labels[rides[2 * ride]], labels[entry], fromSource);
      }
    } while (change(2 * moment + 1));
  }
}
