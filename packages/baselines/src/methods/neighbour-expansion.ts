import {
  DigraphBuilder,
  type Engine,
  type Expansion,
  findStops,
  type Grouping,
  NONE,
  SECOND,
} from "@aten-transit/core/engine";

/**
 * The graph of method 3 (the paper's section 2.4.1). An ordinary station is one node. At a transfer
 * station each line has a node for each neighbouring station, and free arcs carry its trains from
 * one to another. Nothing keeps walkers off those arcs, so journeys come out too short.
 */
export function expandByNeighbour({ index, movements }: Engine): Expansion {
  const { sectionCount, sectionFrom, sectionTo, sectionSeconds } = index;
  const stops = findStops(index);
  const arcs = new DigraphBuilder();
  const startNodes = Array.from({ length: sectionCount }, (): number[] => []);
  const endNodes = new Int32Array(sectionCount);
  let nodeCount = 0;

  for (const { station, arrivals, departures } of stops.atStation.flat()) {
    const isTransferStation = stops.atStation[station].length > 1;
    const nodes = new Map<number, number>();
    const nodeFacing = (neighbour: number): number => {
      const key = isTransferStation ? neighbour : NONE;
      const node = nodes.get(key) ?? nodeCount++;
      nodes.set(key, node);
      return node;
    };
    for (const section of arrivals) endNodes[section] = nodeFacing(sectionFrom[section]);
    for (const section of departures) startNodes[section].push(nodeFacing(sectionTo[section]));
    for (const tail of nodes.values()) {
      for (const head of nodes.values()) if (tail !== head) arcs.add(tail, head, 0, 0, NONE);
    }
  }

  /** The node that a movement leads to; NONE where the line's own nodes and arcs carry it. */
  function headOf(arrival: number, departure: number): number {
    if (stops.ending[arrival] === stops.starting[departure]) return NONE;
    if (sectionTo[arrival] === sectionFrom[departure]) return startNodes[departure][0];
    // The paper has no walks between stations. One ends at a node that can only be left by train,
    // so that it adds no fault of its own.
    startNodes[departure][1] ??= nodeCount++;
    return startNodes[departure][1];
  }

  const cheapest = new Map<string, { tail: number; head: number; movement: number }>();
  for (let movement = 0; movement < movements.first[sectionCount]; movement++) {
    if (movements.head[movement] >= sectionCount) continue;
    const tail = endNodes[movements.tail[movement]];
    const head = headOf(movements.tail[movement], movements.head[movement]);
    if (head === NONE) continue;
    const rival = cheapest.get(`${tail} ${head}`);
    if (rival && movements.weight[rival.movement] <= movements.weight[movement]) continue;
    cheapest.set(`${tail} ${head}`, { tail, head, movement });
  }
  for (const { tail, head, movement } of cheapest.values()) {
    arcs.add(tail, head, movements.weight[movement], movements.tieBreak[movement], NONE);
  }

  startNodes.forEach((tails, section) => {
    const weight = sectionSeconds[section] * SECOND;
    for (const tail of tails) arcs.add(tail, endNodes[section], weight, 0, section);
  });
  return {
    ...arcs.build(nodeCount),
    startNodes: flatten(startNodes),
    endNodes: flatten(Array.from(endNodes, (node) => [node])),
  };
}

function flatten(lists: number[][]): Grouping {
  const first = new Int32Array(lists.length + 1);
  for (const [key, list] of lists.entries()) first[key + 1] = first[key] + list.length;
  return { first, items: Int32Array.from(lists.flat()) };
}
