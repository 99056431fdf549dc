import { AtenError, type Problem, plural, quote } from "../errors.js";
import { type Grouping, groupByKey, groupSize } from "../grouping.js";
import { NONE } from "../network-index.js";

/** Riders between two stations, which go by id, name or alias. */
export interface DemandRow {
  from: string;
  to: string;
  riders: number;
}

/** Rows of demand as columns, which take 16 bytes a row. `from` and `to` count into `ids`. */
export interface DemandTable {
  ids: readonly string[];
  from: ArrayLike<number>;
  to: ArrayLike<number>;
  riders: ArrayLike<number>;
}

/** Riders for each pair. They may be fractions, and the rows of one pair add up. */
export type Demand = DemandTable | readonly DemandRow[];

/** Finds the number of a station or a place, or throws an `AtenError`. */
export interface Finder {
  indexOf(name: string): number;
}

/** Demand that is checked, with its ends as numbers. */
export interface IndexedDemand {
  /** The rows that start at each end. */
  readonly byOrigin: Grouping;
  readonly to: Int32Array;
  readonly riders: ArrayLike<number>;
}

/** A table with more faults than this has one cause, which the first of them will show. */
const MOST_PROBLEMS = 1000;

export function indexDemand(demand: Demand, finder: Finder, endCount: number): IndexedDemand {
  const table = asTable(demand);
  const { ids, riders } = table;
  const from = new Int32Array(riders.length);
  const to = new Int32Array(riders.length);
  const problems: Problem[] = [];
  const endOf = new Int32Array(ids.length).fill(NONE);
  const find = (id: number, row: number, column: string): number => {
    const path = ["demand", row, column];
    if (!(id in ids)) {
      problems.push({ path, message: `expected a position in ids, found ${quote(id)}` });
      return 0;
    }
    // A name that fails is reported once.
    endOf[id] = 0;
    try {
      endOf[id] = finder.indexOf(ids[id]);
    } catch (error) {
      if (!(error instanceof AtenError)) throw error;
      problems.push({ path, message: error.message });
    }
    return endOf[id];
  };

  for (let row = 0; row < riders.length && problems.length < MOST_PROBLEMS; row++) {
    const origin = endOf[table.from[row]];
    from[row] = origin >= 0 ? origin : find(table.from[row], row, "from");
    const destination = endOf[table.to[row]];
    to[row] = destination >= 0 ? destination : find(table.to[row], row, "to");
    if (Number.isFinite(riders[row]) && riders[row] >= 0) continue;
    const message = `expected a number, 0 or more, found ${quote(riders[row])}`;
    problems.push({ path: ["demand", row, "riders"], message });
  }
  if (problems.length > 0) {
    const summary = `The demand has ${plural(problems.length, "problem")}:`;
    throw new AtenError("invalid_option", summary, problems);
  }
  return { byOrigin: groupByKey(from, endCount), to, riders };
}

/** The ends that some row starts at, in order. */
export function originsOf({ byOrigin }: IndexedDemand): Int32Array {
  const ends = Int32Array.from({ length: byOrigin.first.length - 1 }, (_, end) => end);
  return ends.filter((end) => groupSize(byOrigin, end) > 0);
}

/** Drops the noise that adding up fractions leaves, which differs with the order of adding. */
export function tidySum(sum: number): number {
  return Number.isInteger(sum) ? sum : Number(sum.toPrecision(12));
}

function asTable(demand: Demand): DemandTable {
  if (Array.isArray(demand)) return tableOf(demand);
  const { ids, from, to, riders } = (demand ?? {}) as Partial<DemandTable>;
  if (Array.isArray(ids) && from && to && riders) {
    if (from.length === riders.length && to.length === riders.length) {
      return { ids, from, to, riders };
    }
  }
  const shapes = "a list of { from, to, riders }, or a table as loadDemand() gives";
  throw new AtenError("invalid_option", `Demand must be ${shapes}.`);
}

function tableOf(rows: readonly DemandRow[]): DemandTable {
  const numbers = new Map<string, number>();
  const numberOf = (name: string): number => {
    if (!numbers.has(name)) numbers.set(name, numbers.size);
    return numbers.get(name) ?? NONE;
  };
  const from = rows.map((row) => numberOf(row?.from));
  const to = rows.map((row) => numberOf(row?.to));
  return { ids: [...numbers.keys()], from, to, riders: rows.map((row) => row?.riders) };
}
