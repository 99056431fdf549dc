import { type Demand, endsIn, indexDemand } from "../demand/demand.js";
import { RiderTally, ridersIn } from "../demand/rider-impact.js";
import { AtenError } from "../errors.js";
import { engineOf, type Graph } from "../graph.js";
import { type MatrixOptions, travelTimeBlocks, travelTimeMatrix } from "../matrix/matrix.js";
import { UNREACHABLE } from "../model.js";
import { rejectUnknownOptions } from "../options.js";
import { PLACE_OPTIONS, type PlaceOptions, walksIn } from "../places/ends.js";
import { TIMETABLE_OPTIONS } from "../timetable/question.js";

/** The `change` of a pair that has no journey before, or none after. */
export const NO_CHANGE_DEFINED = -(2 ** 31);

const STATIONS_RANKED = 10;

/** Consecutive rows of two matrices over the same pairs, and `after - before`. */
export interface Difference {
  origins: string[];
  destinations: string[];
  before: Uint32Array;
  after: Uint32Array;
  /** -2147483648 where either side is unreachable. */
  change: Int32Array;
  /** The riders of each pair, if demand was given. */
  riders?: Float64Array;
}

export interface DifferenceOptions
  extends Pick<
      MatrixOptions,
      "origins" | "destinations" | "maxTime" | "depart" | "arrive" | "maxTransfers"
    >,
    PlaceOptions {
  /** Makes the impact count riders as well as pairs. */
  demand?: Demand;
}

/** The counts of an `Impact`, with each pair counted as its riders. */
export interface RiderImpact {
  /** Riders between the pairs compared. */
  compared: number;
  slower: number;
  faster: number;
  cutOff: number;
  connected: number;
  /** Rider-seconds lost, less those gained, by riders with a journey both before and after. */
  addedSeconds: number;
}

/** How one station fares, over the pairs that start or end there. */
export interface StationImpact {
  station: string;
  cutOff: number;
  slower: number;
  /** The seconds lost on its slower pairs, added up. */
  addedSeconds: number;
}

/** A pair of stations whose journey changed. */
export interface PairChange {
  from: string;
  to: string;
  before: number;
  after: number;
  change: number;
}

export interface Impact {
  /** Pairs of different stations. */
  pairs: number;
  slower: number;
  faster: number;
  /** Had a journey and now has none. */
  cutOff: number;
  /** Had no journey and now has one. */
  connected: number;
  /** Over the pairs with a journey both before and after, unchanged ones included. */
  meanChangeSeconds: number;
  /** The pair slowed most, and the pair sped up most. */
  worst: PairChange | null;
  best: PairChange | null;
  /** Up to ten stations: the most pairs cut off first, then the most seconds lost. */
  hardestHit: StationImpact[];
  /** Only with demand. */
  riders?: RiderImpact;
}

/** Compares two graphs block by block. Stations are those of `before`, and must be in both. */
export function* differenceBlocks(
  before: Graph,
  after: Graph,
  options: DifferenceOptions = {},
): Generator<Difference> {
  const known = [
    "origins",
    "destinations",
    "maxTime",
    "demand",
    ...TIMETABLE_OPTIONS,
    ...PLACE_OPTIONS,
  ];
  rejectUnknownOptions("differenceBlocks", options, known);
  const ends = endsIn(engineOf(before), options);
  const demand = options.demand && indexDemand(options.demand, ends);
  const { maxTime, depart, arrive, maxTransfers, onWarning } = options;
  const chosen = { origins: options.origins, destinations: options.destinations };
  const asked = { maxTime, depart, arrive, maxTransfers, walks: ends.walks };
  // A scenario may add stations, or move them, and places then have other walks.
  const keepsWalks = before.network.stations === after.network.stations;
  const walks = keepsWalks
    ? ends.walks
    : walksIn(after.network, { ...options, onWarning: undefined });

  for (const rows of travelTimeBlocks(before, { ...asked, ...chosen, onWarning })) {
    const { origins, destinations, seconds: was } = rows;
    const now = travelTimeMatrix(after, { ...asked, origins, destinations, walks }).seconds;
    const change = new Int32Array(was.length);
    for (let cell = 0; cell < was.length; cell++) {
      const comparable = was[cell] !== UNREACHABLE && now[cell] !== UNREACHABLE;
      const gap = comparable ? now[cell] - was[cell] : 0;
      if (Math.abs(gap) >= 2 ** 31) {
        throw new AtenError("limit_exceeded", `A change of ${gap} s is too large for a matrix.`);
      }
      change[cell] = comparable ? gap : NO_CHANGE_DEFINED;
    }
    const block = { origins, destinations, before: was, after: now, change };
    yield demand ? { ...block, riders: ridersIn(block, demand, ends) } : block;
  }
}

