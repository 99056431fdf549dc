import { quote } from "../errors.js";
import type { Graph } from "../graph.js";
import { MATRIX_OPTIONS, type MatrixOptions, travelTimeBlocks } from "../matrix/matrix.js";
import { MAX_SECONDS, type Network } from "../model.js";
import { checkChoice, checkMaxTime, checkWholeNumber, rejectUnknownOptions } from "../options.js";
import { DECAYS, DEFAULT_DECAY_WIDTH, type Decay, decayCurve } from "./decay.js";
import { endOf, indicesIn, PLACE_OPTIONS, walksIn } from "./ends.js";
import { amountsIn } from "./opportunities.js";
import { invalidOption, type Place } from "./place.js";
import { asStationTables } from "./station-tables.js";
import { type Weights, weigher } from "./weigh.js";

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
  const plan = planAccessibility(graph.network, options);
  return collectScores(
    plan,
    Array.from(travelTimeBlocks(graph, plan.matrix), weigher(plan.weights)),
  );
}

/** A checked question, as plain data, for callers that compute the times on threads or in tiles. */
export interface AccessibilityPlan {
  readonly matrix: MatrixOptions & { origins: string[]; destinations: string[] };
  readonly weights: Weights;
  /** The origins themselves, for a map. */
  readonly origins: readonly Place[];
}

const OWN_OPTIONS = ["opportunities", "within", "decay", "decayWidth"];

export function planAccessibility(
  network: Network,
  options: AccessibilityOptions,
  maxWalks?: number,
): AccessibilityPlan {
  const others = MATRIX_OPTIONS.filter((option) => option !== "measures");
  rejectUnknownOptions("accessibility", options ?? {}, [...OWN_OPTIONS, ...others]);
  const { opportunities = [], within, decay = "step", decayWidth, ...rest } = options ?? {};
  const cutoffs = checkDecay({ within, decay, decayWidth });
  const { question, stationRows } = asStationTables(network, rest);
  const walks = walksIn(network, question, maxWalks);
  const origins = chosen(network, walks?.originPlaces, question.origins);
  // A destination that is named twice has its opportunities only once.
  const destinations = [
    ...new Set(chosen(network, walks?.destinationPlaces, question.destinations)),
  ];

  const rows = stationRows && destinations.map(({ id }) => stationRows.get(id) ?? { id });
  const columns = checkOpportunities(opportunities, Boolean(rows ?? walks?.destinationPlaces)).map(
    (name) => ({ name, amounts: amountsIn(rows ?? destinations, name, options.onWarning) }),
  );
  const count = {
    name: walks?.destinationPlaces ? "places" : "stations",
    amounts: new Float64Array(destinations.length).fill(1),
  };
  const weights: Weights = {
    opportunities: columns.length > 0 ? columns : [count],
    cutoffs,
    decay,
    decayWidth: decayWidth ?? DEFAULT_DECAY_WIDTH,
  };

  // Searches stop where the weights do.
  const { lastSecond } = decayCurve(decay, Math.max(...cutoffs), weights.decayWidth);
  const limit = Math.min(lastSecond, checkMaxTime(question.maxTime));
  const matrix = {
    ...Object.fromEntries(Object.entries(question).filter(([key]) => !PLACE_OPTIONS.includes(key))),
    walks,
    origins: origins.map(({ id }) => id),
    destinations: destinations.map(({ id }) => id),
    maxTime: Number.isFinite(limit) ? limit : undefined,
  };
  return { matrix, weights, origins };
}

/**
 * The same question under a scenario. Stations that it adds can be walked to, but are neither origins
 * nor opportunities, so that like is compared with like.
 */
export function planUnderScenario(
  plan: AccessibilityPlan,
  [before, after]: readonly [Network, Network],
  options: AccessibilityOptions,
  maxWalks?: number,
): AccessibilityPlan {
  const positionsIn = ({ stations }: Network): string =>
    JSON.stringify(stations.map(({ id, lat, lon }) => [id, lat, lon]));
  if (positionsIn(before) === positionsIn(after)) return plan;
  const { origins, destinations } = plan.matrix;
  return planAccessibility(
    after,
    { ...options, origins, destinations, onWarning: undefined },
    maxWalks,
  );
}

/** Puts together what a `weigher` gave for consecutive blocks. */
export function collectScores(
  { matrix: { origins }, weights }: Pick<AccessibilityPlan, "matrix" | "weights">,
  blocks: Iterable<Float64Array>,
): Accessibility {
  const scores = weights.opportunities.flatMap(({ name }) =>
    weights.cutoffs.map((cutoffSeconds) => ({
      opportunity: name,
      cutoffSeconds,
      accessibility: new Float64Array(origins.length),
    })),
  );
  let origin = 0;
  for (const sums of blocks) {
    for (let at = 0; at < sums.length; origin++) {
      for (const { accessibility } of scores) accessibility[origin] = sums[at++];
    }
  }
  return { origins, scores };
}

function chosen(network: Network, places?: readonly Place[], names?: readonly string[]): Place[] {
  if (names !== undefined && !Array.isArray(names)) {
    throw invalidOption(`origins and destinations must be lists, not ${quote(names)}.`);
  }
  const end = endOf(network, places);
  return Array.from(indicesIn(end, names), (at) => end.all[at]);
}

/** Gives the cutoffs, each once. */
function checkDecay({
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
