import { groupBy, numbering } from "../collections.js";
import { type Hop, headwayOf, type Pattern, weightOf } from "./patterns.js";
import { maximalRepeats, type Place, type Repeat } from "./repeats.js";
import { futuresOf } from "./tidy.js";

/**
 * A run of stops, with every pattern that makes all of it. A rider bound for anywhere along it
 * takes whichever of them comes first, so it has their frequencies added.
 */
export interface Stretch {
  /** For each step from station to station, the hop of each pattern. */
  steps: Hop[][];
  /** Its patterns, if all of them end with it and carry their riders into the same next trips. */
  continuing: Pattern[];
  /** The patterns of which it is the whole. */
  whole: Pattern[];
}

export interface Stretches {
  stretches: Stretch[];
  /** If so many stretches were found that some had to go: the share by which a wait may be long. */
  tolerance?: number;
}

/** A stretch that lies within a longer one must shorten the wait by both of these to be kept. */
const WORTHWHILE = { seconds: 5, share: 0.02 };

/**
 * Trips that each start and end somewhere else make stretches by the square. The share above is
 * raised while the average hop is in more than this.
 */
const MOST_STRETCHES_ON_A_HOP = 12;

/**
 * The stretches of consecutive stops that patterns share. At a `restricted` station some changes
 * are forbidden, so there each route and platform also gets stretches that it shares with no other.
 */
export function findStretches(
  patterns: Pattern[],
  restricted: Set<number>,
  windowSeconds: number,
): Stretches {
  const numberOf = numbering<unknown>();
  const paceOf = paceClasses(patterns, windowSeconds);
  const shared = (hop: Hop): string =>
    `${hop.from} ${hop.to} ${hop.canBoard} ${hop.canAlight} ${paceOf.get(hop)}`;
  const apart = (hop: Hop): string => {
    const from = restricted.has(hop.from) && `${numberOf(hop.route)} ${hop.fromPlatform}`;
    const to = restricted.has(hop.to) && `${numberOf(hop.route)} ${hop.toPlatform}`;
    return `${shared(hop)} ${from} ${to}`;
  };

  const repeats = new Map<string, Repeat>();
  let { share } = WORTHWHILE;
  for (const describe of restricted.size > 0 ? [shared, apart] : [shared]) {
    const futures = futuresOf(patterns, ({ hops }) => hops.map(describe).join());
    const sequences = patterns.map((pattern) => {
      // Going on is one more symbol, so only trains that go on alike share a stretch that does.
      const ending = pattern.onward.size > 0 ? [`then ${futures.get(pattern)}`] : [];
      return [...pattern.hops.map(describe), ...ending].map(numberOf);
    });
    const room = MOST_STRETCHES_ON_A_HOP * new Set(sequences.flat()).size;
    const found = maximalRepeats(sequences).sort((a, b) => b.length - a.length);
    const choose = (): Repeat[] | undefined =>
      worthwhile(found, patterns, windowSeconds, share, share < 1 ? room : Infinity);
    let kept = choose();
    for (; kept === undefined; kept = choose()) share *= 1.5;
    for (const repeat of kept) repeats.set(JSON.stringify(repeat), repeat);
  }
  return {
    stretches: [...repeats.values()].map((repeat) => stretchOf(repeat, patterns)),
    ...(share > WORTHWHILE.share && { tolerance: share }),
  };
}

/**
 * Sorts the hops between each two stations into classes of like speed. Nobody takes the first
 * vehicle to come if it is so slow that waiting for a quick one is better.
 */
