import type { Engine } from "../graph.js";
import { MEASURES } from "../model.js";
import { loadKernel } from "./kernel.js";
import { LANE_FORMATS, type LaneFormat } from "./lane-formats.js";
import { type Program, writeProgram } from "./program.js";
import { fillByDijkstra, type Rows } from "./rows.js";
import { buildSweepGraph } from "./sweep-graph.js";
import { Sweeper } from "./sweeper.js";

/** The sources that one sweep takes in the narrowest lanes. */
export const ROWS_PER_SWEEP = 64;

interface Prepared {
  readonly program: Program;
  readonly sweepers: Map<LaneFormat, Sweeper>;
}

/** For each graph, forwards and backwards. */
const prepared = new WeakMap<Engine, (Prepared | undefined)[]>();

/** Fills the cells in the fastest way that is exact for them. */
export function fillRows(engine: Engine, rows: Rows): void {
  // The paper's faults are in its nodes, which the kernel does not use.
  if (engine.graph.asPrinted || !fillByKernel(engine, rows)) fillByDijkstra(engine, rows);
}

/** Tries ever wider lanes. False where there is no kernel, or a journey fits none of them. */
export function fillByKernel(engine: Engine, rows: Rows): boolean {
  const kernel = loadKernel();
  if (!kernel) return false;
  const { transferPenalty } = engine.graph;
  // The penalty has to be taken out again, which needs the number of transfers.
  const needed = MEASURES.filter(
    (measure) => rows.cells[measure] || (measure === "transfers" && transferPenalty > 0),
  );
  const sweepsFrom = (stations: Int32Array): number => Math.ceil(stations.length / ROWS_PER_SWEEP);
  // Backward results have to be copied cell by cell, so going backwards must save a fair share.
  const backward = 1.5 * sweepsFrom(rows.destinations) < sweepsFrom(rows.origins);
  const { program, sweepers } = prepare(engine, backward);

  return LANE_FORMATS.some((format) => {
    if (program.heaviestArc > format.heaviestArc) return false;
    if (!needed.every((measure) => format.measures.includes(measure))) return false;
    const sweeper = sweepers.get(format) ?? new Sweeper(program, format, backward);
    sweepers.set(format, sweeper);
    return sweeper.fill(kernel, rows, transferPenalty);
  });
}

function prepare(engine: Engine, backward: boolean): Prepared {
  const directions = prepared.get(engine) ?? [];
  prepared.set(engine, directions);
  const ready = directions[Number(backward)] ?? {
    program: writeProgram(buildSweepGraph(engine.index, engine.movements, backward)),
    sweepers: new Map(),
  };
  directions[Number(backward)] = ready;
  return ready;
}
