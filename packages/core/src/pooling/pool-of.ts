import { AtenError, plural } from "../errors.js";
import type { Network, Section, TransferRule } from "../model.js";
import { closeStations } from "../scenario/close-stations.js";
import { checkStoppingPatterns } from "./check-stored.js";
import { idOf } from "./patterns.js";
import { type Pool, poolPatterns } from "./pool.js";
import type { StoppingPatterns } from "./stored.js";

// Both go by the list of patterns, which closing a station leaves as it is.
const checked = new WeakSet<object>();
const pools = new WeakMap<object, Pool>();

/** A network's stopping patterns, if it has any. They are checked on first use. */
export function patternsOf({ stoppingPatterns: stored }: Network): StoppingPatterns | undefined {
  if (stored === undefined || checked.has(stored?.patterns)) return stored;
  const problems = checkStoppingPatterns(stored);
  if (problems.length > 0) {
    const summary = `The network has ${plural(problems.length, "problem")}:`;
    throw new AtenError("invalid_network", summary, problems);
  }
  checked.add(stored.patterns);
  return stored;
}

/** Pools patterns once, however many scenarios start from them. */
function poolOnce(stored: StoppingPatterns): Pool {
  const pool = pools.get(stored.patterns) ?? poolPatterns(stored);
  pools.set(stored.patterns, pool);
  checked.add(stored.patterns);
  return pool;
}

/** The rows for a network. They are copies, so that a caller's changes to them show as edits. */
export function pooledRows(
  stored: StoppingPatterns,
): Pick<Pool, "lines" | "sections" | "transfers" | "tolerance"> {
  const { lines, sections, transfers, tolerance } = poolOnce(stored);
  const copy = <Row>(rows: Row[]): Row[] => rows.map((row) => ({ ...row }));
  return { lines: copy(lines), sections: copy(sections), transfers: copy(transfers), tolerance };
}

/** What a network's rows were pooled from. Nothing, if it does not say or they have been edited. */
export function poolOf(network: Network): Pool | undefined {
  const stored = patternsOf(network);
  if (stored === undefined) return undefined;
  const pool = poolOnce(stored);
  const ids = new Set(network.stations.map(({ id }) => id));
  if (!stored.stations.every((station) => ids.has(idOf(station)))) return undefined;
  const closed = new Set(stored.closed?.map((station) => idOf(stored.stations[station])));
  const { lines, sections, transfers } = pool;
  const expected = closeStations({ ...network, lines, sections, transfers }, closed);
  const isUnedited =
    areSame(network.sections, expected.sections, fieldsOfSection) &&
    areSame(network.transfers ?? [], expected.transfers ?? [], fieldsOfRule);
  return isUnedited ? pool : undefined;
}

/** In any order. */
function areSame<Row>(rows: Row[], others: Row[], fieldsOf: (row: Row) => unknown[]): boolean {
  if (rows.length !== others.length) return false;
  const agree = (row: Row, at: number): boolean => {
    const fields = fieldsOf(others[at]);
    return fieldsOf(row).every((field, column) => field === fields[column]);
  };
  if (rows === others || rows.every(agree)) return true;
  const [a, b] = [rows, others].map((all) =>
    all.map((row) => JSON.stringify(fieldsOf(row))).sort(),
  );
  return a.every((text, at) => text === b[at]);
}

function fieldsOfSection(section: Section): unknown[] {
  const { seconds, headway, noBoarding = false, noAlighting = false } = section;
  return [...keyOfSection(section), seconds, headway, noBoarding, noAlighting];
}

function fieldsOfRule(rule: TransferRule): unknown[] {
  return [...keyOfRule(rule), rule.seconds, rule.stayOnBoard ?? false];
}

export function keyOfSection({ line, direction, from, to }: Section): unknown[] {
  return [line, direction, from, to];
}

export function keyOfRule(rule: TransferRule): unknown[] {
  const { station, toStation = station, fromLine, fromDirection, toLine, toDirection } = rule;
  return [station, toStation, fromLine, fromDirection, toLine, toDirection];
}
