// The paper's figures 12 and 20: what core's expansion makes of each kind of transfer station.
import { expand, type Graph, inspectGraph, type Network } from "@aten-transit/core";
import { engineOf, SECOND } from "@aten-transit/core/engine";
import { describe, expect, test } from "vitest";

/** Each line's stations in order, and the stops ("X1": line 1 at X) whose two platforms are apart. */
interface Plan {
  lines: string[];
  apart: string[];
}

const RIDE = 200;
const linesAt = ({ lines }: Plan, station: string) =>
  lines.flatMap((stations, index) => (stations.includes(station) ? [index + 1] : []));

/** A line's two ways through a station: its direction, and the stations before and after. */
function waysThrough({ lines }: Plan, line: number, station: string) {
  const at = lines[line - 1].indexOf(station);
  const [before, after] = [lines[line - 1][at - 1], lines[line - 1][at + 1]];
  return [
    { direction: "up", from: before, to: after },
    { direction: "down", from: after, to: before },
  ];
}

/** Every change between two lines, with a time that depends on direction where platforms are apart. */
function changes(plan: Plan) {
  const extra = (station: string, line: number, direction: string) =>
    plan.apart.includes(station + line) && direction === "down" ? 10 : 0;
  return [...new Set(plan.lines.join(""))].flatMap((station) => {
    const ways = linesAt(plan, station).flatMap((line) =>
      waysThrough(plan, line, station).map((way) => ({ line, ...way })),
    );
    return ways.flatMap((off) =>
      ways
        .filter((on) => on.line !== off.line)
        .map((on) => {
          const seconds =
            100 +
            off.line +
            extra(station, off.line, off.direction) +
            2 * extra(station, on.line, on.direction);
          return { station, off, on, seconds };
        }),
    );
  });
}

function networkOf(plan: Plan): Network {
  return {
    formatVersion: 1,
    stations: [...new Set(plan.lines.join(""))].map((id) => ({ id })),
    lines: plan.lines.map((_, index) => ({ id: `${index + 1}` })),
    sections: plan.lines.flatMap((stations, index) =>
      [...stations.slice(1)].flatMap((to, at) => [
        { line: `${index + 1}`, direction: "up", from: stations[at], to, seconds: RIDE },
        { line: `${index + 1}`, direction: "down", from: to, to: stations[at], seconds: RIDE },
      ]),
    ),
    transfers: changes(plan).map(({ station, off, on, seconds }) => ({
      station,
      fromLine: `${off.line}`,
      fromDirection: off.direction,
      toLine: `${on.line}`,
      toDirection: on.direction,
      seconds,
    })),
  };
}

/** The paper's steps vi to viii. "X1" is E0, "X1a" the node that faces station a, and "X1*" is Ev. */
function paperArcs(plan: Plan): string[] {
  const nodes = (station: string, line: number | string, neighbour: string) => {
    const stop = station + line;
    return plan.apart.includes(stop) ? [stop + neighbour, `${stop}*`] : [stop];
  };
  const rides = networkOf(plan).sections.flatMap(({ line, from, to }) =>
    nodes(from, line, to).flatMap((tail) =>
      nodes(to, line, from).map((head) => `${tail} ${head} ${RIDE}`),
    ),
  );
  const walks = changes(plan).map(({ station, off, on, seconds }) => {
    return `${nodes(station, off.line, off.from)[0]} ${nodes(station, on.line, on.to)[0]} ${seconds}`;
  });
  return [...rides, ...new Set(walks)].sort();
}

/** Core's arcs, with each node named in the same way after the sections that leave it. */
function builtArcs(graph: Graph): string[] {
  const { startNodes, tail, head, weight } = engineOf(graph).aten;
  const names = new Map<number, string>();
  graph.network.sections.forEach(({ line, from, to }, section) => {
    const { first, items } = startNodes;
    const [platform, through] = items.subarray(first[section], first[section + 1]);
    names.set(platform, through === undefined ? from + line : from + line + to);
    if (through !== undefined) names.set(through, `${from}${line}*`);
  });
  return Array.from(
    tail,
    (node, arc) => `${names.get(node)} ${names.get(head[arc])} ${Math.floor(weight[arc] / SECOND)}`,
  ).sort();
}

const TWO = ["aXb", "cXd"];
const THREE = [...TWO, "eXf"];
const ADJACENT = ["aXYb", "cXd", "eYf"];

describe.each([
  ["as printed", true],
  ["exact", false],
])("%s", (_, asPrinted) => {
  const build = (plan: Plan) => expand(networkOf(plan), { wait: "none", asPrinted });

  test.each([
    { figure: "12a", lines: TWO, apart: [], cases: { a: 1 }, nodes: 6, arcs: 10 },
    { figure: "12b", lines: TWO, apart: ["X1"], cases: { b: 1 }, nodes: 8, arcs: 16 },
    { figure: "12c", lines: TWO, apart: ["X1", "X2"], cases: { d: 1 }, nodes: 10, arcs: 24 },
    { figure: "12d", lines: THREE, apart: [], cases: { a: 1 }, nodes: 9, arcs: 18 },
    { figure: "12e", lines: THREE, apart: ["X1", "X2"], cases: { b: 1 }, nodes: 13, arcs: 36 },
    { figure: "12f", lines: THREE, apart: ["X1"], cases: { c: 1 }, nodes: 11, arcs: 26 },
    {
      figure: "12g",
      lines: THREE,
      apart: ["X1", "X2", "X3"],
      cases: { d: 1 },
      nodes: 15,
      arcs: 48,
    },
    { figure: "20a", lines: ADJACENT, apart: [], cases: { a: 2 }, nodes: 10, arcs: 18 },
    { figure: "20b", lines: ADJACENT, apart: ["X1", "Y1"], cases: { b: 2 }, nodes: 14, arcs: 32 },
    { figure: "20b", lines: ADJACENT, apart: ["X2", "Y3"], cases: { b: 2 }, nodes: 14, arcs: 30 },
    {
      figure: "20c",
      lines: ADJACENT,
      apart: ["X1", "X2", "Y1", "Y3"],
      cases: { d: 2 },
      nodes: 18,
      arcs: 48,
    },
    { figure: "20d", lines: ADJACENT, apart: ["Y1"], cases: { a: 1, b: 1 }, nodes: 12, arcs: 24 },
    {
      figure: "20e",
      lines: ADJACENT,
      apart: ["Y1", "Y3"],
      cases: { a: 1, d: 1 },
      nodes: 14,
      arcs: 32,
    },
    {
      figure: "20f",
      lines: ADJACENT,
      apart: ["X1", "Y1", "Y3"],
      cases: { b: 1, d: 1 },
      nodes: 16,
      arcs: 40,
    },
  ])("figure $figure: cases $cases, split at $apart", ({ cases, nodes, arcs, ...plan }) => {
    const graph = build(plan);
    expect(inspectGraph(graph)).toMatchObject({
      cases: { a: 0, b: 0, c: 0, d: 0, directed: 0, ...cases },
      graph: { nodes, arcs },
    });
    expect(builtArcs(graph)).toEqual(paperArcs(plan));
  });

  test("walkers stay off the through node, and adjacent through nodes are joined", () => {
    const arcs = builtArcs(build({ lines: ADJACENT, apart: ["X1", "Y1"] }));
    expect(arcs.filter((arc) => arc.startsWith("X1"))).toEqual([
      "X1* Y1* 200",
      "X1* Y1X 200",
      "X1* a1 200",
      "X1Y X2 111",
      "X1Y Y1* 200",
      "X1Y Y1X 200",
      "X1a X2 101",
      "X1a a1 200",
    ]);
  });
});
