import { AtenError } from "./errors.js";
import { type Grouping, groupByKey, groupSize } from "./grouping.js";
import type { WaitMode } from "./model.js";
import { type IndexedRule, type NetworkIndex, NONE } from "./network-index.js";
import { SECOND, WAIT_SECOND } from "./weights.js";

/** About 1.5 GB of arrays; far above a national network with its buses. */
const MAX_MOVEMENTS = 40_000_000;

const FEW_RULES = 16;

export interface Costs {
  readonly wait: WaitMode;
  readonly transferPenalty: number;
}

/**
 * Every legal step of a journey other than riding a section, with its price. This is the only
 * place that reads the transfer rules.
 *
 * A movement joins two ends. Ends below `sectionCount` are sections. End `sectionCount + s` is
 * station `s`: as a tail the origin of a journey, as a head its destination.
 */
export interface Movements {
  /** The movements that leave end `e` are numbered `first[e]` to `first[e + 1] - 1`. */
  readonly first: Int32Array;
  readonly tail: Int32Array;
  readonly head: Int32Array;
  /** Movements by their head. */
  readonly into: Grouping;
  /** See weights.ts. Time that is neither wait nor walk is spent on board. */
  readonly weight: Float64Array;
  readonly tieBreak: Float64Array;
  /** The row of the rule that priced it, or NONE. */
  readonly rule: Int32Array;
}

export function priceMovements(index: NetworkIndex, costs: Costs): Movements {
  const { sectionCount, stationCount, sectionRun, sectionHeadway, departures } = index;
  const endCount = sectionCount + stationCount;
  const capacity = countCandidates(index);
  const first = new Int32Array(endCount + 1);
  const tail = new Int32Array(capacity);
  const head = new Int32Array(capacity);
  const weight = new Float64Array(capacity);
  const tieBreak = new Float64Array(capacity);
  const ruleRow = new Int32Array(capacity);
  const changeWeight = costs.transferPenalty * SECOND + 1;
  let count = 0;

  /** Adds the movement if it is legal. `arriving` and `leaving` are NONE at a journey's ends. */
  function consider(
    arriving: number,
    station: number,
    leaving: number,
    toStation: number,
    rules: readonly IndexedRule[],
  ): void {
    const betweenTrains = arriving !== NONE && leaving !== NONE;
    const inStation = station === toStation;
    const ridesOn = betweenTrains && inStation && sectionRun[arriving] === sectionRun[leaving];
    const ruled = betweenTrains ? !ridesOn : !inStation;
    const rule = ruled ? winningRule(index, rules, arriving, leaving) : undefined;
    const unruledSeconds = inStation ? index.defaultTransferSeconds : Number.POSITIVE_INFINITY;
    const seconds = ruled ? (rule?.seconds ?? unruledSeconds) : 0;
    if (seconds === Number.POSITIVE_INFINITY) return;

    if (ridesOn || rule?.stayOnBoard) {
      weight[count] = seconds * SECOND;
    } else {
      if (arriving !== NONE && !index.canAlight[arriving]) return;
      if (leaving !== NONE && !index.canBoard[leaving]) return;
      const waits = betweenTrains
        ? costs.wait !== "none"
        : leaving !== NONE && costs.wait === "all";
      const wait = waits ? sectionHeadway[leaving] >>> 1 : 0;
      weight[count] = (seconds + wait) * SECOND + (betweenTrains ? changeWeight : 0);
      tieBreak[count] = wait * WAIT_SECOND + seconds;
    }
    tail[count] = arriving === NONE ? sectionCount + station : arriving;
    head[count] = leaving === NONE ? sectionCount + toStation : leaving;
    ruleRow[count++] = rule ? rule.row : NONE;
  }

  for (let end = 0; end < endCount; end++) {
    const arriving = end < sectionCount ? end : NONE;
    const station = end < sectionCount ? index.sectionTo[end] : end - sectionCount;
    index.rules[station].forEach((all, toStation) => {
      // A large interchange can have a rule for each pair of its lines.
      const rules =
        all.length > FEW_RULES ? all.filter((rule) => fitsArrival(index, rule, arriving)) : all;
      for (let at = departures.first[toStation]; at < departures.first[toStation + 1]; at++) {
        consider(arriving, station, departures.items[at], toStation, rules);
      }
      consider(arriving, station, NONE, toStation, rules);
    });
    first[end + 1] = count;
  }

  const heads = head.subarray(0, count);
  return {
    first,
    tail: tail.subarray(0, count),
    head: heads,
    into: groupByKey(heads, endCount),
    weight: weight.subarray(0, count),
    tieBreak: tieBreak.subarray(0, count),
    rule: ruleRow.subarray(0, count),
  };
}

/** The movement from one end to another, or NONE where that is not allowed. */
export function findMovement({ first, head }: Movements, from: number, to: number): number {
  for (let movement = first[from]; movement < first[from + 1]; movement++) {
    if (head[movement] === to) return movement;
  }
  return NONE;
}

/** Of the rules that match, the most specific; then the slowest; then one that is a change. */
export function winningRule(
  index: NetworkIndex,
  rules: readonly IndexedRule[],
  arriving: number,
  leaving: number,
): IndexedRule | undefined {
  const toLine = leaving === NONE ? NONE : index.sectionLine[leaving];
  const toRun = leaving === NONE ? NONE : index.sectionRun[leaving];
  let winner: IndexedRule | undefined;
  for (let at = 0; at < rules.length; at++) {
    const rule = rules[at];
    if (rule.toLine !== NONE && rule.toLine !== toLine) continue;
    if (rule.toRun !== NONE && rule.toRun !== toRun) continue;
    if (fitsArrival(index, rule, arriving) && (!winner || outranks(rule, winner))) winner = rule;
  }
  return winner;
}

function fitsArrival(index: NetworkIndex, rule: IndexedRule, arriving: number): boolean {
  if (rule.fromLine === NONE) return true;
  if (arriving === NONE || rule.fromLine !== index.sectionLine[arriving]) return false;
  return rule.fromRun === NONE || rule.fromRun === index.sectionRun[arriving];
}

function outranks(rule: IndexedRule, other: IndexedRule): boolean {
  if (rule.specificity !== other.specificity) return rule.specificity > other.specificity;
  if (rule.seconds !== other.seconds) return rule.seconds > other.seconds;
  return other.stayOnBoard && !rule.stayOnBoard;
}

function countCandidates({ rules, arrivals, departures }: NetworkIndex): number {
  let count = 0;
  rules.forEach((byTarget, station) => {
    for (const toStation of byTarget.keys()) {
      count += (groupSize(arrivals, station) + 1) * (groupSize(departures, toStation) + 1);
    }
  });
  if (count <= MAX_MOVEMENTS) return count;
  throw new AtenError(
    "limit_exceeded",
    `The network has ${count} possible movements between sections; the limit is ${MAX_MOVEMENTS}.`,
  );
}
