import type { Link, Prices } from "../movements.js";
import { type IndexedRule, NONE } from "../network-index.js";
import { sideOf, sidesOf, winningRule } from "../rules.js";

/** Departures up to `end` that the same rule governs, of those that name no arriving line. */
export interface Band {
  readonly end: number;
  readonly rule: IndexedRule | undefined;
}

export const NOWHERE: readonly number[] = [];

/** Every position of a list that is so short that sorting or indexing it would not pay. */
const FEW_POSITIONS = Array.from({ length: 9 }, (_, length) => [...new Array(length).keys()]);

/**
 * A station's departures, in an order that puts side by side those that the rules treat alike. So
 * what an arrival's changes cost can be told by a few ranges of positions.
 */
export class DepartureList {
  readonly sections: number[] = [];
  readonly allIfFew: readonly number[] | undefined;

  readonly #prices: Prices;
  #positions: Map<number, number[]> | undefined;

  constructor(prices: Prices, station: number) {
    const { index } = prices;
    const { first, items } = index.departures;
    this.#prices = prices;
    for (let at = first[station]; at < first[station + 1]; at++) this.sections.push(items[at]);
    this.allIfFew = FEW_POSITIONS.at(this.sections.length);
    if (this.allIfFew) return;

    // Equal rules give equal sums. A collision only makes the ranges shorter.
    let sums: Map<number, [oneSided: number, paired: number]> | undefined;
    for (const { from, rules } of prices.linksTo[station]) {
      for (const rule of rules) {
        if (rule.toLine === NONE) continue;
        const side = sideOf(rule.toLine, rule.toRun);
        sums ??= new Map();
        const sum = sums.get(side) ?? [0, 0];
        sum[rule.fromLine === NONE ? 0 : 1] += fingerprint(from, rule);
        sums.set(side, sum);
      }
    }
    if (!sums) return;
    const keyed = this.sections.map((section) => {
      const [line, run] = sidesOf(index, section).map((side) => sums.get(side) ?? [0, 0]);
      return { section, oneSided: line[0] + run[0], paired: line[1] + run[1] };
    });
    keyed.sort((a, b) => a.oneSided - b.oneSided || a.paired - b.paired);
    this.sections = keyed.map(({ section }) => section);
  }

  /** The positions of a line's departures, or those of one direction of it. */
  positionsOf(line: number, run: number): readonly number[] {
    if (!this.#positions) {
      const positions = new Map<number, number[]>();
      this.sections.forEach((section, position) => {
        for (const side of sidesOf(this.#prices.index, section)) {
          const known = positions.get(side);
          if (known) known.push(position);
          else positions.set(side, [position]);
        }
      });
      this.#positions = positions;
    }
    return this.#positions.get(sideOf(line, run)) ?? NOWHERE;
  }

  /** Cuts the list wherever the rules of a link to this station tell departures apart. */
  bandsOn({ rules }: Link): Band[] {
    const { sections } = this;
    const { index } = this.#prices;
    if (!rules.some((rule) => rule.fromLine === NONE && rule.toLine !== NONE)) {
      return [{ end: sections.length, rule: winningRule(index, rules, NONE, NONE) }];
    }
    const bands: Band[] = [];
    sections.forEach((section, position) => {
      const rule = winningRule(index, rules, NONE, section);
      const last = bands.at(-1)?.rule;
      if (last?.seconds === rule?.seconds && last?.specificity === rule?.specificity) bands.pop();
      bands.push({ end: position + 1, rule });
    });
    return bands;
  }
}

function fingerprint(station: number, rule: IndexedRule): number {
  const side = sideOf(rule.fromLine, rule.fromRun);
  return mix(mix(mix(1, station), side), Math.min(rule.seconds, 2 ** 30));
}

/** One step of a 30-bit hash. */
export function mix(hash: number, value: number): number {
  const product = Math.imul(hash ^ value, 0x9e3779b1);
  return (product ^ (product >>> 15)) & 0x3fffffff;
}
