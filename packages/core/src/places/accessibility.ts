import { quote } from "../errors.js";
import type { Graph } from "../graph.js";
import {
  MATRIX_OPTIONS,
  type Matrix,
  type MatrixOptions,
  travelTimeBlocks,
} from "../matrix/matrix.js";
import { MAX_SECONDS, type Network, UNREACHABLE } from "../model.js";
import { checkChoice, checkMaxTime, checkWholeNumber, rejectUnknownOptions } from "../options.js";
import { DECAYS, DEFAULT_DECAY_WIDTH, type Decay, type DecayCurve, decayCurve } from "./decay.js";
import { endOf, indicesIn, PLACE_OPTIONS, walksIn } from "./ends.js";
import { amountsIn } from "./opportunities.js";
import { invalidOption, type Place } from "./place.js";
import { asStationTables } from "./station-tables.js";

export interface AccessibilityOptions extends Omit<MatrixOptions, "measures"> {
  /** Columns of the destination places. Without any, each destination counts as one. */
  opportunities?: readonly string[];
  /** The cutoffs, in seconds. */
  within: readonly number[];
  /** The default is `"step"`, which counts what is reached in less than the cutoff. */
  decay?: Decay;
  /** For `"linear"` and `"logistic"`, in seconds. The default is 10 minutes. */
  decayWidth?: number;
}

export interface Accessibility {
  origins: string[];
  /** One for each opportunity and cutoff, with a value for each origin. */
  scores: { opportunity: string; cutoffSeconds: number; accessibility: Float64Array }[];
}

/** How much of each opportunity every origin can reach. It holds a few rows of times at once. */
export function accessibility(graph: Graph, options: AccessibilityOptions): Accessibility {
  const tally = new AccessibilityTally(graph.network, options);
  for (const block of travelTimeBlocks(graph, tally.matrix)) tally.add(block);
  return tally.result;
}

/** Times up to this have their weights looked up, since a power for each cell would be the main cost. */
const TABLE_SECONDS = 6 * 3600;

const OWN_OPTIONS = ["opportunities", "within", "decay", "decayWidth"];

/** `accessibility` a block at a time, for callers that compute the blocks on threads or in tiles. */
export class AccessibilityTally {
  /** The matrix whose blocks are to be added, in order. */
  readonly matrix: MatrixOptions & { origins: string[]; destinations: string[] };
  /** The origins themselves, for a map. */
  readonly origins: readonly Place[];
  readonly result: Accessibility;
  readonly #amounts: Float64Array[];
  readonly #curves: (DecayCurve & { table: Float64Array })[];
  #rowsAdded = 0;

