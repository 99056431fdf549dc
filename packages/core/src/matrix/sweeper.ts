import { ArcLists } from "../arc-lists.js";
import { visitEndSections, visitMereWalks } from "../journey-ends.js";
import { MAX_SECONDS } from "../model.js";
import { penalisedSecondsOf } from "../weights.js";
import { Arena } from "./arena.js";
import type { Kernel } from "./kernel.js";
import type { LaneFormat } from "./lane-formats.js";
import type { Pass } from "./pass.js";
import type { Program, Targets } from "./program.js";
import type { Rows } from "./rows.js";

const LABEL_BYTES = 128;
/** The labels that come before the first: see pass.ts. */
const SPARE_LABELS = 2;
/** Columns leave the kernel this many at a time, which keeps them in the cache for the copy. */
const COLUMNS_AT_ONCE = 1024;
/** A strip more than the columns need, so that the rows do not all fall in one cache set. */
const ROW_CELLS = COLUMNS_AT_ONCE + 16;

/** The arguments that run a pass. */
type Loaded = [tasks: number, count: number, steps: number, prices: number];

interface Layout {
  readonly sweep: Loaded;
  readonly lastRides: Loaded;
  readonly lastWalks: Loaded;
  readonly output: number;
  readonly end: number;
}

/** What the kernel's memory holds, so that the next block of a matrix need not put it there again. */
let resident: Layout | undefined;

/** Runs the kernel over one program in one lane format. */
export class Sweeper {
  readonly #kernel: Kernel;
  readonly #program: Program;
  readonly #targets: Targets;
  readonly #format: LaneFormat;
  readonly #laneCount: number;
  #layout: Layout | undefined;

  constructor(kernel: Kernel, program: Program, targets: Targets, format: LaneFormat) {
    this.#kernel = kernel;
    this.#program = program;
    this.#targets = targets;
    this.#format = format;
    this.#laneCount = (LABEL_BYTES * 8) / format.bits;
  }

