import type { Line, Section, TransferRule } from "@aten-transit/core";
import { claimName, compareNames, groupBy, obtain, sum } from "../../collections.js";
import { isClockwise } from "../geo.js";
import type { Station } from "../stations.js";
import { headwayOf, type Stretch } from "./common-lines.js";
import { type Hop, type Mean, meanOf, type Pattern } from "./patterns.js";

/** One direction of one line. It passes no station twice, so riding on is never in doubt. */
export interface Track {
  line: string;
  direction: string;
  steps: Hop[][];
  /** On a ring, the time standing at the seam. */
  dwell: number;
  /** The tracks that riders can stay on board for, with the seconds that it takes. */
  onward: Map<Track, number>;
}

/**
 * A short stop is added to the section after it, which costs those who board there a few seconds.
 * At a stop this long the track is cut, so that only those who stay on board pay for it.
 */
const LONG_DWELL_SECONDS = 120;

/** Cuts each stretch into tracks, names their directions and joins them up again. */
export function layTracks(lines: Map<Stretch, Line>): Track[] {
  const trainsOn = ({ steps }: Stretch): number => sum(steps.flat(), ({ trains }) => trains);
  const tracks = new Map<Stretch, Track[]>();
  const byLine = [...groupBy(lines.keys(), (stretch) => lines.get(stretch)?.id ?? "")];
  for (const [line, stretches] of byLine.sort(([a], [b]) => compareNames(a, b))) {
    const directions = new Set<string>();
    // The busiest stretch has the first pick of the names.
    for (const stretch of stretches.sort((a, b) => trainsOn(b) - trainsOn(a))) {
      tracks.set(stretch, tracksOf(stretch, line, directions));
    }
  }

  const entries = new Map<Pattern, Track[]>();
  for (const [{ whole }, [first]] of tracks) {
    for (const pattern of whole) obtain(entries, pattern, () => []).push(first);
  }
  for (const [{ continuing }, parts] of tracks) {
    const last = parts[parts.length - 1];
    const layovers = new Map<Track, Mean[]>();
    for (const [next, seconds] of continuing.flatMap(({ onward }) => [...onward])) {
      for (const track of entries.get(next) ?? []) obtain(layovers, track, () => []).push(seconds);
    }
    for (const [track, means] of layovers) {
      if (track !== last) last.onward.set(track, Math.round(meanOf(means)));
    }
  }
  return [...tracks.values()].flat();
}

function tracksOf(stretch: Stretch, line: string, directions: Set<string>): Track[] {
  const { steps } = stretch;
  const origin = steps[0][0].from;
  const terminus = steps[steps.length - 1][0].to;
  const laps = stretch.continuing.flatMap(({ onward }) =>
    [...onward].filter(([next]) => stretch.whole.includes(next)).map(([, seconds]) => seconds),
  );
  const seam = laps.length > 0 && origin === terminus ? meanOf(laps) : Number.POSITIVE_INFINITY;

  const parts: Hop[][][] = [[]];
  let passed = new Set([origin]);
  for (const [at, hops] of steps.entries()) {
    const { from, to } = hops[0];
    const closesRing = at === steps.length - 1 && parts.length === 1 && seam < LONG_DWELL_SECONDS;
    if ((passed.has(to) && !closesRing) || (at > 0 && dwellOf(hops) >= LONG_DWELL_SECONDS)) {
      parts.push([]);
      passed = new Set([from]);
    }
    passed.add(to);
    parts[parts.length - 1].push(hops);
  }

  const isRing = parts.length === 1 && origin === terminus;
  const heading = (origin === terminus && senseOf(steps)) || `to ${nameOf(terminus)}`;
  const tracks = parts.map((part, at): Track => {
    const via = at < parts.length - 1 ? ` via ${nameOf(part[part.length - 1][0].to)}` : "";
    const direction = claimName(
      directions,
      heading + via,
      `${heading} from ${nameOf(part[0][0].from)}${via}`,
    );
    return { line, direction, steps: part, dwell: isRing ? seam : 0, onward: new Map() };
  });
  for (const [at, next] of tracks.slice(1).entries()) {
    tracks[at].onward.set(next, Math.round(dwellOf(next.steps[0])));
  }
  return tracks;
}

/** Which way a closed stretch goes round, if it is a plain ring on the map. */
function senseOf(steps: Hop[][]): string | undefined {
  const points = steps.map(([{ from }]) => from.point).filter((point) => point !== undefined);
  if (steps.length < 3 || new Set(points).size < steps.length) return undefined;
  return isClockwise(points) ? "clockwise" : "anticlockwise";
}

function nameOf({ id, name }: Station): string {
  return name || id;
}

function dwellOf(hops: Hop[]): number {
  return meanOf(hops.map(({ dwell }) => dwell));
}

export function sectionsOf(track: Track, windowSeconds: number): Section[] {
  // Rounding the running total, and not each section, keeps a long ride true to the second.
  let elapsed = 0;
  return track.steps.map((hops, at) => {
    const [{ from, to, canBoard, canAlight }] = hops;
    const before = Math.round(elapsed);
    elapsed +=
      (at === 0 ? track.dwell : dwellOf(hops)) + meanOf(hops.map(({ running }) => running));
    return {
      line: track.line,
      direction: track.direction,
      from: from.id,
      to: to.id,
      seconds: Math.round(elapsed) - before,
      headway: Math.max(1, Math.round(headwayOf(hops, windowSeconds))),
      ...(!canBoard && { noBoarding: true }),
      ...(!canAlight && { noAlighting: true }),
    };
  });
}

export function stayOnBoardRules(from: Track): TransferRule[] {
  const station = from.steps[from.steps.length - 1][0].to;
  return [...from.onward].map(([to, seconds]) => ({
    station: station.id,
    ...(to.steps[0][0].from !== station && { toStation: to.steps[0][0].from.id }),
    fromLine: from.line,
    fromDirection: from.direction,
    toLine: to.line,
    toDirection: to.direction,
    seconds,
    stayOnBoard: true,
  }));
}
