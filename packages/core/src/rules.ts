import { type IndexedRule, type NetworkIndex, NONE } from "./network-index.js";

/** Up to this many rules, reading them all is quicker than looking them up. */
const FEW_RULES = 12;

/** The side of a rule that names no line. */
const ANY = 0;

/** One number for what a rule says of one side: nothing, a line, or one direction of a line. */
export function sideOf(line: number, run: number): number {
  return run === NONE ? 2 * (line + 1) : 2 * run + 1;
}

/** The two sides, besides the one that names nothing, that a section answers to. */
export function sidesOf(index: NetworkIndex, section: number): [line: number, run: number] {
  return [sideOf(index.sectionLine[section], NONE), sideOf(NONE, index.sectionRun[section])];
}

/** Of the rules that match, the most specific; then the slowest; then one that is a change. */
export function winningRule(
  index: NetworkIndex,
  rules: readonly IndexedRule[],
  arriving: number,
  leaving: number,
): IndexedRule | undefined {
  if (rules.length > FEW_RULES) return lookUp(index, rules, arriving, leaving);
  const fromLine = arriving === NONE ? NONE : index.sectionLine[arriving];
  const toLine = leaving === NONE ? NONE : index.sectionLine[leaving];
  let winner: IndexedRule | undefined;
  for (let at = 0; at < rules.length; at++) {
    const rule = rules[at];
    if (rule.fromLine !== NONE && rule.fromLine !== fromLine) continue;
    if (rule.toLine !== NONE && rule.toLine !== toLine) continue;
    if (rule.fromRun !== NONE && rule.fromRun !== index.sectionRun[arriving]) continue;
    if (rule.toRun !== NONE && rule.toRun !== index.sectionRun[leaving]) continue;
    winner = stronger(winner, rule);
  }
  return winner;
}

/** The one that wins where both match. */
export function stronger<Other extends IndexedRule | undefined>(
  a: IndexedRule | undefined,
  b: Other,
): IndexedRule | Other {
  if (!a || !b) return a ?? b;
  if (a.specificity !== b.specificity) return a.specificity > b.specificity ? a : b;
  if (a.seconds !== b.seconds) return a.seconds > b.seconds ? a : b;
  return a.stayOnBoard && !b.stayOnBoard ? b : a;
}

/** Rules by their arriving side, and then by their leaving side. */
type RulesBySides = Map<number, Map<number, IndexedRule>>;

const tables = new WeakMap<readonly IndexedRule[], RulesBySides>();

function rulesBySides(rules: readonly IndexedRule[]): RulesBySides {
  const known = tables.get(rules);
  if (known) return known;
  const table: RulesBySides = new Map();
  for (const rule of rules) {
    const from = sideOf(rule.fromLine, rule.fromRun);
    const to = sideOf(rule.toLine, rule.toRun);
    let row = table.get(from);
    if (!row) {
      row = new Map();
      table.set(from, row);
    }
    row.set(to, stronger(row.get(to), rule));
  }
  tables.set(rules, table);
  return table;
}

function lookUp(
  index: NetworkIndex,
  rules: readonly IndexedRule[],
  arriving: number,
  leaving: number,
): IndexedRule | undefined {
  const table = rulesBySides(rules);
  const bestFrom = (side: number): IndexedRule | undefined => {
    const row = table.get(side);
    if (!row || leaving === NONE) return row?.get(ANY);
    const [line, run] = sidesOf(index, leaving);
    return stronger(stronger(row.get(ANY), row.get(line)), row.get(run));
  };
  if (arriving === NONE) return bestFrom(ANY);
  const [line, run] = sidesOf(index, arriving);
  return stronger(stronger(bestFrom(ANY), bestFrom(line)), bestFrom(run));
}

/** The rules that name both a line of this arrival and a leaving line. */
export function pairRules(
  index: NetworkIndex,
  rules: readonly IndexedRule[],
  arriving: number,
): IndexedRule[] {
  const line = index.sectionLine[arriving];
  const run = index.sectionRun[arriving];
  const candidates =
    rules.length > FEW_RULES
      ? sidesOf(index, arriving).flatMap((side) => [
          ...(rulesBySides(rules).get(side)?.values() ?? []),
        ])
      : rules;
  return candidates.filter(
    (rule) =>
      rule.toLine !== NONE &&
      rule.fromLine === line &&
      (rule.fromRun === NONE || rule.fromRun === run),
  );
}
