import { plural } from "@aten-transit/core/text";
import type { Comparison, MethodReport } from "../experiments/compare.js";
import type { MethodName } from "../method.js";
import { type BarChart, drawBarChart, formatNumber, type Series } from "./bar-chart.js";

/** The colours are from Okabe and Ito's set, which colour-blind readers can tell apart. */
const LEGEND: Record<MethodName, Omit<Series, "bars">> = {
  method1: { name: "Method 1: stations", colour: "#e69f00" },
  method2: { name: "Method 2: sections", colour: "#009e73" },
  method3: { name: "Method 3: expanded", colour: "#cc79a7" },
  "aten-paper": { name: "ATEN as printed", colour: "#56b4e9" },
  aten: { name: "ATEN, exact", colour: "#0072b2" },
};

const SHORT = new Intl.NumberFormat("en-US", { notation: "compact", maximumSignificantDigits: 2 });
const PERCENT = new Intl.NumberFormat("en-US", {
  signDisplay: "always",
  maximumSignificantDigits: 2,
});

/** The paper's four charts (its figures 24 to 27) for a comparison, as SVG documents. */
export function drawCharts(comparison: Comparison): { fileName: string; svg: string }[] {
  const { network, wait, seed, methods } = comparison;
  const setting = `${plural(network.stations, "station")}, wait: ${wait}, seed ${seed}`;
  const subtitle = network.name ? `${setting} · ${network.name}` : setting;
  const exact = methods.find(({ name }) => name === "aten") ?? methods[0];
  const groupsOf = (totals: { pairs: number }[]): string[] =>
    totals.map(({ pairs }) => `${pairs} pairs`);
  const seriesOf = (bars: (method: MethodReport) => Series["bars"]): Series[] =>
    methods.map((method) => ({ ...LEGEND[method.name], bars: bars(method) }));

  const charts: Record<string, Omit<BarChart, "subtitle">> = {
    "travel-time.svg": {
      title: "Summed travel time, with each error in per cent",
      unit: "hours",
      groups: groupsOf(exact.travelTime),
      series: seriesOf(({ travelTime }) =>
        travelTime.map(({ seconds }, group) => ({
          value: seconds / 3600,
          label: errorLabel(seconds, exact.travelTime[group].seconds),
        })),
      ),
    },
    "graph-size.svg": {
      title: "Size of the graph searched",
      unit: "count",
      groups: ["Nodes", "Arcs"],
      series: seriesOf(({ nodes, arcs }) =>
        [nodes, arcs].map((value) => ({ value, label: formatNumber(value) })),
      ),
    },
    "run-time.svg": {
      title: "Run time",
      unit: "milliseconds",
      groups: groupsOf(exact.runTime),
      series: seriesOf(({ runTime }) => runTime.map(({ milliseconds }) => shortBar(milliseconds))),
    },
    "objects-visited.svg": {
      title: "Objects visited",
      unit: "count",
      groups: groupsOf(exact.visited),
      series: seriesOf(({ visited }) => visited.map(({ objects }) => shortBar(objects))),
    },
  };
  return Object.entries(charts).map(([fileName, chart]) => ({
    fileName,
    svg: drawBarChart({ ...chart, subtitle }),
  }));
}

function shortBar(value: number): Series["bars"][number] {
  return { value, label: SHORT.format(value) };
}

/** Errors of a per cent or two do not show in the height of a bar. */
function errorLabel(seconds: number, exactSeconds: number): string {
  if (seconds === exactSeconds || exactSeconds === 0) return "";
  const percent = (100 * (seconds - exactSeconds)) / exactSeconds;
  return Math.abs(percent) < 0.01 ? "≈0" : PERCENT.format(Number(percent.toFixed(2)));
}
