import type { Graph } from "@aten-transit/core";
import {
  buildChangeGraph,
  type Engine,
  engineOf,
  penalisedSecondsOf,
  visitEndSections,
  visitMereWalks,
} from "@aten-transit/core/engine";

export interface Arcs {
  tail: number[];
  head: number[];
  seconds: number[];
}

/**
 * The smallest textbook graph on which a general library is exact: a node for each section and a
 * source for each station. Sections are joined by an arc for each legal movement or, where that
 * takes fewer arcs and nodes, through the hubs that we use ourselves.
 */
export interface SectionGraph extends Arcs {
  nodeCount: number;
  /** The source of station `s` is node `firstStation + s`. */
  firstStation: number;
  /** For each station, the nodes that a journey to it can end on and the seconds still to walk. */
  endings: [node: number, seconds: number][][];
}

export function sectionGraph(graph: Graph): SectionGraph {
  const engine = engineOf(graph);
  const { prices } = engine;
  const { sectionCount, stationCount, sectionSeconds } = engine.index;
  const changes = smallerChanges(engine);
  const firstStation = changes.nodeCount;
  const arcs = new CheapestArcs();
  const enter = (tail: number, head: number, weight: number): void =>
    arcs.add(
      tail,
      head,
      penalisedSecondsOf(weight) + (head < sectionCount ? sectionSeconds[head] : 0),
    );
  for (const [arc, tail] of changes.tail.entries())
    enter(tail, changes.head[arc], changes.weight[arc]);

  const endings = graph.network.stations.map((_, station) => {
    const ways: SectionGraph["endings"][number] = [];
    const end = (node: number, weight: number): unknown =>
      ways.push([node, penalisedSecondsOf(weight)]);
    visitEndSections(prices, false, station, undefined, (section, weight) => {
      enter(firstStation + station, section, weight);
    });
    visitEndSections(prices, true, station, undefined, end);
    visitMereWalks(prices, true, station, undefined, (origin, weight) =>
      end(firstStation + origin, weight),
    );
    return ways;
  });
  const { tail, head, seconds } = arcs;
  return { tail, head, seconds, nodeCount: firstStation + stationCount, firstStation, endings };
}

function smallerChanges(engine: Engine): Omit<ReturnType<typeof buildChangeGraph>, "tieBreak"> {
  const { sectionCount, arrivals, departures } = engine.index;
  const byHubs = buildChangeGraph(engine.prices);
  let pairs = 0;
  for (const { from, to } of engine.prices.linksFrom.flat()) {
    pairs +=
      (arrivals.first[from + 1] - arrivals.first[from]) *
      (departures.first[to + 1] - departures.first[to]);
  }
  // A node costs a search about as much as several arcs do.
  if (pairs > byHubs.tail.length + 8 * (byHubs.nodeCount - sectionCount)) return byHubs;
  const { tail, head, weight } = engine.movements;
  const isChange = (_: number, at: number): boolean => Math.max(tail[at], head[at]) < sectionCount;
  return {
    nodeCount: sectionCount,
    tail: tail.filter(isChange),
    head: head.filter(isChange),
    weight: weight.filter(isChange),
  };
}

/** The ATEN graph that our routes search, with a source and a sink added for each station. */
export function atenWithEnds(graph: Graph): Arcs & { firstSource: number; firstSink: number } {
  const { index, prices, aten } = engineOf(graph);
  const { stationCount, sectionSeconds } = index;
  const firstSource = aten.first.length - 1;
  const firstSink = firstSource + stationCount;
  const arcs = new CheapestArcs();
  for (const [arc, tail] of aten.tail.entries()) {
    arcs.add(tail, aten.head[arc], penalisedSecondsOf(aten.weight[arc]));
  }
  const nodesAt = ({ first, items }: typeof aten.endNodes, section: number): Int32Array =>
    items.subarray(first[section], first[section + 1]);

  const lastWalks = graph.network.sections.map((): [sink: number, seconds: number][] => []);
  for (let station = 0; station < stationCount; station++) {
    visitEndSections(prices, true, station, undefined, (section, weight) => {
      const walk = penalisedSecondsOf(weight);
      lastWalks[section].push([firstSink + station, walk]);
      for (const node of nodesAt(aten.startNodes, section)) {
        arcs.add(node, firstSink + station, sectionSeconds[section] + walk);
      }
    });
  }
  for (let station = 0; station < stationCount; station++) {
    const source = firstSource + station;
    visitMereWalks(prices, false, station, undefined, (target, weight) => {
      arcs.add(source, firstSink + target, penalisedSecondsOf(weight));
    });
    visitEndSections(prices, false, station, undefined, (section, weight) => {
      const ridden = penalisedSecondsOf(weight) + sectionSeconds[section];
      for (const node of nodesAt(aten.endNodes, section)) arcs.add(source, node, ridden);
      for (const [sink, walk] of lastWalks[section]) arcs.add(source, sink, ridden + walk);
    });
  }
  return { tail: arcs.tail, head: arcs.head, seconds: arcs.seconds, firstSource, firstSink };
}

/** The peers take one arc between two nodes: SciPy would add up the rest. */
class CheapestArcs implements Arcs {
  readonly tail: number[] = [];
  readonly head: number[] = [];
  readonly seconds: number[] = [];
  readonly #between = new Map<string, number>();

  add(tail: number, head: number, seconds: number): void {
    const arc = this.#between.get(`${tail} ${head}`) ?? this.tail.length;
    this.#between.set(`${tail} ${head}`, arc);
    this.tail[arc] = tail;
    this.head[arc] = head;
    this.seconds[arc] = Math.min(seconds, this.seconds[arc] ?? seconds);
  }
}
