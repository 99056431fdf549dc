import { ArcLists } from "../arc-lists.js";
import { IMPOSSIBLE, type Link, type Prices } from "../movements.js";
import { NONE } from "../network-index.js";
import { SECOND, WAIT_SECOND } from "../weights.js";
import type { WalkLists } from "./rows.js";

/**
 * Where a sweep's journeys stop: at their last arrival or, backwards, at their first departure.
 * A station's sections share one exit, and so one label, unless their walks differ.
 */
export interface Exits {
  /** Each section's exit, or NONE. */
  readonly ofSection: Int32Array;
  /** Station `s` has the exits `first[s]` to `first[s + 1] - 1`. */
  readonly first: Int32Array;
  /** One section of each exit. */
  readonly examples: readonly number[];
}

export function findExits(prices: Prices, backward: boolean): Exits {
  const { index } = prices;
  const sections = backward ? index.departures : index.arrivals;
  const isOpen = backward ? index.canBoard : index.canAlight;
  const ofSection = new Int32Array(index.sectionCount).fill(NONE);
  const first = new Int32Array(index.stationCount + 1);
  const examples: number[] = [];
  const dependsOnLine = ({ from, to, rules }: Link): boolean =>
    from !== to &&
    rules.some(({ fromLine, toLine }) =>
      backward ? fromLine === NONE && toLine !== NONE : fromLine !== NONE && toLine === NONE,
    );
  for (let station = 0; station < index.stationCount; station++) {
    const links = (backward ? prices.linksTo : prices.linksFrom)[station].filter(dependsOnLine);
    const byWalks = links.length > 0 ? new Map<string, number>() : undefined;
    for (let at = sections.first[station]; at < sections.first[station + 1]; at++) {
      const section = sections.items[at];
      if (!isOpen[section]) continue;
      const walks = byWalks && links.map((link) => walkOf(prices, link, section, backward)).join();
      const shared = examples.length > first[station] ? first[station] : undefined;
      const known = walks === undefined ? shared : byWalks?.get(walks);
      ofSection[section] = known ?? examples.push(section) - 1;
      if (walks !== undefined) byWalks?.set(walks, ofSection[section]);
    }
    first[station + 1] = examples.length;
  }
  return { ofSection, first, examples };
}

function walkOf(prices: Prices, link: Link, section: number, backward: boolean): number {
  return prices.endSeconds(link, backward ? NONE : section, backward ? section : NONE);
}

/** For each position in the chains, the exit that its section feeds, if any. */
export function listExitArcs(
  prices: Prices,
  { ofSection }: Exits,
  sectionAt: Int32Array,
  firstLabel: number,
  backward: boolean,
): ArcLists {
  const arcs = new ArcLists(sectionAt.length);
  for (const section of sectionAt) {
    const wait = backward ? prices.firstWait(section) : 0;
    const exit = ofSection[section];
    if (exit !== NONE) arcs.add(firstLabel + exit, wait * SECOND, wait * WAIT_SECOND);
    arcs.endList();
  }
  return arcs;
}

/** For each station, or for each place that has `walks`, the exits that lead to it. */
export function listTargets(
  prices: Prices,
  { first, examples }: Exits,
  firstLabel: number,
  backward: boolean,
  walks?: WalkLists,
): ArcLists {
  const arcs = new ArcLists(walks?.other.length ?? examples.length);
  const add = (exit: number, seconds: number): void => {
    if (seconds !== IMPOSSIBLE) arcs.add(firstLabel + exit, seconds * SECOND, seconds);
  };
  const count = walks ? walks.first.length - 1 : prices.index.stationCount;
  for (let target = 0; target < count; target++) {
    if (walks) {
      for (let at = walks.first[target]; at < walks.first[target + 1]; at++) {
        const station = walks.other[at];
        for (let exit = first[station]; exit < first[station + 1]; exit++) {
          add(exit, walks.seconds[at]);
        }
      }
    } else {
      for (const link of (backward ? prices.linksFrom : prices.linksTo)[target]) {
        const station = backward ? link.to : link.from;
        for (let exit = first[station]; exit < first[station + 1]; exit++) {
          add(exit, walkOf(prices, link, examples[exit], backward));
        }
      }
    }
    arcs.endList();
  }
  return arcs;
}
