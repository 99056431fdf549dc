import type { Impact, Network, PairChange, StationImpact, Walks } from "@aten-transit/core";
import { formatCount } from "@aten-transit/core/text";
import { formatRiderImpact } from "./demand-text.js";
import { stationNames } from "./name-lists.js";
import { formatDuration, formatFacts } from "./terminal.js";

export function formatImpact(impact: Impact, network: Network, walks?: Walks): string {
  const names = walks ? undefined : stationNames(network);
  const nameOf = (id: string): string => names?.get(id) ?? id;
  const share = (count: number): string =>
    `${formatCount(count)} (${((100 * count) / Math.max(1, impact.pairs)).toFixed(1)}%)`;
  const signed = (seconds: number, digits = 0): string =>
    `${seconds > 0 ? "+" : ""}${seconds.toFixed(digits)} s`;
  const describe = ({ from, to, before, after, change }: PairChange): string =>
    `${signed(change)}, ${nameOf(from)} → ${nameOf(to)} ` +
    `(${formatDuration(before)} becomes ${formatDuration(after)})`;

  const pairFacts = formatFacts([
    ["Pairs", formatCount(impact.pairs)],
    ["Slower", share(impact.slower)],
    ["Faster", share(impact.faster)],
    ["Cut off", share(impact.cutOff)],
    ["Newly connected", share(impact.connected)],
    [
      "Mean change",
      `${signed(impact.meanChangeSeconds, 1)}, over pairs reachable before and after`,
    ],
    ["Worst change", impact.worst ? describe(impact.worst) : "none"],
    ["Best change", impact.best ? describe(impact.best) : "none"],
  ]);
  const facts = impact.riders ? `${pairFacts}\n\n${formatRiderImpact(impact.riders)}` : pairFacts;
  if (impact.hardestHit.length === 0) return facts;

  const row = (...cells: string[]): string =>
    cells.map((cell, column) => (column < 3 ? cell.padStart(10) : cell)).join("  ");
  const stationRow = ({ station, cutOff, slower, addedSeconds }: StationImpact): string => {
    const delay = slower === 0 ? "-" : formatDuration(Math.round(addedSeconds / slower));
    return row(formatCount(cutOff), formatCount(slower), delay, nameOf(station));
  };
  return [
    facts,
    "",
    `${walks ? "Places" : "Stations"} hit hardest, by the pairs that start or end there:`,
    row("cut off", "slower", "mean delay", walks ? "place" : "station"),
    ...impact.hardestHit.map(stationRow),
  ].join("\n");
}
