import type { WaitMode } from "./model.js";
import { type IndexedRule, type NetworkIndex, NONE } from "./network-index.js";
import { winningRule } from "./rules.js";
import { SECOND, WAIT_SECOND } from "./weights.js";

export const IMPOSSIBLE = Number.POSITIVE_INFINITY;

export interface Costs {
  readonly wait: WaitMode;
  readonly transferPenalty: number;
  readonly minTransfer: number;
}

/** The way from one station to another, or to itself, with the rules that price it. */
export interface Link {
  readonly from: number;
  readonly to: number;
  readonly rules: readonly IndexedRule[];
}

/**
 * Prices movements: the steps of a journey other than riding a section. A movement leads from an
 * arriving section to a leaving one, and either is NONE where the journey starts or ends.
 * Weights and tie-breaks are those of weights.ts.
 */
export class Prices {
  readonly index: NetworkIndex;
  /** For each station, the links that leave it and those that reach it. Its own comes first. */
  readonly linksFrom: readonly Link[][];
  readonly linksTo: readonly Link[][];
  /** The tie-break of the movement that `weightOf` priced last. */
  tieBreak = 0;

  readonly #costs: Costs;

  constructor(index: NetworkIndex, costs: Costs) {
    this.index = index;
    this.#costs = costs;
    this.linksFrom = index.rules.map((byTarget, from) => {
      const links: Link[] = [];
      for (const [to, rules] of byTarget) links.push({ from, to, rules });
      return links;
    });
    this.linksTo = this.linksFrom.map(([own]) => [own]);
    for (const links of this.linksFrom) {
      for (let at = 1; at < links.length; at++) this.linksTo[links[at].to].push(links[at]);
    }
  }

  /** IMPOSSIBLE where the movement is not allowed. */
  weightOf(link: Link, arriving: number, leaving: number): number {
    const { index } = this;
    if (arriving === NONE || leaving === NONE) return this.#weightAtEnd(link, arriving, leaving);
    this.tieBreak = 0;
    if (link.from === link.to && index.sectionRun[arriving] === index.sectionRun[leaving]) return 0;
    const rule = winningRule(index, link.rules, arriving, leaving);
    if (rule?.stayOnBoard) return rule.seconds * SECOND;
    if (!index.canAlight[arriving] || !index.canBoard[leaving]) return IMPOSSIBLE;
    const seconds = this.changeSeconds(link, rule);
    const wait = this.waitAfterChange(leaving);
    this.tieBreak = wait * WAIT_SECOND + seconds;
    return this.changeWeight(seconds) + wait * SECOND;
  }

  /** The walk of a change that this rule governs, or that none does. */
  changeSeconds({ from, to }: Link, rule: IndexedRule | undefined): number {
    const seconds = rule?.seconds ?? (from === to ? this.index.defaultTransferSeconds : IMPOSSIBLE);
    return Math.max(seconds, this.#costs.minTransfer);
  }

  /** A change's weight without its wait. */
  changeWeight(seconds: number): number {
    return (seconds + this.#costs.transferPenalty) * SECOND + 1;
  }

  /** The walk that starts a journey, ends it, or is all of it. */
  endSeconds({ from, to, rules }: Link, arriving: number, leaving: number): number {
    if (from === to) return 0;
    return winningRule(this.index, rules, arriving, leaving)?.seconds ?? IMPOSSIBLE;
  }

  waitAfterChange(section: number): number {
    return this.#costs.wait === "none" ? 0 : this.index.sectionHeadway[section] >>> 1;
  }

  firstWait(section: number): number {
    return this.#costs.wait === "all" ? this.index.sectionHeadway[section] >>> 1 : 0;
  }

  #weightAtEnd(link: Link, arriving: number, leaving: number): number {
    if (arriving !== NONE && !this.index.canAlight[arriving]) return IMPOSSIBLE;
    if (leaving !== NONE && !this.index.canBoard[leaving]) return IMPOSSIBLE;
    const seconds = this.endSeconds(link, arriving, leaving);
    const wait = leaving === NONE ? 0 : this.firstWait(leaving);
    this.tieBreak = wait * WAIT_SECOND + seconds;
    return (seconds + wait) * SECOND;
  }
}
