import { AtenError, type Problem, plural, quote } from "../errors.js";
import type { Engine } from "../graph.js";
import { type Grouping, groupByKey, groupSize } from "../grouping.js";
import type { Network } from "../model.js";
import { NONE } from "../network-index.js";
import { type End, endOf, type PlaceOptions, walksIn } from "../places/ends.js";
import type { Walks } from "../places/walks.js";

/** Riders between two stations (by id, name or alias), or two places (by id). */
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

/** What journeys start and end at: stations, or places with their walks. */
export interface Ends {
  readonly walks: Walks | undefined;
  readonly origin: End;
  readonly destination: End;
}

export function endsIn({ graph, stations }: Engine, options: PlaceOptions): Ends {
  const walks = walksIn(graph.network, options);
  return {
    walks,
    origin: endOf(graph.network, walks?.originPlaces, stations),
    destination: endOf(graph.network, walks?.destinationPlaces, stations),
  };
}

/** What a table of demand is read against: the network, or all the ends if any is a place. */
export function namedBy(network: Network, walks?: Walks): Network | readonly { id: string }[] {
  if (!walks) return network;
  const { originPlaces = network.stations, destinationPlaces = network.stations } = walks;
  return [...new Map([...originPlaces, ...destinationPlaces].map((end) => [end.id, end])).values()];
}

/** Whether a pair is no journey at all. Two lists of places may use one id for different spots. */
export function staysPut(ends: Ends, origin: number, destination: number, time: number): boolean {
  return time === 0 && ends.origin.all[origin].id === ends.destination.all[destination].id;
}

/** Demand that is checked, with its ends as numbers. */
export interface IndexedDemand {
  /** The rows that start at each origin. */
  readonly byOrigin: Grouping;
  readonly to: Int32Array;
  readonly riders: ArrayLike<number>;
}

/** A table with more faults than this has one cause, which the first of them will show. */
const MOST_PROBLEMS = 1000;

export function indexDemand(demand: Demand, ends: Ends): IndexedDemand {
  const table = asTable(demand);
  const { riders } = table;
  const problems: Problem[] = [];
  const from = findEnds(table, "from", ends.origin, problems);
  const to = findEnds(table, "to", ends.destination, problems);
  for (let row = 0; row < riders.length && problems.length < MOST_PROBLEMS; row++) {
    if (Number.isFinite(riders[row]) && riders[row] >= 0) continue;
    const message = `expected a number, 0 or more, found ${quote(riders[row])}`;
    problems.push({ path: ["demand", row, "riders"], message });
  }
  if (problems.length > 0) {
    const summary = `The demand has ${plural(problems.length, "problem")}:`;
    throw new AtenError("invalid_option", summary, problems);
  }
  return { byOrigin: groupByKey(from, ends.origin.all.length), to, riders };
}

/** A name that fails is reported once. */
function findEnds(
  table: DemandTable,
  column: "from" | "to",
  end: End,
  problems: Problem[],
): Int32Array {
  const { ids, [column]: positions } = table;
  const found = new Int32Array(ids.length).fill(NONE);
  const find = (position: number, row: number): number => {
    let message = `expected a position in ids, found ${quote(position)}`;
    try {
      if (position in ids) return end.indexOf(ids[position]);
    } catch (error) {
      if (!(error instanceof AtenError)) throw error;
      message = error.message;
    }
    problems.push({ path: ["demand", row, column], message });
    return 0;
  };
  const numbers = new Int32Array(positions.length);
  for (let row = 0; row < numbers.length && problems.length < MOST_PROBLEMS; row++) {
    const position = positions[row];
    if (!(found[position] >= 0)) found[position] = find(position, row);
    numbers[row] = found[position];
  }
  return numbers;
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