function paceClasses(patterns: Pattern[], windowSeconds: number): Map<Hop, number> {
  const classes = new Map<Hop, number>();
  const allHops = patterns.flatMap(({ hops }) => hops);
  for (const hops of groupBy(allHops, ({ from, to }) => `${from} ${to}`).values()) {
    let [pace, trains, seconds] = [0, 0, 0];
    for (const hop of hops.sort((a, b) => a.seconds - b.seconds)) {
      const usual = seconds / trains;
      // The margin keeps a corridor whole where its timetables differ by a rounded minute.
      const margin = Math.max(headwayOf(trains, windowSeconds) / 2, usual / 4, 120);
      if (hop.seconds > usual + margin) [pace, trains, seconds] = [pace + 1, 0, 0];
      trains += weightOf(hop);
      seconds += weightOf(hop) * hop.seconds;
      classes.set(hop, pace);
    }
  }
  return classes;
}

/** A kept stretch where it lies on one pattern, with its waits summed up to each step. */
interface Cover {
  start: number;
  end: number;
  waited: Float64Array;
}

/**
 * Leaves out the repeats, given longest first, that lie within a longer one that runs nearly as
 * often. Gives up as soon as those kept have more than `room` steps.
 */
function worthwhile(
  repeats: Repeat[],
  patterns: Pattern[],
  windowSeconds: number,
  share: number,
  room: number,
): Repeat[] | undefined {
  const targets = new Set(patterns.flatMap(({ onward }) => [...onward.keys()]));
  const coversOn = patterns.map((): Cover[] => []);
  const kept: Repeat[] = [];
  let used = 0;
  for (const repeat of repeats) {
    const { length, places } = repeat;
    const waited = waitsAlong(repeat, patterns, windowSeconds);
    const steps = waited.length - 1;
    if (steps === 0) continue;
    const tolerated = waited[steps] + Math.max(WORTHWHILE.seconds * steps, waited[steps] * share);
    const isCovered = ({ sequence, start }: Place, most = Infinity): boolean =>
      coversOn[sequence].some((cover) => {
        const at = start - cover.start;
        if (at < 0 || start + length > cover.end) return false;
        return cover.waited[at + steps] - cover.waited[at] <= most;
      });
    // A route must not vanish into another's line, nor a trip that riders stay on board for.
    const isNeeded = (pattern: Pattern): boolean =>
      targets.has(pattern) ||
      !places.some((place) => patterns[place.sequence].route === pattern.route && isCovered(place));
    const isMatched = places.some((place) => isCovered(place, tolerated));
    if (isMatched && !wholeOf(repeat, patterns).some(isNeeded)) continue;
    used += length;
    if (used > room) return undefined;
    kept.push(repeat);
    for (const { sequence, start } of places) {
      coversOn[sequence].push({ start, end: start + length, waited });
    }
  }
  return kept;
}

function waitsAlong(repeat: Repeat, patterns: Pattern[], windowSeconds: number): Float64Array {
  const waited = new Float64Array(stepsIn(repeat, patterns) + 1);
  for (const { sequence, start } of repeat.places) {
    const { hops } = patterns[sequence];
    for (let at = 1; at < waited.length; at++) waited[at] += hops[start + at - 1].trains;
  }
  for (let at = 1; at < waited.length; at++) {
    waited[at] = waited[at - 1] + headwayOf(waited[at], windowSeconds) / 2;
  }
  return waited;
}

/** Its length without the symbol for going on. */
function stepsIn({ length, places: [{ sequence, start }] }: Repeat, patterns: Pattern[]): number {
  return Math.min(length, patterns[sequence].hops.length - start);
}

function wholeOf({ length, places }: Repeat, patterns: Pattern[]): Pattern[] {
  return places
    .map(({ sequence }) => patterns[sequence])
    .filter(({ hops, onward }) => length === hops.length + (onward.size > 0 ? 1 : 0));
}

function stretchOf(repeat: Repeat, patterns: Pattern[]): Stretch {
  const { length, places } = repeat;
  const steps = stepsIn(repeat, patterns);
  return {
    steps: Array.from({ length: steps }, (_, at) =>
      places.map(({ sequence, start }) => patterns[sequence].hops[start + at]),
    ),
    continuing: steps < length ? places.map(({ sequence }) => patterns[sequence]) : [],
    whole: wholeOf(repeat, patterns),
  };
}
