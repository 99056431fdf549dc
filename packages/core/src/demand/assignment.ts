import type { Network } from "../model.js";
import type { NetworkIndex } from "../network-index.js";
import { tidySum } from "./demand.js";
import { addTo, type Flows } from "./flows.js";
import { type KnownRoutes, knownRoutes } from "./known-routes.js";

export interface SectionLoad {
  line: string;
  direction: string;
  from: string;
  to: string;
  riders: number;
}

/** Riders who leave one train at `station`, and board another at `toStation`. */
export interface TransferLoad {
  station: string;
  toStation: string;
  fromLine: string;
  fromDirection: string;
  toLine: string;
  toDirection: string;
  riders: number;
}

export interface StationLoad {
  id: string;
  /** Assigned riders who start here, and end here; with places, who first board and last alight. */
  entries: number;
  exits: number;
  /** Riders who leave a train here to board another. */
  transfers: number;
}

export interface LineLoad {
  id: string;
  /** Staying on board while the train becomes this line is no boarding. */
  boardings: number;
  /** Time on board. */
  riderSeconds: number;
}

/** Riders who walk between two stations before their first train, after their last, or instead. */
export interface WalkLoad {
  from: string;
  to: string;
  riders: number;
}

/** Where riders go. The riders of a line that stands for several routes are shared among them. */
export interface Assignment {
  /** The sum of the next three. */
  riders: number;
  assigned: number;
  sameStation: number;
  unreachable: number;
  riderSeconds: { ride: number; wait: number; walk: number };
  /** Every section, station and line is listed, in the network's order. */
  sections: SectionLoad[];
  /** Only those that someone makes, busiest first. */
  transfers: TransferLoad[];
  stations: StationLoad[];
  lines: LineLoad[];
  /** Only those that someone makes, busiest first. */
  walks: WalkLoad[];
}

/** Turns numbers of sections and stations into the names that riders know. */
export function describeFlows(network: Network, index: NetworkIndex, flows: Flows): Assignment {
  const routes = knownRoutes(network);
  const { assigned, sameStation, unreachable } = flows.totals;
  const { ride, wait, walk } = flows.riderSeconds;
  return {
    riders: tidySum(assigned + sameStation + unreachable),
    assigned: tidySum(assigned),
    sameStation: tidySum(sameStation),
    unreachable: tidySum(unreachable),
    riderSeconds: { ride: tidySum(ride), wait: tidySum(wait), walk: tidySum(walk) },
    sections: sectionLoads(routes, flows),
    transfers: transferLoads(routes, index, flows),
    stations: stationLoads(network, index, flows),
    lines: lineLoads(routes, index, flows),
    walks: busiestFirst(flows.walks).map(([key, riders]) => ({
      from: network.stations[Math.floor(key / index.stationCount)].id,
      to: network.stations[key % index.stationCount].id,
      riders,
    })),
  };
}

function sectionLoads({ runs, hops, shares }: KnownRoutes, { riding }: Flows): SectionLoad[] {
  const riders = new Float64Array(hops.length);
  shares.forEach((parts, section) => {
    for (const part of parts)
      for (const hop of part.hops) riders[hop] += part.share * riding[section];
  });
  return hops.map(({ run, from, to }, hop) => {
    const { line, direction } = runs[run];
    return { line, direction, from, to, riders: tidySum(riders[hop]) };
  });
}

function transferLoads(routes: KnownRoutes, index: NetworkIndex, flows: Flows): TransferLoad[] {
  const { runs, hops, shares } = routes;
  // One hop stands for all those of its run that end, or start, at the same station.
  const standIns = (end: "from" | "to"): number[] => {
    const firstAt = runs.map(() => new Map<string, number>());
    return hops.map((hop, number) => {
      if (!firstAt[hop.run].has(hop[end])) firstAt[hop.run].set(hop[end], number);
      return firstAt[hop.run].get(hop[end]) ?? number;
    });
  };
  const [arriving, leaving] = [standIns("to"), standIns("from")];
  const sums = new Map<number, number>();
  flows.changes.forEach((riders, key) => {
    for (const off of shares[Math.floor(key / index.sectionCount)]) {
      for (const on of shares[key % index.sectionCount]) {
        const pair = arriving[off.hops[off.hops.length - 1]] * hops.length + leaving[on.hops[0]];
        addTo(sums, pair, riders * off.share * on.share);
      }
    }
  });
  return busiestFirst(sums).map(([pair, riders]) => {
    const [off, on] = [hops[Math.floor(pair / hops.length)], hops[pair % hops.length]];
    return {
      station: off.to,
      toStation: on.from,
      fromLine: runs[off.run].line,
      fromDirection: runs[off.run].direction,
      toLine: runs[on.run].line,
      toDirection: runs[on.run].direction,
      riders,
    };
  });
}

function stationLoads({ stations }: Network, index: NetworkIndex, flows: Flows): StationLoad[] {
  const transfers = new Float64Array(stations.length);
  flows.changes.forEach((riders, key) => {
    transfers[index.sectionTo[Math.floor(key / index.sectionCount)]] += riders;
  });
  return stations.map(({ id }, station) => ({
    id,
    entries: tidySum(flows.entries[station]),
    exits: tidySum(flows.exits[station]),
    transfers: tidySum(transfers[station]),
  }));
}

function lineLoads(routes: KnownRoutes, index: NetworkIndex, flows: Flows): LineLoad[] {
  const boardings = new Map<string, number>();
  const riderSeconds = new Map<string, number>();
  routes.shares.forEach((parts, section) => {
    const onBoard =
      flows.riding[section] * index.sectionSeconds[section] + flows.standingSeconds[section];
    for (const { hops, share } of parts) {
      const { line } = routes.runs[routes.hops[hops[0]].run];
      addTo(boardings, line, share * flows.boarding[section]);
      addTo(riderSeconds, line, share * onBoard);
    }
  });
  return [...routes.names.keys()].map((id) => ({
    id,
    boardings: tidySum(boardings.get(id) ?? 0),
    riderSeconds: tidySum(riderSeconds.get(id) ?? 0),
  }));
}

function busiestFirst(sums: Map<number, number>): [key: number, riders: number][] {
  const rows = Array.from(sums, ([key, riders]): [number, number] => [key, tidySum(riders)]);
  return rows.sort((a, b) => b[1] - a[1] || a[0] - b[0]);
}
