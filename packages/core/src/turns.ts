import { findMovement, type Movements } from "./movements.js";
import { type NetworkIndex, NONE } from "./network-index.js";
import { SECOND } from "./weights.js";

/** How many stations back a proof may look. Each one makes the detour two rides longer. */
const PROOF_DEPTH = 8;

/**
 * Proves that turning back (a → s → a) is pointless: whatever came before it and whatever follows,
 * going straight from one to the other at `a` is faster. No best journey then holds that turn, so
 * ATEN may let it be free and the matrix kernel may drop it.
 */
export class Turns {
  readonly #index: NetworkIndex;
  readonly #movements: Movements;

  constructor(index: NetworkIndex, movements: Movements) {
    this.#index = index;
    this.#movements = movements;
  }

  /** Whether `back` retraces `out`, on any line. Either may be a journey's end instead. */
  retraces(out: number, back: number): boolean {
    const { sectionCount, sectionFrom, sectionTo } = this.#index;
    if (out >= sectionCount || back >= sectionCount) return false;
    return sectionFrom[out] === sectionTo[back] && sectionTo[out] === sectionFrom[back];
  }

  /** Whether the turn is pointless even where it weighs only `turnWeight`. */
  isPointless(out: number, back: number, turnWeight: number, depth = PROOF_DEPTH): boolean {
    const { sectionSeconds } = this.#index;
    const { first, head, tail, into, weight } = this.#movements;
    const detour = (sectionSeconds[out] + sectionSeconds[back]) * SECOND + turnWeight;
    if (detour === 0 || depth === 0) return false;
    // The proof takes the movements around the turn at their true price. That is not safe where
    // one of them could be a free turn itself.
    if (this.#hasRival(out, back) || this.#hasRival(back, out)) return false;

    for (let at = into.first[out]; at < into.first[out + 1]; at++) {
      const entering = into.items[at];
      const before = tail[entering];
      // A journey that rides the same section twice is never the best.
      if (before === back) continue;
      for (let leaving = first[back]; leaving < first[back + 1]; leaving++) {
        const after = head[leaving];
        if (after === out) continue;
        const roundabout = weight[entering] + detour + weight[leaving];
        const direct = findMovement(this.#movements, before, after);
        if (direct !== NONE && weight[direct] < roundabout) continue;
        // The detour beats turning back at `a`, so it is a cheap turn there: try that one.
        if (!this.retraces(before, after)) return false;
        if (!this.isPointless(before, after, roundabout, depth - 1)) return false;
      }
    }
    return true;
  }

  /** Whether `section`'s own line retraces it by a section other than `partner`. */
  #hasRival(section: number, partner: number): boolean {
    const { departures, sectionFrom, sectionTo, sectionLine } = this.#index;
    const station = sectionTo[section];
    for (let at = departures.first[station]; at < departures.first[station + 1]; at++) {
      const other = departures.items[at];
      if (sectionTo[other] !== sectionFrom[section] || other === partner) continue;
      if (sectionLine[other] === sectionLine[section]) return true;
    }
    return false;
  }
}
