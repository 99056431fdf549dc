import type { Engine } from "../graph.js";
import { NONE } from "../network-index.js";
import type { Router } from "../search/router.js";
import { secondsOf, waitOf, walkOf } from "../weights.js";
import { type Ends, type IndexedDemand, staysPut } from "./demand.js";
import { JourneyTree, type Movers } from "./journey-tree.js";

/** Where riders go, by the numbers of sections and stations. Those of different origins add up. */
export interface Flows {
  readonly totals: Record<"assigned" | "sameStation" | "unreachable", number>;
  readonly riderSeconds: Record<"ride" | "wait" | "walk", number>;
  /** For each section. */
  readonly riding: Float64Array;
  readonly boarding: Float64Array;
  readonly standingSeconds: Float64Array;
  /** For each station. */
  readonly entries: Float64Array;
  readonly exits: Float64Array;
  /** By `off * sectionCount + on`. */
  readonly changes: Map<number, number>;
  /** The walks that start or end a journey, by `from * stationCount + to`. */
  readonly walks: Map<number, number>;
}

export function emptyFlows(sectionCount: number, stationCount: number): Flows {
  return {
    totals: { assigned: 0, sameStation: 0, unreachable: 0 },
    riderSeconds: { ride: 0, wait: 0, walk: 0 },
    riding: new Float64Array(sectionCount),
    boarding: new Float64Array(sectionCount),
    standingSeconds: new Float64Array(sectionCount),
    entries: new Float64Array(stationCount),
    exits: new Float64Array(stationCount),
    changes: new Map(),
    walks: new Map(),
  };
}

export function addTo<Key>(sums: Map<Key, number>, key: Key, amount: number): void {
  sums.set(key, (sums.get(key) ?? 0) + amount);
}

export function addFlows(all: Flows, part: Flows): void {
  for (const key of ["assigned", "sameStation", "unreachable"] as const)
    all.totals[key] += part.totals[key];
  for (const key of ["ride", "wait", "walk"] as const)
    all.riderSeconds[key] += part.riderSeconds[key];
  for (const key of ["riding", "boarding", "standingSeconds", "entries", "exits"] as const) {
    for (let at = 0; at < all[key].length; at++) all[key][at] += part[key][at];
  }
  for (const key of ["changes", "walks"] as const) {
    for (const [pair, riders] of part[key]) addTo(all[key], pair, riders);
  }
}

/** Puts riders on their journeys, with one search for each origin. */
export class FlowCounter implements Movers {
  readonly flows: Flows;
  readonly #engine: Engine;
  readonly #ends: Ends;
  readonly #router: Router;
  readonly #tree: JourneyTree;
  readonly #maxTime: number;
  #origin = NONE;

  constructor(engine: Engine, ends: Ends, maxTime: number) {
    this.flows = emptyFlows(engine.index.sectionCount, engine.index.stationCount);
    this.#engine = engine;
    this.#ends = ends;
    this.#router = engine.routerFor(ends.walks);
    this.#tree = new JourneyTree(this.#router, engine.graph.transferPenalty, this);
    this.#maxTime = maxTime;
  }

  addOrigin(origin: number, demand: IndexedDemand): void {
    const { index, graph } = this.#engine;
    const router = this.#router;
    const { totals, riderSeconds, entries, exits } = this.flows;
    const { first, items } = demand.byOrigin;
    this.#origin = origin;
    router.explore(origin);
    for (let at = first[origin]; at < first[origin + 1]; at++) {
      const destination = demand.to[items[at]];
      const riders = demand.riders[items[at]];
      if (riders === 0) continue;
      const finish = router.finishAt(destination);
      if (staysPut(this.#ends, origin, destination, finish.weight)) {
        totals.sameStation += riders;
        continue;
      }
      const seconds = secondsOf(finish.weight, graph.transferPenalty);
      if (finish.weight === Number.POSITIVE_INFINITY || seconds > this.#maxTime) {
        totals.unreachable += riders;
        continue;
      }
      const wait = waitOf(finish.tieBreak);
      const walk = walkOf(finish.tieBreak);
      totals.assigned += riders;
      riderSeconds.ride += riders * (seconds - wait - walk);
      riderSeconds.wait += riders * wait;
      riderSeconds.walk += riders * walk;
      this.#tree.add(finish, riders);
      const { section } = finish;
      if (this.#ends.walks) {
        if (section !== NONE) exits[index.sectionTo[section]] += riders;
      } else {
        entries[origin] += riders;
        exits[destination] += riders;
        this.#walk(section === NONE ? origin : index.sectionTo[section], destination, riders);
      }
    }
    this.#tree.gather();
  }

  ride(section: number, riders: number): void {
    this.flows.riding[section] += riders;
  }

  enter(section: number, riders: number): void {
    this.flows.boarding[section] += riders;
    const station = this.#engine.index.sectionFrom[section];
    if (this.#ends.walks) this.flows.entries[station] += riders;
    else this.#walk(this.#origin, station, riders);
  }

  change(off: number, on: number, riders: number): void {
    this.flows.boarding[on] += riders;
    addTo(this.flows.changes, off * this.#engine.index.sectionCount + on, riders);
  }

  stand(section: number, riderSeconds: number): void {
    this.flows.standingSeconds[section] += riderSeconds;
  }

  #walk(from: number, to: number, riders: number): void {
    if (from !== to) addTo(this.flows.walks, from * this.#engine.index.stationCount + to, riders);
  }
}
