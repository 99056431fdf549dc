import {
  type MatrixMeasure,
  type MatrixOptions,
  MEASURES,
  type PlaceOptions,
  travelTimeMatrix,
  type Walks,
} from "@aten-transit/core";
import { borrowMatrix } from "@aten-transit/core/blocks";
import { walksIn, withIdsOnly } from "@aten-transit/core/places";
import { rowsPerTile, splitOptions } from "@aten-transit/threads";
import type { GraphOptions, Labels } from "../storage/records.js";
import type { MatrixKind } from "./kind.js";
import { mapOf, openPlaces, PLACE_UPLOADS, type PlaceRequest, withinWalkLimit } from "./places.js";
import { resolveStations } from "./stations.js";

/** The options of `expand` and of `travelTimeMatrix` are passed on as they are. */
export interface MatrixRequest
  extends GraphOptions,
    PlaceRequest,
    Omit<MatrixOptions, keyof PlaceOptions> {
  measures: MatrixMeasure[];
}

type Spec = Omit<MatrixRequest, keyof Labels | keyof PlaceRequest> & Labels;

export const matrix: MatrixKind<MatrixRequest, Spec, Walks | undefined> = {
  uploads: PLACE_UPLOADS,

  async check(asked, given) {
    const [walking, request] = await openPlaces(asked, given);
    const network = given.network(request.scenario);
    const warnings: string[] = [];
    const onWarning = (warning: string): number => warnings.push(warning);
    const walks = withinWalkLimit(given.settings, (most) =>
      walksIn(network, { ...walking, onWarning }, most),
    );
    const spec: Spec = {
      ...request,
      ...resolveStations(network, request, request.measures.length, given.settings, walks),
    };
    if (spec.origins.length === 1) {
      spec.map = mapOf(walks?.destinationPlaces ?? network.stations, network, walking.streets);
    }
    const question = questionOf(spec);
    // Only the graph knows whether it can answer, but a plain request is not worth expanding for.
    if (!isPlain(question))
      travelTimeMatrix(given.graph(spec), { ...question, walks, origins: [], onWarning });
    return { spec, prepared: walks && withIdsOnly(walks), warnings };
  },

  cut: ({ origins, destinations, measures }, { tileCells }) => ({
    rows: origins.length,
    columns: destinations.length,
    measures,
    rowsPerTile: rowsPerTile(destinations.length * measures.length, tileCells),
  }),

  compute(spec, { start, end }, given) {
    const origins = spec.origins.slice(start, end);
    const cells = borrowMatrix(given.graph(spec), {
      ...questionOf(spec),
      walks: given.prepared,
      origins,
    });
    return spec.measures.map((measure) => cells[measure] as Uint32Array);
  },
};

function questionOf({
  scenario: _scenario,
  names: _names,
  map: _map,
  ...options
}: Spec): MatrixOptions {
  return splitOptions(options)[1];
}

function isPlain({
  origins,
  destinations,
  maxTime,
  measures = [],
  ...rest
}: MatrixOptions): boolean {
  return (
    Object.keys(rest).length === 0 &&
    measures.every((measure) => MEASURES.some((plain) => plain === measure))
  );
}
