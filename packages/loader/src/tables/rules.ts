import type { Line, Station, TransferRule } from "@aten-transit/core";
import { plural, quote } from "@aten-transit/core/text";
import { groupBy } from "../collections.js";
import { lineFinder, stationFinder } from "./finders.js";
import { type Findings, someOf } from "./findings.js";
import { type Hop, keyOf, type Placed } from "./hops.js";
import type { Interchanges } from "./interchanges.js";
import { settleDirection } from "./transfers.js";

type Rule = Placed<TransferRule>;

interface Known {
  stations: Station[];
  lines: Line[];
  sections: Hop[];
  platforms: Interchanges["platforms"];
}

const SIDES = ["from", "to"] as const;

/** Rows of sections that are made on foot, as rules. They hold both ways, like other such rows. */
export function walksAsRules(walks: Hop[], findings: Findings): Rule[] {
  if (walks.length === 0) return [];
  findings.report.assumed.push(
    `${plural(walks.length, "row")} of the line ${quote(walks[0].value.line)} were read as walks, not rides.`,
  );
  const rules = walks.map(({ value: { from, to, seconds }, between, table, row }): Rule => {
    const toStation = from === to ? undefined : to;
    return { value: { station: from, toStation, ...between, seconds }, table, row };
  });
  const wayOf = ({
    station,
    toStation = station,
    fromLine = "",
    toLine = "",
  }: TransferRule): string => keyOf(station, fromLine, toStation, toLine);
  const written = new Set(rules.map(({ value }) => wayOf(value)));
  return rules.flatMap((rule) => {
    const { station, toStation, fromLine, toLine, seconds } = rule.value;
    const back = {
      station: toStation ?? station,
      toStation: toStation && station,
      ...(fromLine !== undefined && { fromLine: toLine, toLine: fromLine }),
      seconds,
    };
    return written.has(wayOf(back)) ? rule : [rule, { ...rule, value: back }];
  });
}

/** Turns the names and codes in rules into the network's own, and drops the rules that are about more than it has. */
export function resolveRules(rules: Rule[], known: Known, findings: Findings): Rule[] {
  const findStation = stationFinder(known.stations);
  const findLine = lineFinder(known.lines);
  const byLine = groupBy(known.sections, ({ value }) => value.line);
  const directions = new Map(
    [...byLine].map(([line, hops]) => [
      line,
      [...new Set(hops.map(({ value }) => value.direction))],
    ]),
  );
  const isZeroALabel = known.sections.some(({ value }) => value.direction === "0");
  const respelt = new Set<string>();
  const lacking = new Map<Rule, string>();
  for (const placed of rules) {
    const rule = placed.value;
    for (const side of SIDES) {
      const written = rule[`${side}Line`];
      const line = written && findLine(written);
      if (written && !line) lacking.set(placed, quote(written));
      if (line && line !== written) respelt.add(`${quote(written)} is ${quote(line)}`);
      rule[`${side}Line`] = line;
      const labels = directions.get(line ?? "") ?? [];
      rule[`${side}Direction`] = settleDirection(rule[`${side}Direction`], labels, isZeroALabel);
    }
    const [from, to] = [rule.station, rule.toStation].map((id) => known.platforms.get(id ?? ""));
    rule.station = from?.station ?? findStation(rule.station) ?? rule.station;
    rule.toStation &&= to?.station ?? findStation(rule.toStation) ?? rule.toStation;
    // A walk between two lines' platforms is a change between those lines.
    if (to && rule.station === rule.toStation) {
      rule.toStation = undefined;
      rule.fromLine ??= from?.line;
      rule.toLine ??= to.line;
    }
  }
  // A table that covers other lines covers other stations too. In any other, such a name is a slip.
  const wider = new Set([...lacking.keys()].map(({ table }) => table));
  for (const placed of rules.filter(({ table }) => wider.has(table))) {
    const { station, toStation = station } = placed.value;
    const unknown = [station, toStation].find((id) => !findStation(id));
    if (unknown && !lacking.has(placed)) lacking.set(placed, quote(unknown));
  }
  if (respelt.size > 0)
    findings.report.assumed.push(`Of the lines in transfers, ${someOf([...respelt])}.`);
  for (const [table, dropped] of groupBy(lacking, ([rule]) => rule.table)) {
    const rows = someOf(dropped.map(([{ row }]) => row.number));
    const names = [...new Set(dropped.map(([, name]) => name))].join(", ");
    findings.report.warnings.push(
      `${table.label}: left out ${plural(dropped.length, "row")} (${rows}) for lines or stations that the network lacks: ${names}.`,
    );
  }
  const kept = rules.filter((rule) => !lacking.has(rule));
  joinTwoNamedInterchanges(kept, known.sections, findings);
  return kept;
}

/**
 * An interchange may have a name on each line. Its two rows then each change to a line that does
 * not call at their station, and take the same time.
 */
function joinTwoNamedInterchanges(rules: Rule[], sections: Hop[], findings: Findings): void {
  const calls = new Set(
    sections.flatMap(({ value: { line, from, to } }) => [keyOf(line, from), keyOf(line, to)]),
  );
  const strays = rules
    .map(({ value }) => value)
    .filter(
      ({ station, toStation, fromLine, toLine }) =>
        !toStation &&
        fromLine &&
        toLine &&
        calls.has(keyOf(fromLine, station)) &&
        !calls.has(keyOf(toLine, station)),
    );
  const byLines = groupBy(strays, ({ fromLine = "", toLine = "" }) =>
    keyOf(...[fromLine, toLine].sort()),
  );
  for (const [there, back, third] of byLines.values()) {
    if (!back || third || there.fromLine === back.fromLine || there.seconds !== back.seconds)
      continue;
    there.toStation = back.station;
    back.toStation = there.station;
    findings.report.warnings.push(
      `The transfers have lines ${quote(there.fromLine)} and ${quote(there.toLine)} meet at ${quote(there.station)} and at ${quote(back.station)}, ` +
        "each of which is on only one of them. They were joined by a walk.",
    );
  }
}
