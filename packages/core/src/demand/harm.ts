import { Engine } from "../graph.js";
import { fillRows, ROWS_PER_SWEEP } from "../matrix/fill.js";
import { type Network, UNREACHABLE } from "../model.js";
import { NONE } from "../network-index.js";
import { patternsOf } from "../pooling/pool-of.js";
import { applyValidScenario, needsPooling } from "../scenario/apply.js";
import { closeStations } from "../scenario/close-stations.js";
import { type Closed, scenarioOf } from "./closures.js";
import type { Pairs } from "./pairs.js";
import { findReliance } from "./reliance.js";

/** The times before any closure are kept up to this many (128 MB), and beyond it found again. */
const MOST_CELLS_KEPT = 2 ** 25;
const CELLS_PER_BLOCK = 2 ** 18;

/** What a closure takes away, with each pair counted as its riders. */
export interface Harm {
  /** Journeys that started or ended at a closed station. They are not in `cutOff`. */
  stranded: number;
  cutOff: number;
  slower: number;
  addedSeconds: number;
  /** Of the sum of 1 / time. */
  efficiency: number;
}

/** Measures a network once, and then any number of closures against it. */
export class HarmMeter {
  /** The sum of 1 / time with nothing closed. */
  readonly efficiency: number = 0;

  readonly #engine: Engine;
  readonly #pairs: Pairs;
  readonly #maxTime: number;
  readonly #rowsPerBlock: number;
  readonly #scratch: [before: Uint32Array, after: Uint32Array];
  /** Each origin's times with nothing closed, if they are kept. */
  readonly #before: Uint32Array[] = [];
  /** Between stations: for each, the journeys that start or end there, and their part of the efficiency. */
  readonly #ownJourneys: Float64Array;
  readonly #ownEfficiency: Float64Array;
  #originsRelyingOn: ((station: number) => Int32Array) | undefined;

