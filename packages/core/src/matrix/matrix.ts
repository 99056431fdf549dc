import { AtenError, quote } from "../errors.js";
import { type Engine, engineOf, type Graph } from "../graph.js";
import { type MatrixMeasure, MEASURES } from "../model.js";
import { checkChoice, checkMaxTime, checkWholeNumber, rejectUnknownOptions } from "../options.js";
import { endOf, indicesIn, PLACE_OPTIONS, type PlaceOptions, walksIn } from "../places/ends.js";
import type { Walks } from "../places/walks.js";
import { blockScale, fillFromTimetable } from "../timetable/fill.js";
import {
  askTimetable,
  type Question,
  TIMETABLE_OPTIONS,
  type TimetableOptions,
} from "../timetable/question.js";
import { fillRows, ROWS_PER_SWEEP } from "./fill.js";
import type { Cells, Rows } from "./rows.js";

/** The longest typed array that every supported engine can make. */
const MOST_CELLS = 2 ** 31 - 1;
const CELLS_PER_BLOCK = 2 ** 21;
export const MATRIX_OPTIONS: readonly string[] = [
  "origins",
  "destinations",
  "measures",
  "maxTime",
  "by",
  ...TIMETABLE_OPTIONS,
  ...PLACE_OPTIONS,
];

export interface MatrixOptions extends PlaceOptions, TimetableOptions {
  /** Stations by id, name or alias, or places by id. The default is all of them, in file order. */
  origins?: readonly string[];
  destinations?: readonly string[];
  /**
   * The matrices wanted besides `seconds`, which is always there. With `depart` or `arrive` that is
   * the median over the window's minutes, and the others are `mean`, `min`, `max` and `p1` to `p99`.
   */
  measures?: readonly MatrixMeasure[];
  /** Journeys longer than this many seconds count as unreachable. With a timetable, 4 hours by default. */
  maxTime?: number;
  /** The deadline of the measure `lastDeparture`; 04:00 next morning by default. */
  by?: string;
}

export interface BlockOptions extends MatrixOptions {
  /** The default keeps a block near two million cells. Multiples of 64 are fastest. */
  rowsPerBlock?: number;
}

/**
 * Row-major: the journey from `origins[i]` to `destinations[j]` is at `i * destinations.length + j`.
 * Where there is none, every measure holds `UNREACHABLE`.
 */
export interface Matrix {
  /** The ids of stations, or of places. */
  origins: string[];
  destinations: string[];
  seconds: Uint32Array;
  ride?: Uint32Array;
  wait?: Uint32Array;
  walk?: Uint32Array;
  transfers?: Uint32Array;
  mean?: Uint32Array;
  min?: Uint32Array;
  max?: Uint32Array;
  [percentile: `p${number}`]: Uint32Array | undefined;
  /** In seconds after midnight. */
  lastDeparture?: Uint32Array;
}

/** The travel time from every origin to every destination. */
export function travelTimeMatrix(graph: Graph, options: MatrixOptions = {}): Matrix {
  rejectUnknownOptions("travelTimeMatrix", options, MATRIX_OPTIONS);
  return computeMatrix(planMatrix(graph, options));
}

let lent = new Uint32Array(0);

/**
 * The same, in memory that the next call overwrites. It is for those who use up one block after
 * another: new memory costs more than the kernel's work on it.
 */
export function borrowMatrix(graph: Graph, options: MatrixOptions): Matrix {
  rejectUnknownOptions("travelTimeMatrix", options, MATRIX_OPTIONS);
  const plan = planMatrix(graph, options);
  return computeMatrix(plan, fillRows, (cellCount, plane) => {
    const needed = cellCount * plan.measures.length;
    if (lent.length < needed) lent = new Uint32Array(needed);
    return lent.subarray(plane * cellCount, (plane + 1) * cellCount).fill(0);
  });
}

/** The same matrix a few rows at a time, so that it never has to fit in memory. */
export function travelTimeBlocks(graph: Graph, options: BlockOptions = {}): Generator<Matrix> {
  rejectUnknownOptions("travelTimeBlocks", options, [...MATRIX_OPTIONS, "rowsPerBlock"]);
  const plan = planMatrix(graph, options);
  const cellsPerSweep =
    ROWS_PER_SWEEP * Math.max(1, plan.destinations.length) * plan.measures.length;
  const cells = CELLS_PER_BLOCK * blockScale(options.depart, plan.places);
  const { rowsPerBlock = ROWS_PER_SWEEP * Math.ceil(cells / cellsPerSweep) } = options;
  return blocksOf(plan, checkWholeNumber("rowsPerBlock", rowsPerBlock, 1, MOST_CELLS));
}

interface Plan extends Omit<Rows, "cells"> {
  readonly engine: Engine;
  readonly places?: Walks;
  readonly measures: readonly MatrixMeasure[];
  readonly question?: Question;
}

export function planMatrix(graph: Graph, options: MatrixOptions): Plan {
  const engine = engineOf(graph);
  const places = walksIn(graph.network, options);
  const from = endOf(graph.network, places?.originPlaces, engine.stations);
  const to = endOf(graph.network, places?.destinationPlaces, engine.stations);
  const wanted = listIn("measures", options.measures) ?? [];
  const question = askTimetable(graph, options, "matrix");
  if (!question) for (const measure of wanted) checkChoice("A measure", measure, MEASURES);
  return {
    engine,
    places,
    origins: indicesIn(from, listIn("origins", options.origins)),
    destinations: indicesIn(to, listIn("destinations", options.destinations)),
    question,
    measures: question
      ? [...new Set(["seconds" as const, ...wanted])]
      : MEASURES.filter((measure) => measure === "seconds" || wanted.includes(measure)),
    maxTime: checkMaxTime(options.maxTime),
  };
}

export function computeMatrix(
  plan: Plan,
  fill = fillRows,
  allocate = (cellCount: number, _plane: number): Uint32Array => new Uint32Array(cellCount),
): Matrix {
  const { engine, places, origins, destinations, measures, maxTime, question } = plan;
  const cellCount = origins.length * destinations.length;
  if (cellCount > MOST_CELLS) {
    const message = `A matrix of ${cellCount} cells is too large to hold; use travelTimeBlocks().`;
    throw new AtenError("limit_exceeded", message);
  }
  const planes = measures.map((measure, plane) => [measure, allocate(cellCount, plane)]);
  const cells: Cells = Object.fromEntries(planes);
  const rows = { places, origins, destinations, maxTime, cells };
  if (cellCount > 0 && question) fillFromTimetable(engine.graph, question, rows);
  else if (cellCount > 0) fill(engine, rows);
  const { stations } = engine.graph.network;
  const { originPlaces = stations, destinationPlaces = stations } = places ?? {};
  return {
    origins: Array.from(origins, (at) => originPlaces[at].id),
    destinations: Array.from(destinations, (at) => destinationPlaces[at].id),
    ...cells,
  };
}

function* blocksOf(plan: Plan, rowsPerBlock: number): Generator<Matrix> {
  for (let row = 0; row < plan.origins.length; row += rowsPerBlock) {
    yield computeMatrix({ ...plan, origins: plan.origins.subarray(row, row + rowsPerBlock) });
  }
}

function listIn<Item>(option: string, value?: readonly Item[]): readonly Item[] | undefined {
  if (value === undefined || Array.isArray(value)) return value;
  throw new AtenError("invalid_option", `${option} must be a list, not ${quote(value)}.`);
}
