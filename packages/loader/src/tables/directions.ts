import { plural, quote } from "@aten-transit/core/text";
import { groupBy } from "../collections.js";
import { type Findings, someOf } from "./findings.js";
import { type Hop, keyOf } from "./hops.js";

const BOTH_WAYS = /^(both( ?ways)?|two[- ]?way|bidirectional|双向|雙向)$/i;

/** Gives every hop a direction: one that names none becomes two, `up` as written and `down`. */
export function withDirections(hops: Hop[], findings: Findings): Hop[] {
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
    findings.report.assumed.push(
      `With no direction given, ${lines} run both ways: "up" in the order written, and "down".`,
    );
  }
  return [...directed, ...[...twoWayLines.values()].flatMap((line) => bothWays(line, findings))];
}

function bothWays(hops: Hop[], findings: Findings): Hop[] {
  const stretches = [
    ...groupBy(hops, ({ value: { from, to } }) => keyOf(...[from, to].sort())).values(),
  ];
  const upFrom = orient(stretches.map(([first]) => first));
  const up: Hop[] = [];
  const down: Hop[] = [];
  const turned: number[] = [];
  for (const rows of stretches) {
    const [first] = rows;
    const forwards = rows.filter(({ value }) => value.from === upFrom.get(first));
    const backwards = rows.filter(({ value }) => value.from !== upFrom.get(first));
    if (forwards.length === 0) turned.push(first.row.number);
    // A row for the way back gives that way its own time.
    for (const hop of forwards.length > 0 ? forwards : [reversed(first)]) up.push(named(hop, "up"));
    for (const hop of backwards.length > 0 ? backwards : [reversed(first)])
      down.push(named(hop, "down"));
  }
  if (turned.length > 0) {
    const [{ table, value }] = hops;
    findings.report.assumed.push(
      `${table.label}: ${plural(turned.length, "row")} of line ${quote(value.line)} (${someOf(turned)}) ` +
        'face against the rest, and were read as "down".',
    );
  }
  return [...up, ...down.reverse()];
}

/**
 * The station from which each hop runs `up`. Rows A-B and C-B are one stretch of track, so where a
 * line does not fork, the first row written sets the sense for its neighbours. Taking each row as
 * written would make riders change trains at B.
 */
function orient(hops: Hop[]): Map<Hop, string> {
  const ends = hops.flatMap((hop) => [hop.value.from, hop.value.to].map((at) => ({ at, hop })));
  const endsAt = groupBy(ends, ({ at }) => at);
  const upFrom = new Map<Hop, string>();
  const follow = (start: string, isUp: boolean): void => {
    for (let at = start; endsAt.get(at)?.length === 2; ) {
      const hop = endsAt.get(at)?.find((end) => !upFrom.has(end.hop))?.hop;
      if (!hop) return;
      const beyond = hop.value.from === at ? hop.value.to : hop.value.from;
      upFrom.set(hop, isUp ? at : beyond);
      at = beyond;
    }
  };
  for (const hop of hops) {
    if (upFrom.has(hop)) continue;
    upFrom.set(hop, hop.value.from);
    follow(hop.value.to, true);
    follow(hop.value.from, false);
  }
  return upFrom;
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