  constructor(engine: Engine, pairs: Pairs, maxTime: number) {
    const { stationCount } = engine.index;
    const width = pairs.destinations.length;
    this.#engine = engine;
    this.#pairs = pairs;
    this.#maxTime = maxTime;
    this.#rowsPerBlock =
      ROWS_PER_SWEEP * Math.ceil(CELLS_PER_BLOCK / ROWS_PER_SWEEP / (width || 1));
    const blockCells = Math.min(this.#rowsPerBlock, pairs.origins.length) * width;
    this.#scratch = [new Uint32Array(blockCells), new Uint32Array(blockCells)];
    this.#ownJourneys = new Float64Array(stationCount);
    this.#ownEfficiency = new Float64Array(stationCount);

    const keeps = pairs.origins.length * width <= MOST_CELLS_KEPT;
    for (const block of this.#blocksOf(pairs.origins)) {
      const rows = this.#times(engine, block, this.#scratch[0]);
      for (let row = 0; row < block.length; row++) {
        this.efficiency += this.#countOwn(block[row], rows[row]);
        if (keeps) this.#before[block[row]] = rows[row].slice();
      }
    }
  }

  closeStation(id: string): Harm {
    const station = this.#engine.stations.indexOf(id);
    const { network } = this.#engine.graph;
    const harm = noHarm();
    harm.stranded = this.#ownJourneys[station];
    harm.efficiency = this.#ownEfficiency[station];
    const patterns = patternsOf(network);
    if (patterns && needsPooling({}, patterns, new Set([id]))) {
      const pooledAgain = applyValidScenario(network, { closeStations: [id] });
      return this.#compare(pooledAgain, this.#pairs.origins, station, harm);
    }
    this.#originsRelyingOn ??= findReliance(this.#engine, this.#pairs);
    const origins = this.#originsRelyingOn(station);
    if (origins.length === 0) return harm;
    return this.#compare(closeStations(network, new Set([id])), origins, station, harm);
  }

  /** Closes a section or a line. Routes may then pool differently, so any journey may change. */
  closeService(closed: Closed): Harm {
    const network = applyValidScenario(this.#engine.graph.network, scenarioOf(closed));
    return this.#compare(network, this.#pairs.origins, NONE, noHarm());
  }

  #compare(network: Network, origins: Int32Array, closedStation: number, harm: Harm): Harm {
    // A closure leaves a valid network valid, so this does without the checks of `expand`.
    const closed = new Engine({ ...this.#engine.graph, network });
    for (const block of this.#blocksOf(origins)) {
      const before =
        this.#before.length > 0
          ? Array.from(block, (origin) => this.#before[origin])
          : this.#times(this.#engine, block, this.#scratch[0]);
      const after = this.#times(closed, block, this.#scratch[1]);
      for (let row = 0; row < block.length; row++) {
        this.#compareRow(block[row], before[row], after[row], closedStation, harm);
      }
    }
    return harm;
  }

  #compareRow(
    origin: number,
    before: Uint32Array,
    after: Uint32Array,
    closedStation: number,
    harm: Harm,
  ): void {
    const { destinations } = this.#pairs;
    const { walks } = this.#pairs.ends;
    const columns = this.#pairs.columnsOf(origin);
    const riders = this.#pairs.ridersOf(origin);
    for (let at = 0; at < columns.length; at++) {
      const column = columns[at];
      const was = before[column];
      const now = after[column];
      if (was === now) continue;
      const isOwn =
        (!walks?.egress && destinations[column] === closedStation) ||
        (!walks?.access && origin === closedStation);
      if (isOwn && !walks) continue;
      harm.efficiency += riders[at] * (efficiencyOf(was) - efficiencyOf(now));
      if (now === UNREACHABLE) harm[isOwn ? "stranded" : "cutOff"] += riders[at];
      else if (was !== UNREACHABLE) {
        if (now > was) harm.slower += riders[at];
        harm.addedSeconds += riders[at] * (now - was);
      }
    }
  }

  /** Gives each journey of an origin to the stations at its ends. Returns their efficiency. */
  #countOwn(origin: number, times: Uint32Array): number {
    const { destinations, ends } = this.#pairs;
    const columns = this.#pairs.columnsOf(origin);
    const riders = this.#pairs.ridersOf(origin);
    let efficiency = 0;
    for (let at = 0; at < columns.length; at++) {
      const destination = destinations[columns[at]];
      const time = times[columns[at]];
      const part = riders[at] * efficiencyOf(time);
      efficiency += part;
      if (ends.walks || time === UNREACHABLE || destination === origin) continue;
      this.#ownJourneys[origin] += riders[at];
      this.#ownEfficiency[origin] += part;
      this.#ownJourneys[destination] += riders[at];
      this.#ownEfficiency[destination] += part;
    }
    return efficiency;
  }

  *#blocksOf(origins: Int32Array): Generator<Int32Array> {
    for (let row = 0; row < origins.length; row += this.#rowsPerBlock) {
      yield origins.subarray(row, row + this.#rowsPerBlock);
    }
  }

  /** A row of times for each origin, written over `scratch`. */
  #times(engine: Engine, origins: Int32Array, scratch: Uint32Array): Uint32Array[] {
    const { destinations } = this.#pairs;
    const width = destinations.length;
    const seconds = scratch.subarray(0, origins.length * width);
    const places = this.#pairs.ends.walks;
    fillRows(engine, { places, origins, destinations, maxTime: this.#maxTime, cells: { seconds } });
    return Array.from(origins, (_, row) => seconds.subarray(row * width, (row + 1) * width));
  }
}

function noHarm(): Harm {
  return { stranded: 0, cutOff: 0, slower: 0, addedSeconds: 0, efficiency: 0 };
}

function efficiencyOf(seconds: number): number {
  return seconds === 0 || seconds === UNREACHABLE ? 0 : 1 / seconds;
}
