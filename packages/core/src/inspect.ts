import type { Form, Stop } from "./aten/stops.js";
import { engineOf, type Graph } from "./graph.js";

export interface GraphSummary {
  stations: number;
  /** Stations on two or more lines. */
  transferStations: number;
  lines: number;
  sections: number;
  transferRules: number;
  /** How many times a line at a station took each form. */
  forms: { shared: number; split: number; directed: number };
  /**
   * Transfer stations by the paper's cases: every line shared (a), only one (b), several but not
   * all (c), none (d). Those with a directed line fall outside the paper.
   */
  cases: { a: number; b: number; c: number; d: number; directed: number };
  graph: { nodes: number; arcs: number };
}

/** The size of a network and of its ATEN expansion. */
export function inspectGraph(graph: Graph): GraphSummary {
  const { network } = graph;
  const { stopsAtStation, first, head } = engineOf(graph).aten;
  const transferStations = stopsAtStation.filter((stops) => stops.length > 1);
  const forms = { shared: 0, split: 0, directed: 0 };
  for (const stop of stopsAtStation.flat()) forms[stop.form]++;
  const cases = { a: 0, b: 0, c: 0, d: 0, directed: 0 };
  for (const stops of transferStations) cases[caseOf(stops)]++;
  return {
    stations: network.stations.length,
    transferStations: transferStations.length,
    lines: network.lines.length,
    sections: network.sections.length,
    transferRules: network.transfers?.length ?? 0,
    forms,
    cases,
    graph: { nodes: first.length - 1, arcs: head.length },
  };
}

function caseOf(stops: Stop[]): keyof GraphSummary["cases"] {
  const count = (form: Form): number => stops.filter((stop) => stop.form === form).length;
  if (count("directed") > 0) return "directed";
  if (count("split") === 0) return "a";
  if (count("shared") === 0) return "d";
  return count("shared") === 1 ? "b" : "c";
}