  /** Fills the cells, or gives up and returns false when a journey is too long for the lanes. */
  fill(rows: Rows, transferPenalty: number): boolean {
    const kernel = this.#kernel;
    const { backward } = this.#program;
    const { labelOf, labelCount, heaviest } = this.#targets;
    const { bits, heaviestArc } = this.#format;
    const layout = this.#load();
    const arena = new Arena(kernel, layout.end);
    const sources = backward ? rows.destinations : rows.origins;
    const targets = backward ? rows.origins : rows.destinations;
    // The padding names label 0, whose columns are written but never read.
    const columns = new Int32Array(targets.length + 8);
    for (let column = 0; column < targets.length; column++)
      columns[column] = labelOf[targets[column]];
    const columnsAt = arena.copy(columns);
    const maxTime = Math.min(rows.maxTime, MAX_SECONDS);
    kernel.useOutput(ROW_CELLS * 4, this.#laneCount * ROW_CELLS * 4, maxTime, transferPenalty);

    const run = kernel[`run${bits}`];
    for (let firstSource = 0; firstSource < sources.length; firstSource += this.#laneCount) {
      const batch = sources.subarray(firstSource, firstSource + this.#laneCount);
      const { boardings, walks } = this.#starts(batch, rows);
      const firstRide = penalisedSecondsOf(boardings.heaviest()) + heaviest;
      if (Math.max(firstRide, penalisedSecondsOf(walks.heaviest())) > heaviestArc) return false;
      kernel[`clear${bits}`](labelCount, layout.sweep[1]);
      this.#feed(kernel[`rideFirst${bits}`], boardings, arena.next);
      while (run(...layout.sweep, 0));
      run(...layout.lastRides, 1);
      run(...layout.lastWalks, 1);
      this.#feed(kernel[`lower${bits}`], walks, arena.next);
      for (let firstTarget = 0; firstTarget < targets.length; firstTarget += COLUMNS_AT_ONCE) {
        const count = Math.min(COLUMNS_AT_ONCE, targets.length - firstTarget);
        kernel[`writeRows${bits}`](columnsAt + firstTarget * 4, count, layout.output);
        this.#copyOut(rows, layout.output, firstSource, batch.length, firstTarget, count);
      }
      if (this.#hasOverflowed(layout, maxTime)) return false;
    }
    return true;
  }

  /** For each source, the positions that it can board, and the targets that it can walk to. */
  #starts(batch: Int32Array, { places }: Rows): { boardings: ArcLists; walks: ArcLists } {
    const { prices, backward, chains } = this.#program;
    const { labelOf } = this.#targets;
    const boardings = new ArcLists(batch.length);
    const walks = new ArcLists(batch.length);
    for (const source of batch) {
      visitEndSections(prices, backward, source, places?.access, (section, weight, tieBreak) => {
        boardings.add(chains.positionOf[section], weight, tieBreak);
      });
      visitMereWalks(prices, backward, source, places?.direct, (target, weight, tieBreak) => {
        walks.add(labelOf[target], weight, tieBreak);
      });
      boardings.endList();
      walks.endList();
    }
    return { boardings, walks };
  }

  /** It spoils the labels, so it comes after their rows have been written. */
  #hasOverflowed({ sweep, lastRides, lastWalks }: Layout, maxTime: number): boolean {
    const kernel = this.#kernel;
    const { bits } = this.#format;
    const { labelCount, heaviest } = this.#targets;
    // Sixteen-bit sums stop at the top, so the only fault is a journey that passes for none.
    if (bits === 16 && maxTime < 0xffff) return false;
    if (!kernel[`isNearlyFull${bits}`](labelCount, heaviest)) return false;
    if (bits !== 16) return true;
    kernel.keepOnlyReach16(labelCount, heaviest);
    return [sweep, lastRides, lastWalks].some((pass) => kernel.run16(...pass, 1) === 1);
  }

  /** Gives each lane its list. */
  #feed(step: Kernel["lower16"], lists: ArcLists, freeMemory: number): void {
    const arena = new Arena(this.#kernel, freeMemory);
    const nodes = arena.copy(lists.nodes);
    const prices = arena.copy(this.#format.pack(lists));
    for (let lane = 0; lane < lists.count; lane++) {
      step(lane, nodes, prices, lists.first[lane], lists.first[lane + 1]);
    }
  }

  #copyOut(
    rows: Rows,
    outputAt: number,
    firstSource: number,
    lanes: number,
    firstTarget: number,
    count: number,
  ): void {
    const width = rows.destinations.length;
    const { buffer } = this.#kernel.memory;
    this.#format.measures.forEach((measure, plane) => {
      const cells = rows.cells[measure];
      for (let lane = 0; cells && lane < lanes; lane++) {
        const start = outputAt + 4 * (plane * this.#laneCount + lane) * ROW_CELLS;
        const values = new Uint32Array(buffer, start, count);
        const source = firstSource + lane;
        if (this.#program.backward) setColumn(cells, values, firstTarget * width + source, width);
        else cells.set(values, source * width + firstTarget);
      }
    });
  }

  #load(): Layout {
    if (this.#layout && this.#layout === resident) return this.#layout;
    resident = undefined;
    const kernel = this.#kernel;
    const { pack, measures } = this.#format;
    const { chains, firstRides, ridden, sweep, lastRides } = this.#program;
    const { labelCount, lastWalks } = this.#targets;
    const arena = new Arena(kernel, kernel.freeMemory());
    const labelsOf = (bytes: number): number =>
      arena.reserve((SPARE_LABELS + labelCount + 1) * bytes) + SPARE_LABELS * bytes;
    kernel.useLabels(labelsOf(LABEL_BYTES), labelsOf(4));

    const chainOf = new Int32Array(ridden.length);
    for (let chain = 1; chain < chains.first.length; chain++) {
      chainOf.fill(chain - 1, chains.first[chain - 1], chains.first[chain]);
    }
    kernel.useChains(
      arena.copy(chainOf),
      arena.copyIntegers(chains.first),
      arena.copy(
        pack({ size: ridden.length, weight: ridden, tieBreak: new Float64Array(ridden.length) }),
      ),
      arena.copy(new Int32Array(2 * ridden.length).fill(-1)),
      arena.copy(new Int32Array(chains.first.length).fill(-1)),
    );
    kernel.useFirstRides(
      arena.copyIntegers(firstRides.first),
      arena.copy(firstRides.nodes),
      arena.copy(pack(firstRides)),
    );
    const load = (pass: Pass): Loaded => [
      arena.copyIntegers(pass.tasks),
      pass.tasks.length / 2,
      arena.copy(pass.steps.nodes),
      arena.copy(pack(pass.steps)),
    ];
    const layout: Layout = {
      sweep: load(sweep),
      lastRides: load(lastRides),
      lastWalks: load(lastWalks),
      output: arena.reserve(measures.length * this.#laneCount * ROW_CELLS * 4),
      end: arena.next,
    };
    this.#layout = layout;
    resident = layout;
    return layout;
  }
}

function setColumn(cells: Uint32Array, values: Uint32Array, start: number, stride: number): void {
  for (let row = 0; row < values.length; row++) cells[start + row * stride] = values[row];
}
