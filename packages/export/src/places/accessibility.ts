import { type Accessibility, AtenError } from "@aten-transit/core";
import { checkChoice } from "@aten-transit/core/options";
import { csvField } from "@aten-transit/core/text";
import { chunksOf, featureCollection } from "./geojson.js";
import { inOrder, type MapOptions } from "./travel-time-map.js";

export const ACCESSIBILITY_FORMATS = ["csv", "json", "geojson"] as const;
export type AccessibilityFormat = (typeof ACCESSIBILITY_FORMATS)[number];

export interface AccessibilityFileOptions extends Partial<MapOptions> {
  format: AccessibilityFormat;
  /** The same question without a scenario. The file then has before, after and change. */
  before?: Accessibility;
}

interface Score {
  opportunity: string;
  cutoffSeconds: number;
  /** By the name of their column. */
  values: [string, number[]][];
}

/** Accessibility as the bytes of a file. GeoJSON takes its geometry from `places`. */
export function encodeAccessibility(
  result: Accessibility,
  { format, before, places = [], attribution }: AccessibilityFileOptions,
): Iterable<Uint8Array> {
  checkChoice("The format", format, ACCESSIBILITY_FORMATS);
  const { origins } = result;
  const scores = scoresOf(result, before);
  if (format === "csv") return chunksOf(csvLines(origins, scores));
  if (format === "json") {
    const lists = scores.map(({ values, ...score }) => ({
      ...score,
      ...Object.fromEntries(values),
    }));
    return chunksOf([JSON.stringify({ attribution, origins, scores: lists }), "\n"]);
  }
  function* resultsOf(origin: number): Generator<[string, number]> {
    for (const { opportunity, cutoffSeconds: cutoff, values } of scores) {
      const name = `${opportunity}_${cutoff % 60 === 0 ? `${cutoff / 60}min` : `${cutoff}s`}`;
      for (const [column, list] of values)
        yield [before ? `${name}_${column}` : name, list[origin]];
    }
  }
  return chunksOf(featureCollection(inOrder(origins, places), resultsOf, attribution));
}

function scoresOf(result: Accessibility, earlier?: Accessibility): Score[] {
  const shapeOf = ({ origins, scores }: Accessibility): string =>
    JSON.stringify([origins, scores.map((score) => [score.opportunity, score.cutoffSeconds])]);
  if (earlier && shapeOf(earlier) !== shapeOf(result)) {
    throw new AtenError(
      "invalid_option",
      "before must have the same origins, opportunities and cutoffs.",
    );
  }
  return result.scores.map(({ opportunity, cutoffSeconds, accessibility }, index) => {
    const after = Array.from(accessibility, (sum) => withoutNoise(sum, 13));
    if (!earlier) return { opportunity, cutoffSeconds, values: [["accessibility", after]] };
    const before = Array.from(earlier.scores[index].accessibility, (sum) => withoutNoise(sum, 13));
    const change = after.map((sum, origin) => withoutNoise(sum - before[origin], 10));
    return { opportunity, cutoffSeconds, values: Object.entries({ before, after, change }) };
  });
}

/** A sum of 0.1 and 0.2 is written 0.3. */
function withoutNoise(sum: number, digits: number): number {
  return Number.isInteger(sum) ? sum : Number(sum.toPrecision(digits));
}

function* csvLines(origins: readonly string[], scores: readonly Score[]): Generator<string> {
  yield `id,opportunity,cutoff_seconds,${scores[0].values.map(([column]) => column).join(",")}\n`;
  const labels = scores.map((score) => `${csvField(score.opportunity)},${score.cutoffSeconds}`);
  for (const [origin, id] of origins.entries()) {
    const field = csvField(id);
    for (const [index, { values }] of scores.entries()) {
      yield `${field},${labels[index]},${values.map(([, list]) => list[origin]).join(",")}\n`;
    }
  }
}
