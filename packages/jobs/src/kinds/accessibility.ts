import { type AccessibilityOptions, type Place, travelTimeMatrix } from "@aten-transit/core";
import { borrowMatrix } from "@aten-transit/core/blocks";
import {
  type AccessibilityPlan,
  collectScores,
  planAccessibility,
  planUnderScenario,
  weigher,
  withIdsOnly,
} from "@aten-transit/core/places";
import { rowsPerTile, splitOptions } from "@aten-transit/threads";
import { checkCells } from "../settings/limits.js";
import type { GraphOptions } from "../storage/records.js";
import type { DocumentKind } from "./kind.js";
import { mapOf, openPlaces, PLACE_UPLOADS, type PlaceRequest, withinWalkLimit } from "./places.js";

export type AccessibilityRequest = GraphOptions &
  PlaceRequest &
  Omit<AccessibilityOptions, "streets" | "access" | "walks" | "onWarning">;

export interface Scores {
  origins: string[];
  scores: { opportunity: string; cutoffSeconds: number; accessibility: number[] }[];
}

/** All that the result's files are written from. */
export interface AccessibilityDocument {
  result: Scores;
  /** Without the scenario, if there is one. */
  before?: Scores;
  places: Place[];
  attribution?: string;
}

export interface Spec {
  /** Without the scenario and then, if there is one, with it. */
  graphs: GraphOptions[];
  origins: number;
  destinations: number;
  scores: number;
  mapBytes: number;
}

export interface Prepared {
  /** One for each graph. */
  plans: Pick<AccessibilityPlan, "matrix" | "weights">[];
  map: Pick<AccessibilityDocument, "places" | "attribution">;
}

/** A score as a double in its piece, and as text in the result. */
const BYTES_PER_SCORE = 32;

export const accessibility: DocumentKind<
  AccessibilityRequest,
  Spec,
  Float64Array[],
  AccessibilityDocument,
  Prepared
> = {
  uploads: PLACE_UPLOADS,

  async check(request, given) {
    const { settings } = given;
    const [walking, { scenario, ...options }] = await openPlaces(request, given);
    const [expansion, asked] = splitOptions(options);
    const warnings: string[] = [];
    const question = { ...asked, ...walking, onWarning: (text: string) => warnings.push(text) };
    const network = given.network();
    const plans = withinWalkLimit(settings, (maxWalks) => {
      const plan = planAccessibility(network, question, maxWalks);
      if (!scenario) return [plan];
      return [
        plan,
        planUnderScenario(plan, [network, given.network(scenario)], question, maxWalks),
      ];
    });
    const graphs = scenario ? [expansion, { ...expansion, scenario }] : [expansion];
    const [{ matrix, weights, origins }] = plans;
    const scores = weights.opportunities.length * weights.cutoffs.length * plans.length;
    const columns = matrix.destinations.length;
    checkCells({ rows: origins.length, columns, layers: plans.length }, settings);
    // Only the graph knows whether it can answer.
    travelTimeMatrix(given.graph(expansion), {
      ...matrix,
      origins: [],
      onWarning: question.onWarning,
    });

    const map = mapOf(origins, network, walking.streets);
    const mapBytes = 2 * JSON.stringify(map).length;
    return {
      spec: { graphs, origins: origins.length, destinations: columns, scores, mapBytes },
      prepared: {
        plans: plans.map((plan) => ({
          matrix: { ...plan.matrix, walks: plan.matrix.walks && withIdsOnly(plan.matrix.walks) },
          weights: plan.weights,
        })),
        map,
      },
      warnings,
    };
  },

  cut({ graphs, origins, destinations, scores, mapBytes }, { tileCells }) {
    const rows = Math.min(origins, rowsPerTile(destinations * graphs.length, tileCells));
    const tileBytes = Math.ceil(rows * (scores * BYTES_PER_SCORE + mapBytes / origins));
    return { rows: origins, rowsPerTile: rows, tileBytes };
  },

  compute: ({ graphs }, { start, end }, { graph, prepared }) =>
    prepared.plans.map(({ matrix, weights }, index) => {
      const origins = matrix.origins.slice(start, end);
      return weigher(weights)(borrowMatrix(graph(graphs[index]), { ...matrix, origins }));
    }),

  combine(_spec, pieces, { prepared: { plans, map } }) {
    const tiles = [...pieces];
    const [first, after] = plans.map((plan, index): Scores => {
      const { origins, scores } = collectScores(
        plan,
        tiles.map((tile) => tile[index]),
      );
      return {
        origins,
        scores: scores.map((score) => ({ ...score, accessibility: [...score.accessibility] })),
      };
    });
    return { result: after ?? first, before: after && first, ...map };
  },
};
