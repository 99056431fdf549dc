import { ArcLists } from "../arc-lists.js";
import type { ChangeGraph } from "../changes/change-graph.js";
import { groupSize } from "../grouping.js";
import type { Prices } from "../movements.js";
import { Turns } from "../turns.js";
import { penalisedSecondsOf, SECOND } from "../weights.js";
import type { Chains } from "./chains.js";
import { type Exits, findExits, listExitArcs, listTargets } from "./exits.js";
import { Pass } from "./pass.js";
import type { WalkLists } from "./rows.js";
import { buildSweepGraph, type IsPointless } from "./sweep-graph.js";

/** A backward program has every movement reversed: its sources are destinations. */
export type Purpose = "forward" | "backward" | "places";

/** A network as the kernel runs it. */
export interface Program {
  readonly prices: Prices;
  readonly backward: boolean;
  readonly labelCount: number;
  readonly chains: Chains;
  /**
   * For a journey's first ride, which is taken one source at a time: each position's labels, with
   * the price of reaching them from the start of its chain.
   */
  readonly firstRides: ArcLists;
  /** The weight of riding to the start of each position from the start of its chain. */
  readonly ridden: Float64Array;
  /** Repeated until no label changes. */
  readonly sweep: Pass;
  /** Then run once, to fill the exits. */
  readonly lastRides: Pass;
  readonly exits: Exits;
}

/** How a program's exits become the labels of stations or places. */
export interface Targets {
  readonly labelCount: number;
  readonly labelOf: Int32Array;
  readonly lastWalks: Pass;
  /** In seconds, the most that the program adds to a label on the way to the next one. */
  readonly heaviest: number;
}

export function writeProgram(prices: Prices, changes: ChangeGraph, purpose: Purpose): Program {
  const { sectionCount, sectionSeconds } = prices.index;
  const backward = purpose === "backward";
  const arcs = backward ? { ...changes, tail: changes.head, head: changes.tail } : changes;
  const graph = buildSweepGraph(arcs, sectionCount, pointlessChanges(prices, purpose));
  const { chains, boardings, alightings } = graph;
  const exits = findExits(prices, backward);
  const exitArcs = listExitArcs(prices, exits, chains.sectionAt, graph.labelCount, backward);
  const labelCount = graph.labelCount + exits.examples.length;

  const sweep = new Pass(labelCount, boardings.size + alightings.size + graph.gathers.size);
  const lastRides = new Pass(labelCount, boardings.size + exitArcs.size);
  const firstRides = new ArcLists(alightings.size + exitArcs.size);
  const ridden = new Float64Array(sectionCount);
  const reached = new Float64Array(sectionCount);
  for (const [list, head] of graph.gathered.entries()) sweep.gather(head, graph.gathers, list);
  for (let chain = 1; chain < chains.first.length; chain++) {
    const [start, end] = [chains.first[chain - 1], chains.first[chain]];
    for (let position = start; position < end; position++) {
      ridden[position] = position === start ? 0 : reached[position - 1];
      reached[position] = ridden[position] + sectionSeconds[chains.sectionAt[position]] * SECOND;
      firstRides.addAll(alightings, position, reached[position]);
      firstRides.addAll(exitArcs, position, reached[position]);
      firstRides.endList();
    }
    sweep.ride(start, end, reached, boardings, alightings);
    lastRides.ride(start, end, reached, boardings, exitArcs);
  }
  return { prices, backward, labelCount, chains, firstRides, ridden, sweep, lastRides, exits };
}

/** A turn that is pointless between stations may be the only way from one walk to a place's. */
function pointlessChanges(prices: Prices, purpose: Purpose): IsPointless {
  if (purpose === "places") return () => false;
  const turns = new Turns(prices);
  return (from, to, weight) => {
    const out = purpose === "backward" ? to : from;
    const back = purpose === "backward" ? from : to;
    return turns.retraces(out, back) && turns.isPointless(out, back, weight);
  };
}

/** The targets are the places that have `walks`, and otherwise the stations. */
export function writeTargets(program: Program, walks?: WalkLists): Targets {
  const { prices, exits, backward, sweep, lastRides } = program;
  let { labelCount } = program;
  const lists = listTargets(prices, exits, labelCount - exits.examples.length, backward, walks);
  const labelOf = new Int32Array(lists.count);
  const lastWalks = new Pass(0, lists.size);
  for (let target = 0; target < lists.count; target++) {
    const arc = lists.first[target];
    // A station with one exit and no walk to it needs no label besides.
    const isExit = !walks && lists.sizeOf(target) === 1 && groupSize(exits, target) === 1;
    labelOf[target] = isExit ? lists.node[arc] : labelCount++;
    if (!isExit) lastWalks.gather(labelOf[target], lists, target);
  }
  const heaviest = Math.max(sweep.heaviest, lastRides.heaviest, lastWalks.heaviest);
  return { labelCount, labelOf, lastWalks, heaviest: penalisedSecondsOf(heaviest) };
}
