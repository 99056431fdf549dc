import { type Grouping, groupByKey } from "../grouping.js";
import { findMovement, type Movements } from "../movements.js";
import { type NetworkIndex, NONE } from "../network-index.js";
import { Turns } from "../turns.js";
import { SECOND } from "../weights.js";

/**
 * The movements as a sweep meets them: reversed if it runs backwards, each with the ride before it
 * added on, and without the turns that are pointless.
 */
export class Steps {
  readonly tail: Int32Array;
  readonly head: Int32Array;
  readonly weight: Float64Array;
  readonly tieBreak: Float64Array;
  readonly into: Grouping;
  readonly outOf: Grouping;

  readonly #index: NetworkIndex;
  readonly #movements: Movements;
  readonly #turns: Turns;
  readonly #backward: boolean;

  constructor(index: NetworkIndex, movements: Movements, backward: boolean) {
    const { sectionCount, stationCount, sectionSeconds } = index;
    const turns = new Turns(index, movements);
    const tails = new Int32Array(movements.tail.length);
    const heads = new Int32Array(tails.length);
    this.weight = new Float64Array(tails.length);
    this.tieBreak = new Float64Array(tails.length);
    let count = 0;
    for (let movement = 0; movement < tails.length; movement++) {
      const from = movements.tail[movement];
      const to = movements.head[movement];
      const price = movements.weight[movement];
      if (turns.retraces(from, to) && turns.isPointless(from, to, price)) continue;
      const tail = backward ? to : from;
      tails[count] = tail;
      heads[count] = backward ? from : to;
      this.weight[count] = price + (tail < sectionCount ? sectionSeconds[tail] * SECOND : 0);
      this.tieBreak[count++] = movements.tieBreak[movement];
    }
    this.tail = tails.subarray(0, count);
    this.head = heads.subarray(0, count);
    this.into = groupByKey(this.head, sectionCount + stationCount);
    this.outOf = groupByKey(this.tail, sectionCount + stationCount);
    this.#index = index;
    this.#movements = movements;
    this.#turns = turns;
    this.#backward = backward;
  }

  /**
   * The section that can share a label with this one, or NONE. As in ATEN's shared form, it is the
   * line's other direction at the same station, where getting on costs the same either way.
   */
  twinOf(section: number, isFree: (other: number) => boolean): number {
    const { arrivals, departures, sectionFrom, sectionTo, sectionLine } = this.#index;
    const { first, items } = this.#backward ? arrivals : departures;
    const station = (this.#backward ? sectionTo : sectionFrom)[section];
    for (let at = first[station]; at < first[station + 1]; at++) {
      const other = items[at];
      if (sectionLine[other] !== sectionLine[section] || !isFree(other)) continue;
      if (this.#mayShare(section, other) && this.#mayShare(other, section)) return other;
    }
    return NONE;
  }

  /** Whether everyone who steps onto `section` might as well be on `other`. */
  #mayShare(section: number, other: number): boolean {
    const { weight, tieBreak } = this.#movements;
    const { sectionLine } = this.#index;
    const backward = this.#backward;
    for (let at = this.into.first[section]; at < this.into.first[section + 1]; at++) {
      const tail = this.tail[this.into.items[at]];
      const from = backward ? other : tail;
      const to = backward ? tail : other;
      const own = findMovement(
        this.#movements,
        backward ? section : tail,
        backward ? tail : section,
      );
      const gained = findMovement(this.#movements, from, to);
      if (gained !== NONE && weight[gained] === weight[own] && tieBreak[gained] === tieBreak[own]) {
        continue;
      }
      // A rider already on the line gains a free turn, which is harmless if nobody would take it.
      const isTurn = this.#turns.retraces(from, to) && sectionLine[from] === sectionLine[to];
      if (!isTurn || !this.#turns.isPointless(from, to, 0)) return false;
    }
    return true;
  }
}