  constructor(network: Network, options: AccessibilityOptions) {
    const others = MATRIX_OPTIONS.filter((option) => option !== "measures");
    rejectUnknownOptions("accessibility", options ?? {}, [...OWN_OPTIONS, ...others]);
    const { opportunities = [], within, decay, decayWidth, ...rest } = options ?? {};
    const cutoffs = checkDecay({ within, decay, decayWidth });
    const { question, stationRows } = asStationTables(network, rest);
    const walks = walksIn(network, question);
    const chosen = (places?: readonly Place[], names?: readonly string[]): Place[] => {
      if (names !== undefined && !Array.isArray(names)) {
        throw invalidOption(`origins and destinations must be lists, not ${quote(names)}.`);
      }
      const end = endOf(network, places);
      return Array.from(indicesIn(end, names), (at) => end.all[at]);
    };
    this.origins = chosen(walks?.originPlaces, question.origins);
    // A destination that is named twice has its opportunities only once.
    const destinations = [...new Set(chosen(walks?.destinationPlaces, question.destinations))];

    const rows = stationRows && destinations.map(({ id }) => stationRows.get(id) ?? { id });
    const named = checkOpportunities(opportunities, Boolean(rows ?? walks?.destinationPlaces));
    const kind = walks?.destinationPlaces ? "places" : "stations";
    this.#amounts =
      named.length > 0
        ? named.map((name) => amountsIn(rows ?? destinations, name, options.onWarning))
        : [new Float64Array(destinations.length).fill(1)];
    this.#curves = cutoffs.map((cutoff) => {
      const curve = decayCurve(decay ?? "step", cutoff, decayWidth ?? DEFAULT_DECAY_WIDTH);
      const length = Math.min(curve.lastSecond, TABLE_SECONDS) + 1;
      return { ...curve, table: Float64Array.from({ length }, (_, time) => curve.weightOf(time)) };
    });

    const lastSecond = Math.max(...this.#curves.map((curve) => curve.lastSecond));
    const limit = Math.min(lastSecond, checkMaxTime(question.maxTime));
    const origins = this.origins.map(({ id }) => id);
    this.matrix = {
      ...Object.fromEntries(
        Object.entries(question).filter(([key]) => !PLACE_OPTIONS.includes(key)),
      ),
      walks,
      origins,
      destinations: destinations.map(({ id }) => id),
      // Searches stop where the weights do.
      maxTime: Number.isFinite(limit) ? limit : undefined,
    };
    const scores = (named.length > 0 ? named : [kind]).flatMap((opportunity) =>
      cutoffs.map((cutoffSeconds) => ({
        opportunity,
        cutoffSeconds,
        accessibility: new Float64Array(origins.length),
      })),
    );
    this.result = { origins, scores };
  }

  add(block: Pick<Matrix, "origins" | "seconds">): void {
    const sums = this.sumsOf(block);
    const { scores } = this.result;
    for (let row = 0, at = 0; row < block.origins.length; row++, this.#rowsAdded++) {
      for (const { accessibility } of scores) accessibility[this.#rowsAdded] = sums[at++];
    }
  }

  /** For each row of any block, a value for each score. */
  sumsOf({ origins, seconds }: Pick<Matrix, "origins" | "seconds">): Float64Array {
    const width = this.matrix.destinations.length;
    const curves = this.#curves;
    const sums = new Float64Array(origins.length * this.result.scores.length);
    for (let row = 0, at = 0; row < origins.length; row++) {
      const times = seconds.subarray(row * width, (row + 1) * width);
      for (const amounts of this.#amounts) {
        for (const curve of curves) sums[at++] = weightedSum(times, amounts, curve);
      }
    }
    return sums;
  }
}

function weightedSum(
  times: Uint32Array,
  amounts: Float64Array,
  { table, lastSecond, weightOf }: DecayCurve & { table: Float64Array },
): number {
  let sum = 0;
  for (let column = 0; column < times.length; column++) {
    const time = times[column];
    if (time < table.length) sum += amounts[column] * table[time];
    else if (time <= lastSecond && time !== UNREACHABLE) sum += amounts[column] * weightOf(time);
  }
  return sum;
}

/** Gives the cutoffs, each once. */
export function checkDecay({
  within,
  decay = "step",
  decayWidth,
}: Pick<AccessibilityOptions, "within" | "decay" | "decayWidth">): number[] {
  if (!Array.isArray(within) || within.length === 0) {
    throw invalidOption(`within must list one cutoff or more, in seconds, not ${quote(within)}.`);
  }
  checkChoice("decay", decay, DECAYS);
  if (decayWidth !== undefined) {
    checkWholeNumber("decayWidth", decayWidth, 1, MAX_SECONDS);
    if (decay === "step" || decay === "exponential") {
      throw invalidOption(`The ${decay} decay has no width; only linear and logistic do.`);
    }
  }
  return [...new Set(within.map((cutoff) => checkWholeNumber("A cutoff", cutoff, 1, MAX_SECONDS)))];
}

function checkOpportunities(names: readonly string[], hasColumns: boolean): string[] {
  if (!Array.isArray(names) || names.some((name) => typeof name !== "string")) {
    throw invalidOption(`opportunities must list the names of columns, not ${quote(names)}.`);
  }
  if (hasColumns || names.every((name) => name === "stations")) {
    return hasColumns ? [...new Set(names)] : [];
  }
  throw invalidOption(
    `Stations have no column ${quote(names.find((name) => name !== "stations"))}. Give places, or a table of station ids with that column, as the destinations (--places); or name no opportunities, to count the stations.`,
  );
}
