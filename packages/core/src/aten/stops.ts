import { connectedParts, type Grouping, groupSize } from "../grouping.js";
import { findMovement, type Movements } from "../movement-table.js";
import { IMPOSSIBLE, type Prices } from "../movements.js";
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

/** Every stop starts in the directed form. */
export function findStops(index: NetworkIndex): Stops {
  const { arrivals, departures, sectionLine, sectionCount } = index;
  const starting = new Array<Stop>(sectionCount);
  const ending = new Array<Stop>(sectionCount);
  const atStation = Array.from({ length: index.stationCount }, (_, station) => {
    const byLine = new Map<number, Stop>();
    const sectionsOf = ({ first, items }: Grouping): Int32Array =>
      items.subarray(first[station], first[station + 1]);
    const inFileOrder = Int32Array.from([
      ...sectionsOf(arrivals),
      ...sectionsOf(departures),
    ]).sort();
    for (const section of inFileOrder) {
      const line = sectionLine[section];
      const stop = byLine.get(line) ?? {
        station,
        line,
        arrivals: [],
        departures: [],
        form: "directed",
      };
      byLine.set(line, stop);
      const arrives = index.sectionTo[section] === station;
      (arrives ? stop.arrivals : stop.departures).push(section);
      (arrives ? ending : starting)[section] = stop;
    }
    return [...byLine.values()];
  });
  return { atStation, starting, ending };
}

/** The stops of each station, with stations that riders may change between taken as one. */
export function findInterchanges({ index, linksFrom }: Prices, stops: Stops): Stop[][] {
  const joined = linksFrom
    .flatMap((links) => links.slice(1))
    .filter(({ from, to }) => groupSize(index.arrivals, from) * groupSize(index.departures, to) > 0)
    .filter(({ rules }) => rules.some(({ seconds }) => seconds !== IMPOSSIBLE))
    .map(({ from, to }): [number, number] => [from, to]);
  const interchanges = stops.atStation.map((): Stop[] => []);
  connectedParts(index.stationCount, joined).forEach((leader, station) => {
    for (const stop of stops.atStation[station]) interchanges[leader].push(stop);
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
