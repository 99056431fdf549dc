import { connectedParts } from "../grouping.js";
import { findMovement, type Movements } from "../movements.js";
import { type NetworkIndex, NONE } from "../network-index.js";

/**
 * - shared: one node (the paper's E0).
 * - split: a node for each neighbouring station (E1, E2), and a through node for trains (Ev).
 * - directed: a node for each arriving section and for each departing one. Always exact.
 */
export type Form = "shared" | "split" | "directed";

/** One line at one station. */
export interface Stop {
  readonly station: number;
  readonly line: number;
  readonly arrivals: number[];
  readonly departures: number[];
  form: Form;
}

export interface Stops {
  readonly atStation: Stop[][];
  /** For each section, the stop where it starts and the one where it ends. */
  readonly starting: Stop[];
  readonly ending: Stop[];
}

export function findStops(index: NetworkIndex): Stops {
  const atStation = Array.from({ length: index.stationCount }, (): Stop[] => []);
  const stopOf = (station: number, line: number): Stop => {
    const stops = atStation[station];
    for (let at = 0; at < stops.length; at++) if (stops[at].line === line) return stops[at];
    const stop: Stop = { station, line, arrivals: [], departures: [], form: "shared" };
    stops.push(stop);
    return stop;
  };
  const starting: Stop[] = [];
  const ending: Stop[] = [];
  for (let section = 0; section < index.sectionCount; section++) {
    starting.push(stopOf(index.sectionFrom[section], index.sectionLine[section]));
    ending.push(stopOf(index.sectionTo[section], index.sectionLine[section]));
    starting[section].departures.push(section);
    ending[section].arrivals.push(section);
  }
  return { atStation, starting, ending };
}

/** The stops of each station, with stations that riders can change between taken as one. */
export function findInterchanges(
  index: NetworkIndex,
  movements: Movements,
  stops: Stops,
): Stop[][] {
  const { sectionCount, sectionFrom, sectionTo } = index;
  const links: [number, number][] = [];
  for (let movement = 0; movement < movements.first[sectionCount]; movement++) {
    if (movements.head[movement] >= sectionCount) continue;
    const from = sectionTo[movements.tail[movement]];
    const to = sectionFrom[movements.head[movement]];
    if (from !== to) links.push([from, to]);
  }
  const interchanges = stops.atStation.map((own) => [...own]);
  connectedParts(index.stationCount, links).forEach((leader, station) => {
    if (leader !== station) interchanges[leader].push(...interchanges[station].splice(0));
  });
  return interchanges.filter((members) => members.length > 0);
}

/** The paper's step v: shared if no change to or from this line depends on its direction. */
export function paperForm(stop: Stop, stops: Stops, movements: Movements): Form {
  const { first, into, head, tail, weight, tieBreak } = movements;
  const sectionCount = stops.starting.length;
  const matches = (movement: number, from: number, to: number): boolean => {
    const twin = findMovement(movements, from, to);
    return (
      twin !== NONE && weight[twin] === weight[movement] && tieBreak[twin] === tieBreak[movement]
    );
  };
  for (const arrival of stop.arrivals) {
    for (let movement = first[arrival]; movement < first[arrival + 1]; movement++) {
      const to = head[movement];
      if (to >= sectionCount || stops.starting[to] === stop) continue;
      for (const other of stop.arrivals) if (!matches(movement, other, to)) return "split";
    }
  }
  for (const departure of stop.departures) {
    for (let at = into.first[departure]; at < into.first[departure + 1]; at++) {
      const from = tail[into.items[at]];
      if (from >= sectionCount || stops.ending[from] === stop) continue;
      for (const other of stop.departures)
        if (!matches(into.items[at], from, other)) return "split";
    }
  }
  return "shared";
}
