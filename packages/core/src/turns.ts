import { groupSize } from "./grouping.js";
import { IMPOSSIBLE, type Link, type Prices } from "./movements.js";
import { NONE } from "./network-index.js";
import { SECOND } from "./weights.js";

/** How many stations back a proof may look. Each one makes the detour two rides longer. */
const PROOF_DEPTH = 8;

/** The pairs of movements that one proof may compare. A turn that needs more counts as useful. */
const PROOF_BUDGET = 1024;

/**
 * Proves that turning back (a → s → a) is pointless: whatever came before it and whatever follows,
 * going straight from one to the other at `a` is faster. No best journey between stations then
 * holds that turn, so ATEN may let it be free and the matrix kernel may drop it.
 */
export class Turns {
  readonly #prices: Prices;
  /** For each station, its ways in times its ways out. */
  readonly #pairs: Float64Array;
  #budget = 0;

  constructor(prices: Prices) {
    const { arrivals, departures, stationCount } = prices.index;
    this.#prices = prices;
    this.#pairs = new Float64Array(stationCount);
    for (let station = 0; station < stationCount; station++) {
      let waysIn = 0;
      let waysOut = 0;
      for (const { from } of prices.linksTo[station]) waysIn += groupSize(arrivals, from) + 1;
      for (const { to } of prices.linksFrom[station]) waysOut += groupSize(departures, to) + 1;
      this.#pairs[station] = waysIn * waysOut;
    }
  }

  /** Whether `back` retraces `out`, on any line. Either may be NONE. */
  retraces(out: number, back: number): boolean {
    const { sectionFrom, sectionTo } = this.#prices.index;
    if (out === NONE || back === NONE) return false;
    return sectionFrom[out] === sectionTo[back] && sectionTo[out] === sectionFrom[back];
  }

  /** Whether the turn is pointless even where it weighs only `turnWeight`. */
  isPointless(out: number, back: number, turnWeight: number): boolean {
    this.#budget = PROOF_BUDGET;
    return this.#prove(out, back, turnWeight, PROOF_DEPTH);
  }

  #prove(out: number, back: number, turnWeight: number, depth: number): boolean {
    const prices = this.#prices;
    const { sectionSeconds, sectionFrom, arrivals } = prices.index;
    const station = sectionFrom[out];
    const detour = (sectionSeconds[out] + sectionSeconds[back]) * SECOND + turnWeight;
    this.#budget -= this.#pairs[station];
    if (detour === 0 || depth === 0 || this.#budget < 0) return false;
    // The proof takes the movements around the turn at their true price. That is not safe where
    // one of them could be a free turn itself.
    if (this.#hasRival(out, back) || this.#hasRival(back, out)) return false;

    for (const link of prices.linksTo[station]) {
      const end = arrivals.first[link.from + 1];
      for (let at = arrivals.first[link.from]; at <= end; at++) {
        const before = at < end ? arrivals.items[at] : NONE;
        // A journey that rides the same section twice is never the best.
        if (before === back) continue;
        const soFar = prices.weightOf(link, before, out) + detour;
        if (soFar === IMPOSSIBLE) continue;
        if (!this.#beatsEveryWayOn(link, before, out, back, soFar, depth)) return false;
      }
    }
    return true;
  }

  /** For a rider who came by `before` along the link `entry`, and has spent `soFar` on the turn. */
  #beatsEveryWayOn(
    entry: Link,
    before: number,
    out: number,
    back: number,
    soFar: number,
    depth: number,
  ): boolean {
    const prices = this.#prices;
    const { departures } = prices.index;
    for (const exit of prices.linksFrom[entry.to]) {
      const straight = this.#joined(entry, exit);
      const end = departures.first[exit.to + 1];
      for (let at = departures.first[exit.to]; at <= end; at++) {
        const after = at < end ? departures.items[at] : NONE;
        if (after === out) continue;
        const direct = straight ? prices.weightOf(straight, before, after) : IMPOSSIBLE;
        if (direct < soFar) continue;
        const roundabout = soFar + prices.weightOf(exit, back, after);
        if (roundabout === IMPOSSIBLE || direct < roundabout) continue;
        // The detour beats turning back at `a`, so it is a cheap turn there: try that one.
        if (!this.retraces(before, after)) return false;
        if (!this.#prove(before, after, roundabout, depth - 1)) return false;
      }
    }
    return true;
  }

  /** The one link from where `entry` starts to where `exit` ends. */
  #joined(entry: Link, exit: Link): Link | undefined {
    if (entry.from === entry.to) return exit;
    if (exit.from === exit.to) return entry;
    const rules = this.#prices.index.rules[entry.from].get(exit.to);
    return rules && { from: entry.from, to: exit.to, rules };
  }

  /** Whether `section`'s own line retraces it by a section other than `partner`. */
  #hasRival(section: number, partner: number): boolean {
    const { departures, sectionFrom, sectionTo, sectionLine } = this.#prices.index;
    const station = sectionTo[section];
    if (groupSize(departures, station) > PROOF_BUDGET) return true;
    for (let at = departures.first[station]; at < departures.first[station + 1]; at++) {
      const other = departures.items[at];
      if (sectionTo[other] !== sectionFrom[section] || other === partner) continue;
      if (sectionLine[other] === sectionLine[section]) return true;
    }
    return false;
  }
}
