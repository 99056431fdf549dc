import { type Grouping, groupByKey } from "./grouping.js";
import { DEFAULT_TRANSFER_SECONDS, type Network } from "./model.js";

/** Stands for a line or run that a rule leaves open, or that a rider is not on. */
export const NONE = -1;

/** A transfer rule with its names turned into indices. */
export interface IndexedRule {
  /** Its place in `network.transfers`. */
  readonly row: number;
  readonly fromLine: number;
  readonly fromRun: number;
  readonly toLine: number;
  readonly toRun: number;
  /** How many of the four fields above it names. */
  readonly specificity: number;
  /** Infinity when forbidden. */
  readonly seconds: number;
  readonly stayOnBoard: boolean;
}

/**
 * A network as parallel arrays, with stations, lines and sections numbered in file order. A run is
 * one direction of one line.
 */
export interface NetworkIndex {
  readonly stationCount: number;
  readonly sectionCount: number;
  readonly lineCount: number;
  readonly runCount: number;
  readonly sectionFrom: Int32Array;
  readonly sectionTo: Int32Array;
  readonly sectionLine: Int32Array;
  readonly sectionRun: Int32Array;
  readonly sectionSeconds: Uint32Array;
  readonly sectionHeadway: Uint32Array;
  readonly canBoard: Uint8Array;
  readonly canAlight: Uint8Array;
  /** Sections by the station where they end, and where they start. */
  readonly arrivals: Grouping;
  readonly departures: Grouping;
  /** For each station, its rules by the station they lead to. The station itself comes first. */
  readonly rules: readonly Map<number, IndexedRule[]>[];
  readonly defaultTransferSeconds: number;
}

/** The network must be valid. */
export function indexNetwork(network: Network): NetworkIndex {
  const stationIndex = new Map(network.stations.map(({ id }, index) => [id, index]));
  const lineIndex = new Map(network.lines.map(({ id }, index) => [id, index]));
  const runsOfLine = network.lines.map(() => new Map<string, number>());
  const stationOf = (id: string): number => stationIndex.get(id) ?? NONE;
  const lineOf = (id?: string): number => (id === undefined ? NONE : (lineIndex.get(id) ?? NONE));
  const runOf = (line: number, direction?: string): number =>
    direction === undefined ? NONE : (runsOfLine[line].get(direction) ?? NONE);

  const stationCount = network.stations.length;
  const sectionCount = network.sections.length;
  const sectionFrom = new Int32Array(sectionCount);
  const sectionTo = new Int32Array(sectionCount);
  const sectionLine = new Int32Array(sectionCount);
  const sectionRun = new Int32Array(sectionCount);
  const sectionSeconds = new Uint32Array(sectionCount);
  const sectionHeadway = new Uint32Array(sectionCount);
  const canBoard = new Uint8Array(sectionCount);
  const canAlight = new Uint8Array(sectionCount);
  let runCount = 0;
  network.sections.forEach((section, index) => {
    const line = lineOf(section.line);
    const runs = runsOfLine[line];
    if (!runs.has(section.direction)) runs.set(section.direction, runCount++);
    sectionFrom[index] = stationOf(section.from);
    sectionTo[index] = stationOf(section.to);
    sectionLine[index] = line;
    sectionRun[index] = runOf(line, section.direction);
    sectionSeconds[index] = section.seconds;
    sectionHeadway[index] = section.headway ?? 0;
    canBoard[index] = section.noBoarding ? 0 : 1;
    canAlight[index] = section.noAlighting ? 0 : 1;
  });

  const rules = network.stations.map((_, station) =>
    new Map<number, IndexedRule[]>().set(station, []),
  );
  network.transfers?.forEach((rule, row) => {
    const fromLine = lineOf(rule.fromLine);
    const toLine = lineOf(rule.toLine);
    const fromRun = runOf(fromLine, rule.fromDirection);
    const toRun = runOf(toLine, rule.toDirection);
    const indexed: IndexedRule = {
      row,
      fromLine,
      fromRun,
      toLine,
      toRun,
      specificity: named(fromLine) + named(fromRun) + named(toLine) + named(toRun),
      seconds: rule.seconds ?? Number.POSITIVE_INFINITY,
      stayOnBoard: rule.stayOnBoard === true,
    };
    const byTarget = rules[stationOf(rule.station)];
    const target = stationOf(rule.toStation ?? rule.station);
    const siblings = byTarget.get(target);
    if (siblings) siblings.push(indexed);
    else byTarget.set(target, [indexed]);
  });

  return {
    stationCount,
    sectionCount,
    lineCount: network.lines.length,
    runCount,
    sectionFrom,
    sectionTo,
    sectionLine,
    sectionRun,
    sectionSeconds,
    sectionHeadway,
    canBoard,
    canAlight,
    arrivals: groupByKey(sectionTo, stationCount),
    departures: groupByKey(sectionFrom, stationCount),
    rules,
    defaultTransferSeconds: network.defaultTransferSeconds ?? DEFAULT_TRANSFER_SECONDS,
  };
}

function named(field: number): number {
  return field === NONE ? 0 : 1;
}
