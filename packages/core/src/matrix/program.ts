import { type Grouping, groupByKey } from "../grouping.js";
import { NONE } from "../network-index.js";
import type { ArcLists, SweepGraph } from "./sweep-graph.js";

/** The kernel runs, and skips, this many instructions at a time. assembly/sweep.ts must agree. */
const BLOCK_LENGTH = 16;

/**
 * A sweep graph as a list of instructions that all have one shape:
 *
 *     label[target] = carry = min(label[target], carry + w0, label[a] + w1, label[b] + w2)
 *
 * The carry is the rider who stays on the train from the previous node, and `a` and `b` are the two
 * directions of a line that crosses here. A node with more arcs takes further instructions.
 */
export interface Program extends Omit<SweepGraph, "arcs"> {
  readonly nodeCount: number;
  /** For each instruction: target, a, b. */
  readonly operands: Int32Array;
  /** For each instruction: w0, w1, w2. Infinity where there is no such arc. */
  readonly weight: Float64Array;
  readonly tieBreak: Float64Array;
  /** The first blocks repeat until nothing changes. The rest run once, and fill the sinks. */
  readonly sweptBlocks: number;
  readonly blockCount: number;
  /** For each block, the swept blocks that must run again when it changes a label. */
  readonly readers: Grouping;
}

export function writeProgram({ arcs, ...graph }: SweepGraph): Program {
  const nodeCount = arcs.first.length - 1;
  const writer = new Writer(arcs, nodeCount + Math.ceil(arcs.node.length / 2) + 2 * BLOCK_LENGTH);
  const sweptBlocks = writer.writeNodes(0, graph.sweptCount);
  const blockCount = writer.writeNodes(graph.sweptCount, nodeCount);
  const slots = 3 * BLOCK_LENGTH * blockCount;
  const operands = writer.operands.subarray(0, slots);
  const weight = writer.weight.subarray(0, slots);
  return {
    ...graph,
    nodeCount,
    operands,
    weight,
    tieBreak: writer.tieBreak.subarray(0, slots),
    sweptBlocks,
    blockCount,
    readers: findReaders(operands, weight, graph.sweptCount, sweptBlocks, blockCount),
  };
}

class Writer {
  readonly operands: Int32Array;
  readonly weight: Float64Array;
  readonly tieBreak: Float64Array;
  readonly #arcs: ArcLists;
  #slot = 0;

  constructor(arcs: ArcLists, mostInstructions: number) {
    this.#arcs = arcs;
    this.operands = new Int32Array(3 * mostInstructions);
    this.weight = new Float64Array(3 * mostInstructions).fill(Number.POSITIVE_INFINITY);
    this.tieBreak = new Float64Array(3 * mostInstructions);
  }

  /** Pads to a whole block, and returns the number of blocks so far. */
  writeNodes(first: number, end: number): number {
    for (let node = first; node < end; node++)
      this.#writeNode(node, node > first ? node - 1 : NONE);
    while (this.#slot % (3 * BLOCK_LENGTH) !== 0) this.operands[this.#slot++] = end - 1;
    return this.#slot / (3 * BLOCK_LENGTH);
  }

  #writeNode(target: number, previous: number): void {
    const { first, node } = this.#arcs;
    let carried = first[target];
    while (carried < first[target + 1] && node[carried] !== previous) carried++;
    if (carried < first[target + 1]) this.#writeArc(carried);
    else this.#slot++;
    this.operands[this.#slot - 1] = target;

    for (let arc = first[target]; arc < first[target + 1]; arc++) {
      if (arc === carried) continue;
      if (this.#slot % 3 === 0) {
        this.operands[this.#slot] = target;
        this.weight[this.#slot++] = 0;
      }
      this.#writeArc(arc);
    }
    while (this.#slot % 3 !== 0) this.operands[this.#slot++] = target;
  }

  #writeArc(arc: number): void {
    this.operands[this.#slot] = this.#arcs.node[arc];
    this.weight[this.#slot] = this.#arcs.weight[arc];
    this.tieBreak[this.#slot++] = this.#arcs.tieBreak[arc];
  }
}

function findReaders(
  operands: Int32Array,
  weight: Float64Array,
  sweptCount: number,
  sweptBlocks: number,
  blockCount: number,
): Grouping {
  const slotsPerBlock = 3 * BLOCK_LENGTH;
  // The instructions that write a node are consecutive, but may straddle blocks.
  const firstWrite = new Int32Array(sweptCount).fill(NONE);
  const lastWrite = new Int32Array(sweptCount);
  for (let slot = 0; slot < sweptBlocks * slotsPerBlock; slot += 3) {
    if (firstWrite[operands[slot]] === NONE) firstWrite[operands[slot]] = slot;
    lastWrite[operands[slot]] = slot;
  }
  const blockOf = (slot: number): number => Math.floor(slot / slotsPerBlock);
  const writers: number[] = [];
  const readers: number[] = [];
  const latestReader = new Int32Array(sweptBlocks).fill(NONE);
  const link = (writer: number, reader: number): void => {
    if (latestReader[writer] === reader) return;
    latestReader[writer] = reader;
    writers.push(writer);
    readers.push(reader);
  };
  for (let slot = 0; slot < sweptBlocks * slotsPerBlock; slot++) {
    if (weight[slot] === Number.POSITIVE_INFINITY) continue;
    const block = blockOf(slot);
    const isCarry = slot % 3 === 0;
    if (isCarry && slot % slotsPerBlock !== 0) continue;
    const node = operands[isCarry ? slot - 3 : slot];
    for (let writer = blockOf(firstWrite[node]); writer <= blockOf(lastWrite[node]); writer++) {
      if (writer !== block || lastWrite[node] + 2 >= slot) link(writer, block);
    }
  }
  const { first, items } = groupByKey(writers, blockCount);
  return { first, items: items.map((at) => readers[at]) };
}
