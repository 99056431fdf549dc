import type { WalkLists } from "../matrix/rows.js";
import { arrivalsAtExits, arrivalsAtStations } from "./arrivals.js";
import type { Kernel, LaneBits, Variable } from "./kernel.js";
import { listCount, type Scan } from "./scan.js";

const PAGE_BYTES = 2 ** 16;
const MOST_BYTES = 2 ** 31;

/** The walks of all lanes to one place, and the labels of the clock scan. */
const WIDE_BYTES = 128;

/** What assembly/timetable/counts.ts needs for each arrival at a station. */
const SCRATCH_BYTES_PER_ARRIVAL = 192;

/** The count scan's labels and whole minutes are bytes. */
export function fitsCountScan(minutes: number, maxTime: number): boolean {
  return minutes <= 255 && maxTime < 255 * 60;
}

/** Arrays to copy in, and numbers of bytes to set aside. */
type Contents = { [Name in Variable]?: Int32Array | Uint32Array | number };

/**
 * Riders leave in the program's first minutes, and the targets are these stations. False if the
 * work does not fit in the kernel's memory.
 */
export function scanCounts(kernel: Kernel, scan: Scan, targetStations: Int32Array): boolean {
  const latest = 60 * (scan.minutes - 1) + scan.maxTime;
  const { first, times, items } = arrivalsAtStations(scan.schedule, scan.program, latest);
  const most = targetStations.reduce((count, at) => Math.max(count, first[at + 1] - first[at]), 0);
  return runScan(kernel, scan, 8, {
    ...{ firstArrival: first, arrivalTimes: times, arrivalLabels: items, targetStations },
    scratch: (most + 4) * SCRATCH_BYTES_PER_ARRIVAL,
  });
}

/** Riders arrive by the minutes that follow the program's first `maxTime` seconds. */
export function scanClocks(kernel: Kernel, scan: Scan): boolean {
  const { egress, minutes, maxTime } = scan;
  const { first, times, items } = arrivalsAtExits(scan.schedule, scan.program);
  const longestEgress = egress.seconds.reduce((most, walk) => Math.max(most, walk), 0);
  // The arrivals that are in time for every minute and every walk make one step.
  const stepCount = times.reduce(
    (count, time) => count + +(time > maxTime - longestEgress),
    first.length,
  );
  kernel.longestEgress.value = longestEgress;
  return runScan(kernel, scan, maxTime + 60 * minutes < 2 ** 16 ? 16 : 32, {
    ...{ firstArrival: first, arrivalTimes: times, arrivalLabels: items },
    ...{ firstEgress: egress.first, egressExits: egress.other, egressWalks: egress.seconds },
    stepRanges: 8 * first.length,
    stepTimes: 4 * stepCount,
    steps: WIDE_BYTES * stepCount,
    scratch: WIDE_BYTES * (minutes + 3),
  });
}

