import type { Station, TransferRule } from "@aten-transit/core";
import { plural, quote } from "@aten-transit/core/text";
import { groupBy } from "../../collections.js";
import { type Findings, someOf } from "../findings.js";
import { type Hop, keyOf, type Placed } from "../hops.js";
import { fillBlankDirections } from "./blank-directions.js";
import type { Geography, Junction } from "./junctions.js";
import { planRunning } from "./through-running.js";
import { orient } from "./written-order.js";

const BOTH_WAYS = /^(both( ?ways)?|two[- ]?way|bidirectional|双向|雙向)$/i;

/** The one direction of a line on which riders never change. */
const ANY_WAY = "any";

interface Directed {
  sections: Hop[];
  /** The rules that keep riders on board where trains run through. */
  throughRuns: Placed<TransferRule>[];
}

/** Gives every hop a direction. One that names none becomes two, as a rule `up` and `down`. */
export function withDirections(
  hops: Hop[],
  stations: Station[],
  hasLines: boolean,
  findings: Findings,
): Directed {
  fillBlankDirections(hops, findings);
  const isTwoWay = ({ value }: Hop): boolean =>
    value.direction === "" || BOTH_WAYS.test(value.direction);
  const twoWayLines = groupBy(hops.filter(isTwoWay), ({ value }) => value.line);
  const directed = hops.filter((hop) => !isTwoWay(hop));
  for (const { value, table, row } of directed) {
    const twoWay = twoWayLines.get(value.line)?.[0];
    if (!twoWay || (twoWay.value.direction !== "" && /^(up|down)$/.test(value.direction))) continue;
    const other = `${table.placeOf(row)} gives line ${quote(value.line)} the direction ${quote(value.direction)}`;
    twoWay.table.problem(twoWay.row, `this row has no direction, but ${other}`);
    twoWayLines.delete(value.line);
  }
  if (twoWayLines.size > 0) {
    const lines = `${plural(twoWayLines.size, "line")} (${someOf([...twoWayLines.keys()].map(quote))})`;
    findings.report.assumed.push(`With no direction given, ${lines} run both ways.`);
  }
  const byId = new Map(stations.map((station) => [station.id, station]));
  const nameOf = (id: string): string => byId.get(id)?.name ?? id;
  const geography = geographyOf(hops, byId);
  const lines = [...twoWayLines.values()].map((line): Directed => {
    const stretches = [
      ...groupBy(line, ({ value: { from, to } }) => keyOf(...[from, to].sort())).values(),
    ];
    if (!hasLines) return { sections: bothWays(stretches, () => ANY_WAY), throughRuns: [] };
    return isInRunningOrder(line, stretches)
      ? asWritten(stretches, nameOf, findings)
      : byShape(stretches, geography, nameOf, findings);
  });
  return {
    sections: [...directed, ...lines.flatMap(({ sections }) => sections)],
    throughRuns: lines.flatMap(({ throughRuns }) => throughRuns),
  };
}

/** A list of stops, or of each station's next, follows the trains. A list of pairs does not. */
function isInRunningOrder(line: Hop[], stretches: Hop[][]): boolean {
  const hasWayBack = stretches.some((rows) =>
    rows.some(({ value }) => value.from !== rows[0].value.from),
  );
  return line.every(({ table }) => table.kind === "stops" || (table.ownEnd && !hasWayBack));
}

function asWritten(
  stretches: Hop[][],
  nameOf: (id: string) => string,
  findings: Findings,
): Directed {
  const up = [...orient(stretches.map(([first]) => first))].map(([{ value }, from]) => ({
    from,
    to: from === value.from ? value.to : value.from,
  }));
  const leaving = groupBy(up, ({ from }) => from);
  for (const [at, arriving] of groupBy(up, ({ to }) => to)) {
    const sides = [arriving.map(({ from }) => from), (leaving.get(at) ?? []).map(({ to }) => to)];
    if (sides.flat().length < 3 || sides[1].length === 0) continue;
    const junction = describeJunction(stretches[0][0].value.line, at, sides, nameOf);
    findings.report.assumed.push(`${junction}, as the order of its stops shows.`);
  }
  const keys = new Set(up.map(({ from, to }) => keyOf(from, to)));
  const sections = bothWays(stretches, (from, to) => (keys.has(keyOf(from, to)) ? "up" : "down"));
  return { sections, throughRuns: [] };
}

