import { obtain } from "../collections.js";
import { ANY, type Route, type StoppingPatterns, type StoredStation } from "./stored.js";

/** The trips of one route that call at the same platforms and go on in the same way. */
export interface Pattern {
  route: Route;
  /** A label that a scenario gave it. The others are named after where they end. */
  direction?: string;
  hops: Hop[];
  /** The patterns that riders can stay on board for, with the seconds between the two. */
  onward: Map<Pattern, number>;
}

/** A pattern's way from one station to the next. Stations go by their place in `Service`. */
export interface Hop {
  route: Route;
  from: number;
  to: number;
  fromPlatform: number;
  toPlatform: number;
  canBoard: boolean;
  canAlight: boolean;
  /** How many leave `from` within the window. */
  trains: number;
  /** The mean time running, and the mean time standing at `from`. */
  seconds: number;
  dwell: number;
  /** Those of its trains that are listed elsewhere too, as the portions of one train are. */
  twins: readonly Twin[];
  /** On a line that leaves out some of a pattern's stops: the hops that this one stands for. */
  parts?: Hop[];
}

export interface Twin {
  /** The same for every listing of these departures. */
  id: number;
  trains: number;
}

/** `StoppingPatterns` with its patterns unpacked. */
export interface Service extends Omit<StoppingPatterns, "version" | "patterns"> {
  patterns: Pattern[];
}

/** How many trips ahead two vehicles must go the same way to count as going on alike. */
export const TRIPS_AHEAD = 3;

/** The chances to board that some hops give together. */
export function trainsOf(hops: readonly Hop[]): number {
  let total = 0;
  let counted: Map<number, number> | undefined;
  for (const { trains, twins } of hops) {
    total += trains;
    for (const twin of twins) {
      counted ??= new Map();
      const before = counted.get(twin.id) ?? 0;
      total -= Math.min(before, twin.trains);
      counted.set(twin.id, Math.max(before, twin.trains));
    }
  }
  return total;
}

/** The seconds between trains. Fewer than one in the window count as one. */
export function headwayOf(trains: number, windowSeconds: number): number {
  return windowSeconds / Math.max(1, trains);
}

/** Above 0, so that a hop which is only run after the window still has a mean time. */
export function weightOf({ trains }: Hop): number {
  return trains + 1e-9;
}

export function meanOf(hops: readonly Hop[], field: "seconds" | "dwell"): number {
  let total = 0;
  let weight = 0;
  for (const hop of hops) {
    total += hop[field] * weightOf(hop);
    weight += weightOf(hop);
  }
  return total / weight;
}

/** The mean time from the end of each pattern to the start of the one paired with it. */
export function meanLayover(joins: readonly [from: Pattern, to: Pattern][]): number {
  return meanOf(
    joins.map(([from, to]) => ({ ...lastOf(from.hops), dwell: from.onward.get(to) ?? 0 })),
    "dwell",
  );
}

export function partsOf(hop: Hop): Hop[] {
  return hop.parts ?? [hop];
}

export function lastOf<Item>(items: readonly Item[]): Item {
  return items[items.length - 1];
}

export function stationsOf(hops: readonly Hop[]): number[] {
  return [hops[0].from, ...hops.map(({ to }) => to)];
}

export function idOf([id]: StoredStation): string {
  return id;
}

/** To the nearest second, halves up, without letting float error decide a half. */
export function round(seconds: number): number {
  return Math.round(seconds + 1e-6);
}

export function platformsServed({ patterns }: Service): Map<number, Set<number>> {
  const served = new Map<number, Set<number>>();
  for (const { hops } of patterns) {
    for (const { from, to, fromPlatform, toPlatform } of hops) {
      if (fromPlatform !== ANY) obtain(served, from, () => new Set()).add(fromPlatform);
      if (toPlatform !== ANY) obtain(served, to, () => new Set()).add(toPlatform);
    }
  }
  return served;
}

/** Copies patterns with other hops. The copies lead on to each other as the originals did. */
export function withHops(patterns: Pattern[], hopsOf: (pattern: Pattern) => Hop[]): Pattern[] {
  const copies = new Map(
    patterns.map((pattern): [Pattern, Pattern] => [
      pattern,
      { ...pattern, hops: hopsOf(pattern), onward: new Map() },
    ]),
  );
  for (const [{ onward }, copy] of copies) {
    for (const [next, seconds] of onward) {
      const target = copies.get(next);
      if (target) copy.onward.set(target, seconds);
    }
  }
  return [...copies.values()];
}
