import { groupBy, numbering, sum } from "../../collections.js";
import type { Notes } from "../notes.js";
import type { Station } from "../stations.js";
import { type Hop, meanOf, type Pattern } from "./patterns.js";
import { maximalRepeats, type Place, type Repeat } from "./repeats.js";

/**
 * A run of consecutive stops, with every pattern that makes all of it. A rider bound for anywhere
 * along it takes whichever of them comes first, so it has their frequencies added.
 */
export interface Stretch {
  /** For each step from station to station, the hop of each pattern. */
  steps: Hop[][];
  /** Its patterns, if all of them end with it and carry their riders into another trip. */
  continuing: Pattern[];
  /** The patterns of which it is the whole. */
  whole: Pattern[];
}

/** A stretch that lies within a longer one must shorten the wait by both of these to be kept. */
const WORTHWHILE = { seconds: 5, share: 0.02 };

/**
 * Trips that each start and end somewhere else make stretches by the square, and transfer rules by
 * the square of that. The share above is raised while the average hop is in more than this.
 */
const MOST_STRETCHES_ON_A_HOP = 12;

/**
 * The stretches of a set of patterns. At a `restricted` station some changes are forbidden, so
 * there each route and platform also gets stretches that it shares with no other.
 */
export function findStretches(
  patterns: Pattern[],
  restricted: Set<Station>,
  windowSeconds: number,
  notes: Notes,
): Stretch[] {
  const numberOf = numbering<unknown>();
  const paceOf = paceClasses(patterns, windowSeconds);
  const shared = (hop: Hop): string =>
    `${numberOf(hop.from)} ${numberOf(hop.to)} ${hop.canBoard} ${hop.canAlight} ${paceOf.get(hop)}`;
  const apart = (hop: Hop): string => {
    const from = restricted.has(hop.from) && `${numberOf(hop.route)} ${numberOf(hop.fromStop)}`;
    const to = restricted.has(hop.to) && `${numberOf(hop.route)} ${numberOf(hop.toStop)}`;
    return `${shared(hop)} ${from} ${to}`;
  };

  const repeats = new Map<string, Repeat>();
  let { share } = WORTHWHILE;
  for (const describe of restricted.size > 0 ? [shared, apart] : [shared]) {
    const sequences = patterns.map(({ hops, onward }) => {
      // Going on into another trip is one more symbol, so trains that do so get their own stretch.
      const ways = new Set([...onward.keys()].map((next) => describe(next.hops[0])));
      const ending = ways.size > 0 ? [`then ${[...ways].sort()}`] : [];
      return [...hops.map(describe), ...ending].map(numberOf);
    });
    const room = MOST_STRETCHES_ON_A_HOP * new Set(sequences.flat()).size;
    let kept = worthwhile(maximalRepeats(sequences), patterns, windowSeconds, share);
    while (sum(kept, ({ length }) => length) > room && share < 1) {
      share *= 1.5;
      kept = worthwhile(maximalRepeats(sequences), patterns, windowSeconds, share);
    }
    for (const repeat of kept) repeats.set(JSON.stringify(repeat), repeat);
  }
  if (share > WORTHWHILE.share) {
    const effect = `a wait may come out up to ${Math.round(100 * share)}% long`;
    notes.say("assumed", `Trips start and end at so many places that some are merged: ${effect}.`);
  }
  return [...repeats.values()].map((repeat) => stretchOf(repeat, patterns));
}

/** The seconds between trains. Fewer than one in the window count as one. */
export function headwayOf(hops: Hop[], windowSeconds: number): number {
  return (
    windowSeconds /
    Math.max(
      1,
      sum(hops, (hop) => hop.trains),
    )
  );
}

/**
 * Sorts the hops between each two stations into classes of like speed. Nobody takes the first
 * vehicle to come if it is so slow that waiting for a quick one is better.
 */
function paceClasses(patterns: Pattern[], windowSeconds: number): Map<Hop, number> {
  const classes = new Map<Hop, number>();
  const secondsOf = (hop: Hop): number => meanOf([hop.running]);
  const allHops = patterns.flatMap(({ hops }) => hops);
  for (const leaving of groupBy(allHops, (hop) => hop.from).values()) {
    for (const hops of groupBy(leaving, (hop) => hop.to).values()) {
      let pace = 0;
      let quick: Hop[] = [];
      for (const hop of hops.sort((a, b) => secondsOf(a) - secondsOf(b))) {
        const usual = meanOf(quick.map(({ running }) => running));
        // The margin keeps a corridor whole where its timetables differ by a rounded minute.
        const margin = Math.max(headwayOf(quick, windowSeconds) / 2, usual / 4, 120);
        if (secondsOf(hop) > usual + margin) [pace, quick] = [pace + 1, []];
        quick.push(hop);
        classes.set(hop, pace);
      }
    }
  }
  return classes;
}

/** Leaves out the repeats that lie within a longer one that runs nearly as often. */
function worthwhile(
  repeats: Repeat[],
  patterns: Pattern[],
  windowSeconds: number,
  share: number,
): Repeat[] {
  const targets = new Set(patterns.flatMap(({ onward }) => [...onward.keys()]));
  const keptOn = patterns.map((): { start: number; end: number; waits: number[] }[] => []);
  const kept: Repeat[] = [];
  for (const repeat of repeats.sort((a, b) => b.length - a.length)) {
    const { steps, whole } = stretchOf(repeat, patterns);
    if (steps.length === 0) continue;
    const waits = steps.map((hops) => headwayOf(hops, windowSeconds) / 2);
    const wait = sum(waits, (seconds) => seconds) / waits.length;
    const tolerated = wait + Math.max(WORTHWHILE.seconds, wait * share);
    const coversOf = ({ sequence, start }: Place): (typeof keptOn)[number] =>
      keptOn[sequence].filter(
        (cover) => cover.start <= start && start + repeat.length <= cover.end,
      );
    const isMatched = repeat.places.some((place) =>
      coversOf(place).some(
        (cover) =>
          sum(waits.keys(), (at) => cover.waits[place.start - cover.start + at]) <=
          tolerated * waits.length,
      ),
    );
    // A route must not vanish into another's line, nor a trip that riders stay on board for.
    const coveredRoutes = new Set(
      repeat.places
        .filter((place) => coversOf(place).length > 0)
        .map(({ sequence }) => patterns[sequence].route),
    );
    const isNeeded = whole.some(
      (pattern) => targets.has(pattern) || !coveredRoutes.has(pattern.route),
    );
    if (isMatched && !isNeeded) continue;
    kept.push(repeat);
    for (const { sequence, start } of repeat.places) {
      keptOn[sequence].push({ start, end: start + repeat.length, waits });
    }
  }
  return kept;
}

function stretchOf({ length, places }: Repeat, patterns: Pattern[]): Stretch {
  const members = places.map(({ sequence, start }) => ({ pattern: patterns[sequence], start }));
  const [{ pattern, start }] = members;
  const continues = start + length > pattern.hops.length;
  return {
    steps: Array.from({ length: continues ? length - 1 : length }, (_, at) =>
      members.map((member) => member.pattern.hops[member.start + at]),
    ),
    continuing: continues ? members.map((member) => member.pattern) : [],
    whole: members
      .map((member) => member.pattern)
      .filter(({ hops, onward }) => length === hops.length + (onward.size > 0 ? 1 : 0)),
  };
}