const BASES: Record<Junction["basis"], string> = {
  ring: "as it is a ring with a spur.",
  bearings: "going by where the stations lie.",
  size: "going by its shape.",
  guess: "which is a guess. A direction column, or a line for each service, would settle it.",
};

function byShape(
  stretches: Hop[][],
  geography: Geography,
  nameOf: (id: string) => string,
  { report }: Findings,
): Directed {
  const [[{ value, table, row }]] = stretches;
  const { line } = value;
  const pairs = stretches.map(([first]) => first.value).filter(({ from, to }) => from !== to);
  const running = planRunning(pairs, geography, nameOf);
  if (!running) {
    report.warnings.push(
      `Line ${quote(line)} has no trunk that can be told from its shape, so riders never change trains on it. A direction column would settle it.`,
    );
    return { sections: bothWays(stretches, () => ANY_WAY), throughRuns: [] };
  }
  for (const [at, { sides, basis }] of running.junctions) {
    const sentence = `${describeJunction(line, at, sides, nameOf)}, ${BASES[basis]}`;
    (basis === "guess" ? report.warnings : report.assumed).push(sentence);
  }
  return {
    sections: bothWays(stretches, (from, to) => running.directions.get(keyOf(from, to)) ?? "up"),
    throughRuns: running.throughRuns.map((run) => ({
      value: { ...run, fromLine: line, toLine: line, seconds: 0, stayOnBoard: true },
      table,
      row,
    })),
  };
}

function describeJunction(
  line: string,
  at: string,
  sides: string[][],
  nameOf: (id: string) => string,
): string {
  const lists = sides.map((side) => side.map((id) => quote(nameOf(id))).join(" or "));
  const between = sides.length > 2 ? `any two of ${lists.join(", ")}` : lists.join(" and ");
  return `Line ${quote(line)} forks at ${quote(nameOf(at))}. Trains run through between ${between}`;
}

function geographyOf(hops: Hop[], stations: Map<string, Station>): Geography {
  const calls = hops.flatMap(({ value: { line, from, to } }) =>
    [from, to].map((at) => ({ at, line })),
  );
  const callsAt = groupBy(calls, ({ at }) => at);
  return {
    weightOf: (id) => new Set(callsAt.get(id)?.map(({ line }) => line)).size,
    placeOf(id) {
      const { lat, lon, x, y } = stations.get(id) ?? {};
      if (lat === undefined || lon === undefined)
        return x === undefined || y === undefined ? undefined : [x, y];
      // Mercator's projection keeps angles.
      return [(lon * Math.PI) / 180, Math.asinh(Math.tan((lat * Math.PI) / 180))];
    },
  };
}

/** Each stretch there and back. A row for the way back gives that way its own time. */
function bothWays(stretches: Hop[][], directionOf: (from: string, to: string) => string): Hop[] {
  const out: Hop[] = [];
  const home: Hop[] = [];
  for (const rows of stretches) {
    const [first] = rows;
    const { from, to } = first.value;
    const forwards = rows.filter(({ value }) => value.from === from);
    const backwards = rows.filter(({ value }) => value.from !== from);
    if (backwards.length === 0) backwards.push(reversed(first));
    const ways = directionOf(from, to) === "down" ? [home, out] : [out, home];
    for (const hop of forwards) ways[0].push(named(hop, directionOf(from, to)));
    for (const hop of backwards) ways[1].push(named(hop, directionOf(to, from)));
  }
  return [...out, ...home.reverse()];
}

function named(hop: Hop, direction: string): Hop {
  return { ...hop, value: { ...hop.value, direction } };
}

function reversed(hop: Hop): Hop {
  const { value, table, row } = hop;
  if (value.noBoarding || value.noAlighting) {
    table.problem(row, "a limit on boarding or alighting holds one way, so it needs a direction");
  }
  return { ...hop, value: { ...value, from: value.to, to: value.from } };
}
