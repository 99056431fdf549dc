import { claimName, compareNames, groupBy, obtain, sum } from "../collections.js";
import type { Line, Section, TransferRule } from "../model.js";
import type { Stretch } from "./common-lines.js";
import {
  type Hop,
  headwayOf,
  idOf,
  lastOf,
  meanLayover,
  meanOf,
  type Pattern,
  round,
  type Service,
  trainsOf,
} from "./patterns.js";
import type { StoredStation } from "./stored.js";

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
export function layTracks(lines: Map<Stretch, Line>, stations: StoredStation[]): Track[] {
  const tracks = new Map<Stretch, Track[]>();
  const byLine = [...groupBy(lines.keys(), (stretch) => lines.get(stretch)?.id ?? "")];
  for (const [line, stretches] of byLine.sort(([a], [b]) => compareNames(a, b))) {
    const directions = new Set<string>();
    const claims = stretches.map((stretch) => ({ stretch, claim: claimOf(stretch) }));
    for (const { stretch } of claims.sort((a, b) => b.claim - a.claim)) {
      tracks.set(stretch, tracksOf(stretch, line, directions, stations));
    }
  }

  const entries = new Map<Pattern, Track[]>();
  for (const [{ whole }, [first]] of tracks) {
    for (const pattern of whole) obtain(entries, pattern, () => []).push(first);
  }
  for (const [stretch, parts] of tracks) {
    const last = lastOf(parts);
    const joins = new Map<Track, [Pattern, Pattern][]>();
    for (const join of joinsOf(stretch)) {
      for (const track of entries.get(join[1]) ?? []) obtain(joins, track, () => []).push(join);
    }
    for (const [track, some] of joins) {
      if (track !== last) last.onward.set(track, round(meanLayover(some)));
    }
  }
  return [...tracks.values()].flat();
}

/** The busiest stretch has the first pick of the names, and one that leaves out stops the last. */
function claimOf({ steps }: Stretch): number {
  return steps[0][0].parts ? -1 : sum(steps, (hops) => sum(hops, ({ trains }) => trains));
}

function joinsOf({ continuing }: Stretch): [Pattern, Pattern][] {
  return continuing.flatMap((from) =>
    [...from.onward.keys()].map((to): [Pattern, Pattern] => [from, to]),
  );
}

function tracksOf(
  stretch: Stretch,
  line: string,
  directions: Set<string>,
  stations: StoredStation[],
): Track[] {
  const { steps } = stretch;
  const nameOf = (station: number): string => stations[station][1] || idOf(stations[station]);
  const origin = steps[0][0].from;
  const terminus = lastOf(steps)[0].to;
  const laps = joinsOf(stretch).filter(([, next]) => stretch.whole.includes(next));
  const seam = laps.length > 0 && origin === terminus ? meanLayover(laps) : Infinity;

  const parts: Hop[][][] = [[]];
  let passed = new Set([origin]);
  for (const [at, hops] of steps.entries()) {
    const { from, to } = hops[0];
    const closesRing = at === steps.length - 1 && parts.length === 1 && seam < LONG_DWELL_SECONDS;
    const standsLong = at > 0 && round(meanOf(hops, "dwell")) >= LONG_DWELL_SECONDS;
    if ((passed.has(to) && !closesRing) || standsLong) {
      parts.push([]);
      passed = new Set([from]);
    }
    passed.add(to);
    lastOf(parts).push(hops);
  }

  const isRing = parts.length === 1 && origin === terminus;
  const heading =
    stretch.whole.find(({ direction }) => direction !== undefined)?.direction ??
    (origin === terminus ? senseOf(steps.map(([{ from }]) => stations[from])) : undefined) ??
    `to ${nameOf(terminus)}`;
  const tracks = parts.map((part, at): Track => {
    const via = at < parts.length - 1 ? ` via ${nameOf(lastOf(part)[0].to)}` : "";
    const direction = claimName(
      directions,
      heading + via,
      `${heading} from ${nameOf(part[0][0].from)}${via}`,
    );
    return { line, direction, steps: part, dwell: isRing ? seam : 0, onward: new Map() };
  });
  for (const [at, next] of tracks.slice(1).entries()) {
    tracks[at].onward.set(next, round(meanOf(next.steps[0], "dwell")));
  }
  return tracks;
}

/** Which way a closed stretch goes round, if it is a plain ring on a map with north at the top. */
function senseOf(ring: StoredStation[]): string | undefined {
  if (ring.length < 3 || new Set(ring).size < ring.length) return undefined;
  const area = sum(ring.entries(), ([at, [, , lat = Number.NaN, lon = Number.NaN]]) => {
    const [, , nextLat = Number.NaN, nextLon = Number.NaN] = ring[(at + 1) % ring.length];
    return (nextLon - lon) * (nextLat + lat);
  });
  if (Number.isNaN(area)) return undefined;
  return area > 0 ? "clockwise" : "anticlockwise";
}

/** The time standing that the section of a step includes. */
export function dwellIn(track: Track, step: number): number {
  return step === 0 ? track.dwell : meanOf(track.steps[step], "dwell");
}

export function sectionsOf(track: Track, { stations, windowSeconds }: Service): Section[] {
  // Rounding the running total, and not each section, keeps a long ride true to the second.
  let elapsed = 0;
  return track.steps.map((hops, at) => {
    const [{ from, to, canBoard, canAlight }] = hops;
    const before = round(elapsed);
    elapsed += dwellIn(track, at) + meanOf(hops, "seconds");
    return {
      line: track.line,
      direction: track.direction,
      from: idOf(stations[from]),
      to: idOf(stations[to]),
      seconds: round(elapsed) - before,
      headway: Math.max(1, round(headwayOf(trainsOf(hops), windowSeconds))),
      ...(!canBoard && { noBoarding: true }),
      ...(!canAlight && { noAlighting: true }),
    };
  });
}

export function stayOnBoardRules(from: Track, stations: StoredStation[]): TransferRule[] {
  const station = lastOf(from.steps)[0].to;
  return [...from.onward].map(([to, seconds]) => ({
    station: idOf(stations[station]),
    ...(to.steps[0][0].from !== station && { toStation: idOf(stations[to.steps[0][0].from]) }),
    fromLine: from.line,
    fromDirection: from.direction,
    toLine: to.line,
    toDirection: to.direction,
    seconds,
    stayOnBoard: true,
  }));
}