function runScan(kernel: Kernel, scan: Scan, bits: LaneBits, own: Contents): boolean {
  const { program, access, direct, ranks, sourcesAreRows } = scan;
  const { momentTimes, firstRide, rides, firstChange, changes, firstHopLabel } = program;
  const [sourceCount, targetCount] = [listCount(access), listCount(scan.egress)];
  const lanes = bits === 32 ? 32 : 64;
  const labelBytes = (lanes * bits) / 8;
  const hopBytes = labelBytes * program.labelOf.length;
  const isLaidOut = layOut(kernel, {
    ...own,
    ...{ momentTimes, firstRide, rides, firstChange, changes },
    ranks: Int32Array.from(ranks),
    labels: labelBytes * firstHopLabel + hopBytes * (program.isCapped ? 2 : 1),
    isSeeded: firstHopLabel,
    seedWalks: WIDE_BYTES * firstHopLabel,
    directWalks: WIDE_BYTES * targetCount,
    output: 4 * lanes * targetCount * ranks.length,
  });
  if (!isLaidOut) return false;
  const settings: { [Name in Variable]?: number } = {
    ...{ firstHopLabel, targetCount, minutes: scan.minutes, maxTime: scan.maxTime },
    momentCount: momentTimes.length,
    measureCount: ranks.length,
    laneStride: 4 * (sourcesAreRows ? targetCount : 1),
    targetStride: 4 * (sourcesAreRows ? 1 : lanes),
    measureStride: 4 * lanes * targetCount,
  };
  for (const [name, value] of Object.entries(settings)) kernel[name as Variable].value = value;

  const { buffer } = kernel.memory;
  const bytes = new Uint8Array(buffer);
  const clear = (address: number, length: number): unknown =>
    bytes.fill(0, address, address + length);
  const walksAt = (name: Variable, count: number): Uint16Array | Uint32Array =>
    new (bits === 32 ? Uint32Array : Uint16Array)(buffer, kernel[name].value, count * lanes);
  const seedWalks = walksAt("seedWalks", firstHopLabel);
  const directWalks = walksAt("directWalks", targetCount);
  const isSeeded = new Uint8Array(buffer, kernel.isSeeded.value, firstHopLabel);
  const output = new Uint32Array(buffer, kernel.output.value, lanes * targetCount * ranks.length);
  const hopLabels = kernel.labels.value + labelBytes * firstHopLabel;

  for (let first = 0; first < sourceCount; first += lanes) {
    const count = Math.min(lanes, sourceCount - first);
    for (const [table, lists] of [
      [seedWalks, access],
      [directWalks, direct],
    ] as const) {
      writeWalks(table, lanes, lists, first, count, scan.maxTime);
    }
    isSeeded.fill(0);
    for (let at = access.first[first]; at < access.first[first + count]; at++) {
      isSeeded[access.other[at]] = 1;
    }
    if (program.isCapped) clear(hopLabels + hopBytes, hopBytes);
    for (let round = 0; ; round++) {
      clear(kernel.labels.value, labelBytes * firstHopLabel);
      kernel[`scan${bits}`]();
      if (!program.isCapped || round === scan.maxTransfers) break;
      if (!kernel.keepRound(hopLabels, hopBytes)) break;
    }
    if (typeof own.stepRanges === "number") clear(kernel.stepRanges.value, own.stepRanges);
    kernel[`measure${bits}`]();

    for (const [measure, cells] of scan.cells.entries()) {
      const plane = output.subarray(measure * lanes * targetCount);
      if (sourcesAreRows) cells.set(plane.subarray(0, count * targetCount), first * targetCount);
      for (let target = 0; !sourcesAreRows && target < targetCount; target++) {
        cells.set(
          plane.subarray(target * lanes, target * lanes + count),
          target * sourceCount + first,
        );
      }
    }
  }
  return true;
}

/** Gives each lane the walks of one source. All ones stands for no walk. */
function writeWalks(
  table: Uint16Array | Uint32Array,
  lanes: number,
  { first, other, seconds }: WalkLists,
  firstSource: number,
  count: number,
  longest: number,
): void {
  table.fill(-1);
  for (let lane = 0; lane < count; lane++) {
    for (let at = first[firstSource + lane]; at < first[firstSource + lane + 1]; at++) {
      if (seconds[at] <= longest) table[other[at] * lanes + lane] = seconds[at];
    }
  }
}

/** Places the contents in the kernel's memory, and tells it where. False if there is no room. */
function layOut(kernel: Kernel, contents: Contents): boolean {
  const aligned = (address: number): number => Math.ceil(address / WIDE_BYTES) * WIDE_BYTES;
  let end = aligned(kernel.freeMemory());
  for (const [name, content] of Object.entries(contents)) {
    kernel[name as Variable].value = end;
    end = aligned(end + (typeof content === "number" ? content : content.byteLength));
  }
  if (end > MOST_BYTES) return false;
  const lacking = end - kernel.memory.buffer.byteLength;
  try {
    if (lacking > 0) kernel.memory.grow(Math.ceil(lacking / PAGE_BYTES));
  } catch {
    return false;
  }
  const words = new Int32Array(kernel.memory.buffer);
  for (const [name, content] of Object.entries(contents)) {
    if (typeof content !== "number") words.set(content, kernel[name as Variable].value / 4);
  }
  return true;
}
