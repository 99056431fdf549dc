import type { Graph } from "@aten-transit/core";
import { engineOf, penalisedSecondsOf } from "@aten-transit/core/engine";

export interface Arcs {
  tail: number[];
  head: number[];
  seconds: number[];
}

/**
 * The smallest textbook graph on which a general library is exact: a node for each section, an arc
 * for each legal movement, and a source for each station.
 */
export interface SectionGraph extends Arcs {
  nodeCount: number;
  /** The source of station `s` is node `firstStation + s`. */
  firstStation: number;
  /** For each station, the nodes that a journey to it can end on and the seconds still to walk. */
  endings: [node: number, seconds: number][][];
}

export function sectionGraph(graph: Graph): SectionGraph {
  const { index, movements } = engineOf(graph);
  const { sectionCount, stationCount, sectionSeconds } = index;
  const arcs: Arcs = { tail: [], head: [], seconds: [] };
  const endings = graph.network.stations.map((): SectionGraph["endings"][number] => []);
  movements.tail.forEach((tail, movement) => {
    const head = movements.head[movement];
    const seconds = penalisedSecondsOf(movements.weight[movement]);
    if (head >= sectionCount) endings[head - sectionCount].push([tail, seconds]);
    else addArc(arcs, tail, head, seconds + sectionSeconds[head]);
  });
  return { ...arcs, nodeCount: sectionCount + stationCount, firstStation: sectionCount, endings };
}

/** The ATEN graph that our routes search, with a source and a sink added for each station. */
export function atenWithEnds(graph: Graph): Arcs & { firstSource: number; firstSink: number } {
  const { index, movements, aten } = engineOf(graph);
  const { sectionCount, stationCount, sectionSeconds } = index;
  const firstSource = aten.first.length - 1;
  const firstSink = firstSource + stationCount;
  const arcs: Arcs = {
    tail: [...aten.tail],
    head: [...aten.head],
    seconds: Array.from(aten.weight, penalisedSecondsOf),
  };
  const nodesAt = ({ first, items }: typeof aten.endNodes, section: number): Int32Array =>
    items.subarray(first[section], first[section + 1]);
  const secondsOf = (movement: number): number => penalisedSecondsOf(movements.weight[movement]);
  const sinkOf = (end: number): number => firstSink + end - sectionCount;

  movements.tail.forEach((from, movement) => {
    const to = movements.head[movement];
    const source = firstSource + from - sectionCount;
    const seconds = secondsOf(movement);
    if (from >= sectionCount && to >= sectionCount) addArc(arcs, source, sinkOf(to), seconds);
    else if (to >= sectionCount) {
      const ridden = sectionSeconds[from] + seconds;
      for (const node of nodesAt(aten.startNodes, from)) addArc(arcs, node, sinkOf(to), ridden);
    } else if (from >= sectionCount) {
      const ridden = seconds + sectionSeconds[to];
      for (const node of nodesAt(aten.endNodes, to)) addArc(arcs, source, node, ridden);
      for (let last = movements.first[to]; last < movements.first[to + 1]; last++) {
        const end = movements.head[last];
        if (end >= sectionCount) addArc(arcs, source, sinkOf(end), ridden + secondsOf(last));
      }
    }
  });
  return { ...arcs, firstSource, firstSink };
}

function addArc(arcs: Arcs, tail: number, head: number, seconds: number): void {
  arcs.tail.push(tail);
  arcs.head.push(head);
  arcs.seconds.push(seconds);
}
