import { type MatrixOptions, MEASURES, type Measure, travelTimeMatrix } from "@aten-transit/core";
import { rowsPerTile, splitOptions } from "@aten-transit/threads";
import type { GraphOptions, Labels } from "../storage/records.js";
import type { MatrixKind } from "./kind.js";
import { resolveStations } from "./stations.js";

/** The options of `expand` and of `travelTimeMatrix` are passed on as they are. */
export interface MatrixRequest extends GraphOptions, MatrixOptions {
  measures: Measure[];
}

type Spec = Omit<MatrixRequest, keyof Labels> & Labels;

export const matrix: MatrixKind<MatrixRequest, Spec> = {
  check(request, given) {
    const network = given.network(request.scenario);
    const spec = {
      ...request,
      ...resolveStations(network, request, request.measures.length, given.settings),
    };
    const question = questionOf(spec);
    // Only the graph knows whether it can answer, but a plain request is not worth expanding for.
    if (!isPlain(question)) travelTimeMatrix(given.graph(spec), { ...question, origins: [] });
    return { spec };
  },

  cut: ({ origins, destinations, measures }, { tileCells }) => ({
    rows: origins.length,
    columns: destinations.length,
    measures,
    rowsPerTile: rowsPerTile(destinations.length * measures.length, tileCells),
  }),

  compute(spec, { start, end }, given) {
    const origins = spec.origins.slice(start, end);
    const cells = travelTimeMatrix(given.graph(spec), { ...questionOf(spec), origins });
    return spec.measures.map((measure) => cells[measure] as Uint32Array);
  },
};

function questionOf({ scenario: _scenario, names: _names, ...options }: Spec): MatrixOptions {
  return splitOptions(options)[1];
}

function isPlain({
  origins,
  destinations,
  maxTime,
  measures = [],
  ...rest
}: MatrixOptions): boolean {
  return Object.keys(rest).length === 0 && measures.every((measure) => MEASURES.includes(measure));
}
