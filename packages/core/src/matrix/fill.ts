import { buildChangeGraph } from "../changes/change-graph.js";
import { obtain } from "../collections.js";
import type { Engine } from "../graph.js";
import { MEASURES } from "../model.js";
import { loadKernel } from "./kernel.js";
import { LANE_FORMATS, type LaneFormat } from "./lane-formats.js";
import { type Program, type Purpose, type Targets, writeProgram, writeTargets } from "./program.js";
import { fillByDijkstra, type Rows, type WalkLists } from "./rows.js";
import { Sweeper } from "./sweeper.js";

/** The sources that one sweep takes in the narrowest lanes. */
export const ROWS_PER_SWEEP = 64;

/** A program with its targets, and a sweeper for each lane format; null once one was too narrow. */
interface Prepared {
  readonly program: Program;
  readonly targets: Targets;
  readonly sweepers: Map<LaneFormat, Sweeper | null>;
}

const programs = new WeakMap<Engine, Map<Purpose, Program>>();
/** For each program, by the walks to its target places; for stations, by the program itself. */
const prepared = new WeakMap<Program, WeakMap<object, Prepared>>();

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
  const purpose = rows.places ? "places" : backward ? "backward" : "forward";
  const { program, targets, sweepers } = prepare(engine, purpose, rows.places?.egress);

  return LANE_FORMATS.some((format) => {
    if (targets.heaviest > format.heaviestArc) return false;
    if (!needed.every((measure) => format.measures.includes(measure))) return false;
    if (sweepers.get(format) === null) return false;
    const sweeper = sweepers.get(format) ?? new Sweeper(kernel, program, targets, format);
    const isFilled = sweeper.fill(rows, transferPenalty);
    // One long journey must not send every later row to Dijkstra, so wider lanes are always tried.
    sweepers.set(format, isFilled || format.bits > 16 ? sweeper : null);
    return isFilled;
  });
}

function prepare(engine: Engine, purpose: Purpose, egress?: WalkLists): Prepared {
  const program = programFor(engine, purpose);
  const byTargets = obtain(prepared, program, () => new WeakMap<object, Prepared>());
  return obtain(byTargets, egress ?? program, () => ({
    program,
    targets: writeTargets(program, egress),
    sweepers: new Map(),
  }));
}

export function programFor(engine: Engine, purpose: Purpose): Program {
  const { prices } = engine;
  const byPurpose = obtain(programs, engine, () => new Map<Purpose, Program>());
  return obtain(byPurpose, purpose, () => writeProgram(prices, buildChangeGraph(prices), purpose));
}
