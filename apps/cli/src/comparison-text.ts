import type { Comparison, MethodReport } from "@aten-transit/baselines";
import type { Journey, Network } from "@aten-transit/core";
import { formatCount } from "@aten-transit/core/text";
import { formatJourney } from "./journey-text.js";
import { formatTable } from "./terminal.js";

/** One table with a column for each method, and then each method's worst answer. */
export function formatComparison(comparison: Comparison, network: Network): string {
  const { methods, wait, seed, pairsChecked, sampled, pairsWithoutJourney } = comparison;
  const row = (label: string, cellOf: (method: MethodReport) => number | string): string[] => [
    label,
    ...methods.map(cellOf).map((cell) => (typeof cell === "number" ? formatCount(cell) : cell)),
  ];
  const heading = (label: string): string[] => row(label, () => "");
  const byGroup = (
    groups: { pairs: number }[],
    cellOf: (method: MethodReport, group: number) => number | string,
  ): string[][] =>
    groups.map(({ pairs }, group) => row(`  ${pairs} pairs`, (method) => cellOf(method, group)));

  const [first] = methods;
  const table = formatTable([
    row("", ({ name }) => name),
    row("Nodes", ({ nodes }) => nodes),
    row("Arcs", ({ arcs }) => arcs),
    heading(`Of ${sampled ? "a sample of" : "all"} ${formatCount(pairsChecked)} pairs`),
    row("  too long", ({ tooLong }) => tooLong),
    row("  too short", ({ tooShort }) => tooShort),
    row("  worst error, s", ({ worstErrorSeconds }) => worstErrorSeconds),
    heading("Summed travel time, s"),
    ...byGroup(first.travelTime, ({ travelTime }, group) => travelTime[group].seconds),
    heading("Objects visited"),
    ...byGroup(first.visited, ({ visited }, group) => visited[group].objects),
    heading("Run time, ms"),
    ...byGroup(first.runTime, ({ runTime }, group) => runTime[group].milliseconds.toFixed(2)),
  ]).replace(/ +$/gm, "");

  const show = (label: string, journey: Journey | null): string =>
    `${label} ${journey ? formatJourney(journey, network) : "no journey"}`;
  const worstAnswers = methods.flatMap(({ name, worst }) =>
    worst
      ? `${show(`The worst of ${name} is`, worst.found)}\n${show("Truly it is", worst.exact)}`
      : [],
  );
  const leftOut = `The sums leave out ${pairsWithoutJourney} pairs that a method has no journey for.`;
  return [
    `${network.name ?? "Network"}, --wait ${wait}, --seed ${seed}`,
    table,
    ...(pairsWithoutJourney > 0 ? [leftOut] : []),
    ...worstAnswers,
  ].join("\n\n");
}