/** Who gains and who loses. It holds one block at a time. */
export function summariseImpact(blocks: Iterable<Difference>): Impact {
  const tally = new ImpactTally();
  for (const block of blocks) tally.add(block);
  return tally.impact();
}

/** `summariseImpact` a block at a time, for callers that also write the blocks out. */
export class ImpactTally {
  readonly #counts = { pairs: 0, slower: 0, faster: 0, cutOff: 0, connected: 0 };
  readonly #stations = new Map<string, StationImpact>();
  #comparable = 0;
  #netSeconds = 0;
  #worst: PairChange | null = null;
  #best: PairChange | null = null;
  #riders: RiderTally | undefined;

  add(block: Difference): void {
    const { origins, destinations, before, after, change } = block;
    if (block.riders) {
      this.#riders ??= new RiderTally();
      this.#riders.add(block, block.riders);
    }
    const counts = this.#counts;
    const columns = destinations.map((id) => this.#station(id));
    let cell = 0;
    for (const origin of origins.map((id) => this.#station(id))) {
      for (let column = 0; column < columns.length; column++, cell++) {
        const destination = columns[column];
        // Two lists of places may use one id for different spots.
        if (destination === origin && before[cell] === 0) continue;
        counts.pairs++;
        const gap = change[cell];
        if (gap === NO_CHANGE_DEFINED) {
          if (after[cell] !== UNREACHABLE) counts.connected++;
          if (before[cell] === UNREACHABLE) continue;
          counts.cutOff++;
          origin.cutOff++;
          destination.cutOff++;
          continue;
        }
        this.#comparable++;
        if (gap === 0) continue;
        this.#netSeconds += gap;
        if (gap > 0) {
          counts.slower++;
          origin.slower++;
          destination.slower++;
          origin.addedSeconds += gap;
          destination.addedSeconds += gap;
        } else counts.faster++;
        if (gap <= (this.#worst?.change ?? 0) && gap >= (this.#best?.change ?? 0)) continue;
        const ends = { from: origin.station, to: destination.station };
        const pair = { ...ends, before: before[cell], after: after[cell], change: gap };
        if (gap > 0) this.#worst = pair;
        else this.#best = pair;
      }
    }
  }

  impact(): Impact {
    return {
      ...this.#counts,
      meanChangeSeconds: this.#comparable === 0 ? 0 : this.#netSeconds / this.#comparable,
      worst: this.#worst,
      best: this.#best,
      hardestHit: [...this.#stations.values()]
        .filter(({ cutOff, slower }) => cutOff + slower > 0)
        .sort((a, b) => b.cutOff - a.cutOff || b.addedSeconds - a.addedSeconds)
        .slice(0, STATIONS_RANKED),
      ...(this.#riders && { riders: this.#riders.impact() }),
    };
  }

  #station(station: string): StationImpact {
    const entry = this.#stations.get(station) ?? { station, cutOff: 0, slower: 0, addedSeconds: 0 };
    this.#stations.set(station, entry);
    return entry;
  }
}
