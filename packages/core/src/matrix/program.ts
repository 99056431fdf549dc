import { NONE } from "../network-index.js";
import { type ArcLists, ArcListsBuilder } from "./arc-lists.js";
import type { SweepGraph } from "./sweep-graph.js";

/**
 * A sweep graph in the order that the kernel reads it. A chain is a row of nodes that a train calls
 * at. For each chain in turn the kernel lets riders change onto it, and then carries them along it.
 */
export interface Program extends Omit<SweepGraph, "arcs" | "calls"> {
  readonly nodeCount: number;
  /** Each chain's nodes, with the price of coming from the node before. */
  readonly chains: ArcLists;
  /**
   * Every other arc, listed under the first chain that has its head, and then a list for the sinks.
   * They come in pairs with one head, which are mostly the two directions of a crossing line.
   */
  readonly changes: ArcLists;
  /** The head of each pair. */
  readonly changeHeads: Int32Array;
}

export function writeProgram({ arcs, calls, ...graph }: SweepGraph): Program {
  const nodeCount = arcs.first.length - 1;
  const isRide = new Uint8Array(arcs.node.length);
  const chains = findChains(arcs, calls, isRide);

  const changes = new ArcListsBuilder(arcs.node.length + nodeCount);
  const changeHeads: number[] = [];
  const addPair = (a: number, b: number, head: number): void => {
    changes.add(arcs.node[a], arcs.weight[a], arcs.tieBreak[a]);
    changes.add(arcs.node[b], arcs.weight[b], arcs.tieBreak[b]);
    changeHeads.push(head);
  };
  const addChangesInto = (head: number): void => {
    let unpaired = NONE;
    for (let arc = arcs.first[head]; arc < arcs.first[head + 1]; arc++) {
      if (isRide[arc]) continue;
      if (unpaired !== NONE) addPair(unpaired, arc, head);
      unpaired = unpaired === NONE ? arc : NONE;
    }
    if (unpaired !== NONE) addPair(unpaired, unpaired, head);
  };

  // Nodes are numbered in the order of their first call.
  let next = 0;
  for (let chain = 0; chain < chains.first.length - 1; chain++) {
    for (let stop = chains.first[chain]; stop < chains.first[chain + 1]; stop++) {
      if (chains.node[stop] === next) addChangesInto(next++);
    }
    changes.endList();
  }
  while (next < nodeCount) addChangesInto(next++);
  changes.endList();
  return {
    ...graph,
    nodeCount,
    chains,
    changes: changes.build(),
    changeHeads: Int32Array.from(changeHeads),
  };
}

/**
 * Cuts the calls wherever no arc leads from one to the next, and marks the arcs that do. No chain
 * has a node twice: the kernel takes one ride along a chain to have settled it.
 */
function findChains(arcs: ArcLists, calls: readonly number[], isRide: Uint8Array): ArcLists {
  const chains = new ArcListsBuilder(calls.length);
  const latestCall = new Int32Array(arcs.first.length).fill(NONE);
  let firstCall = 0;
  for (let call = 0; call < calls.length; call++) {
    const node = calls[call];
    const previous = call === 0 || latestCall[node] >= firstCall ? NONE : calls[call - 1];
    latestCall[node] = call;
    let arc = arcs.first[node];
    while (arc < arcs.first[node + 1] && arcs.node[arc] !== previous) arc++;
    if (arc < arcs.first[node + 1]) {
      isRide[arc] = 1;
      chains.add(node, arcs.weight[arc], arcs.tieBreak[arc]);
    } else {
      if (call > 0) firstCall = chains.endList();
      chains.add(node, 0, 0);
    }
  }
  chains.endList();
  return chains.build();
}
