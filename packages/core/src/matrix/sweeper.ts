import { MAX_SECONDS } from "../model.js";
import type { Kernel } from "./kernel.js";
import type { LaneFormat } from "./lane-formats.js";
import type { Program } from "./program.js";
import type { Rows } from "./rows.js";

const LABEL_BYTES = 128;
const CACHE_LINE = 64;
const PAGE_BYTES = 65_536;
/** Columns leave the kernel this many at a time, which keeps them in the cache for the copy. */
const COLUMNS_AT_ONCE = 1024;
/** A strip more than the columns need, so that the rows do not all fall in one cache set. */
const ROW_CELLS = COLUMNS_AT_ONCE + 16;

/** Runs the kernel over one program in one lane format. */
export class Sweeper {
  readonly #program: Program;
  readonly #format: LaneFormat;
  readonly #backward: boolean;
  readonly #changeWeights: ArrayBufferView;
  readonly #rideWeights: ArrayBufferView;
  readonly #seedWeights: ArrayBufferView;

  constructor(program: Program, format: LaneFormat, backward: boolean) {
    this.#program = program;
    this.#format = format;
    this.#backward = backward;
    this.#changeWeights = format.pack(program.changes);
    this.#rideWeights = format.pack(program.chains);
    this.#seedWeights = format.pack(program.seeds);
  }

  /** Fills the cells, or gives up and returns false when a journey is too long for the lanes. */
  fill(kernel: Kernel, rows: Rows, transferPenalty: number): boolean {
    const { nodeCount, sweptCount, chains, changes, changeHeads, seeds, heaviestArc } =
      this.#program;
    const { bits, measures } = this.#format;
    const sources = this.#backward ? rows.destinations : rows.origins;
    const targets = this.#backward ? rows.origins : rows.destinations;
    const laneCount = (LABEL_BYTES * 8) / bits;
    const planeCells = laneCount * ROW_CELLS;
    // The padding names node 0, whose columns are written but never read.
    const sinks = new Int32Array(targets.length + 4);
    for (let column = 0; column < targets.length; column++)
      sinks[column] = sweptCount + targets[column];

    const arena = new Arena(kernel);
    kernel.useLabels(arena.reserve(nodeCount * LABEL_BYTES), arena.reserve(nodeCount * 4));
    kernel.useChanges(
      arena.copy(changes.first),
      arena.copy(changes.node),
      arena.copy(this.#changeWeights),
      arena.copy(changeHeads),
      arena.reserve(changeHeads.byteLength),
    );
    kernel.useChains(
      chains.first.length - 1,
      arena.copy(chains.first),
      arena.copy(chains.node),
      arena.copy(this.#rideWeights),
    );
    const seedNodesAt = arena.copy(seeds.node);
    const seedWeightsAt = arena.copy(this.#seedWeights);
    const sinksAt = arena.copy(sinks);
    const outputAt = arena.reserve(measures.length * planeCells * 4);
    const output = new Uint32Array(kernel.memory.buffer, outputAt, measures.length * planeCells);
    kernel.useOutput(
      ROW_CELLS * 4,
      planeCells * 4,
      Math.min(rows.maxTime, MAX_SECONDS),
      transferPenalty,
    );

    const seed = kernel[`seed${bits}`];
    const sweep = kernel[`sweep${bits}`];
    const finish = kernel[`finish${bits}`];
    const writeRows = kernel[`writeRows${bits}`];
    const clear = kernel[`clear${bits}`];
    clear(nodeCount, heaviestArc);
    for (let firstSource = 0; firstSource < sources.length; firstSource += laneCount) {
      const batch = sources.subarray(firstSource, firstSource + laneCount);
      batch.forEach((station, lane) => {
        seed(lane, seedNodesAt, seedWeightsAt, seeds.first[station], seeds.first[station + 1]);
      });
      while (sweep());
      finish();
      for (let firstTarget = 0; firstTarget < targets.length; firstTarget += COLUMNS_AT_ONCE) {
        const count = Math.min(COLUMNS_AT_ONCE, targets.length - firstTarget);
        writeRows(sinksAt + firstTarget * 4, count, outputAt);
        measures.forEach((measure, plane) => {
          const cells = rows.cells[measure];
          for (let lane = 0; cells && lane < batch.length; lane++) {
            const start = plane * planeCells + lane * ROW_CELLS;
            const values = output.subarray(start, start + count);
            const source = firstSource + lane;
            if (this.#backward)
              setColumn(cells, values, firstTarget * sources.length + source, sources.length);
            else cells.set(values, source * targets.length + firstTarget);
          }
        });
      }
      if (clear(nodeCount, heaviestArc)) return false;
    }
    return true;
  }
}

function setColumn(cells: Uint32Array, values: Uint32Array, start: number, stride: number): void {
  for (let row = 0; row < values.length; row++) cells[start + row * stride] = values[row];
}

/** Hands out the kernel's memory from its start, over whatever an earlier call left there. */
class Arena {
  readonly #memory: WebAssembly.Memory;
  #next: number;

  constructor(kernel: Kernel) {
    this.#memory = kernel.memory;
    this.#next = kernel.freeMemory();
  }

  reserve(bytes: number): number {
    const address = Math.ceil(this.#next / CACHE_LINE) * CACHE_LINE;
    this.#next = address + bytes;
    const shortfall = this.#next - this.#memory.buffer.byteLength;
    if (shortfall > 0) this.#memory.grow(Math.ceil(shortfall / PAGE_BYTES));
    return address;
  }

  copy({ buffer, byteOffset, byteLength }: ArrayBufferView): number {
    const address = this.reserve(byteLength);
    new Uint8Array(this.#memory.buffer).set(
      new Uint8Array(buffer, byteOffset, byteLength),
      address,
    );
    return address;
  }
}
