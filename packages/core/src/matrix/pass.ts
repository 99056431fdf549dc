import { ArcLists } from "../arc-lists.js";
import { NONE } from "../network-index.js";

// The kinds of task, and the flag that may be added to one. assembly/sweep.ts has the same.
const GATHER = 0;
const RIDE_ONE_SOURCE = 1;
const RIDE_TWO_SOURCES = 2;
const RIDE_WITH_ALIGHTING_PRICE = 3;
const FEEDS_ITSELF = 4;

/** How much longer a step with two sources takes than a step with one. */
const SECOND_SOURCE_COST = 1.3;

/** The kernel keeps two labels before the first: one that is never reached, one never lowered. */
const NO_SOURCE = -2;
const NO_HEAD = -1;

/**
 * The tasks of one pass of the kernel. A task is a run of steps that hand on a carried label:
 *
 *     carried = min(carried + ride, a + priceOfA, b + priceOfB)
 *     head = min(head, carried + priceOfHead)
 */
export class Pass {
  /** Two numbers for each task: its kind, and the step that it ends before. */
  readonly tasks: number[] = [];
  /** Four arcs for each step: a, b and the head with their prices, and then the ride. */
  readonly steps: ArcLists;
  /** The most that one task adds to a label. */
  heaviest = 0;

  /** For each label, one more than the first step of the last task that read it. */
  readonly #readBefore: Int32Array;

  constructor(labelCount: number, likelySteps: number) {
    this.steps = new ArcLists(4 * likelySteps);
    this.#readBefore = new Int32Array(labelCount);
  }

  get stepCount(): number {
    return this.steps.size / 4;
  }

  /** Lowers `head` to the least of one list of sources. */
  gather(head: number, sources: ArcLists, list: number): void {
    const end = sources.first[list + 1];
    for (let arc = sources.first[list]; arc < end; arc += 2) {
      this.#addSource(sources, arc, 0);
      this.#addSource(sources, Math.min(arc + 1, end - 1), 0);
      this.steps.add(head, 0, 0);
      this.steps.add(0, 0, 0);
    }
    this.heaviest = Math.max(this.heaviest, sources.heaviest(list, list + 1));
    if (sources.sizeOf(list) > 0) this.tasks.push(GATHER, this.stepCount);
  }

  /**
   * Rides the positions `start` to `end - 1`. `reached` has the weight of riding to each position's
   * end from the start of its chain. Positions that feed nothing take no step of their own.
   */
  ride(
    start: number,
    end: number,
    reached: Float64Array,
    boardings: ArcLists,
    alightings: ArcLists,
  ): void {
    const firstStep = this.stepCount;
    const width = widthFor(start, end, boardings, alightings);
    let kind = width === 1 ? RIDE_ONE_SOURCE : RIDE_TWO_SOURCES;
    let feedsItself = false;
    let boarding = boardings.first[start];
    let boardedAt = start;
    let carriedTo = NONE;
    for (let position = start; position < end; position++) {
      const lastBoarding = boardings.first[position + 1];
      const lastAlighting = alightings.first[position + 1];
      let alighting = alightings.first[position];
      if (carriedTo === NONE && boarding === lastBoarding) continue;
      while (alighting < lastAlighting) {
        for (let slot = 0; slot < 2; slot++) {
          if (slot >= width || boarding === lastBoarding) {
            this.steps.add(NO_SOURCE, 0, 0);
            continue;
          }
          while (boardings.first[boardedAt + 1] <= boarding) boardedAt++;
          const ridden = reached[position] - (boardedAt === start ? 0 : reached[boardedAt - 1]);
          this.#readBefore[boardings.node[boarding]] = firstStep + 1;
          this.#addSource(boardings, boarding++, ridden);
        }
        if (boarding < lastBoarding) this.steps.add(NO_HEAD, 0, 0);
        else {
          feedsItself ||= this.#readBefore[alightings.node[alighting]] > firstStep;
          if (alightings.weight[alighting] > 0) kind = RIDE_WITH_ALIGHTING_PRICE;
          this.#addSource(alightings, alighting++, 0);
        }
        this.steps.add(0, carriedTo === NONE ? 0 : reached[position] - reached[carriedTo], 0);
        carriedTo = position;
      }
    }
    const around = boardings.heaviest(start, end) + alightings.heaviest(start, end);
    this.heaviest = Math.max(this.heaviest, reached[end - 1] + around);
    if (carriedTo !== NONE)
      this.tasks.push(kind + (feedsItself ? FEEDS_ITSELF : 0), this.stepCount);
  }

  #addSource(arcs: ArcLists, arc: number, more: number): void {
    this.steps.add(arcs.node[arc], arcs.weight[arc] + more, arcs.tieBreak[arc]);
  }
}

/** Whether a chain is quicker with one source a step or with two. */
function widthFor(start: number, end: number, boardings: ArcLists, alightings: ArcLists): 1 | 2 {
  let narrow = 0;
  let wide = 0;
  let waiting = 0;
  for (let position = start; position < end; position++) {
    waiting += boardings.sizeOf(position);
    if (alightings.sizeOf(position) === 0) continue;
    narrow += Math.max(1, waiting);
    wide += Math.max(1, Math.ceil(waiting / 2));
    waiting = 0;
  }
  return narrow <= wide * SECOND_SOURCE_COST ? 1 : 2;
}
