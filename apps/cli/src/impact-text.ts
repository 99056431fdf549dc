import type { Impact, Network, PairChange, StationImpact } from "@aten-transit/core";
import { formatCount } from "@aten-transit/core/text";
import { stationNames } from "./name-lists.js";
import { formatDuration, formatFacts } from "./terminal.js";

export function formatImpact(impact: Impact, network: Network): string {
  const names = stationNames(network);
  const share = (count: number): string =>
    `${formatCount(count)} (${((100 * count) / Math.max(1, impact.pairs)).toFixed(1)}%)`;
  const signed = (seconds: number, digits = 0): string =>
    `${seconds > 0 ? "+" : ""}${seconds.toFixed(digits)} s`;
  const describe = ({ from, to, before, after, change }: PairChange): string =>
    `${signed(change)}, ${names.get(from)} → ${names.get(to)} ` +
    `(${formatDuration(before)} becomes ${formatDuration(after)})`;

  const facts = formatFacts([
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
  if (impact.hardestHit.length === 0) return facts;

  const row = (...cells: string[]): string =>
    cells.map((cell, column) => (column < 3 ? cell.padStart(10) : cell)).join("  ");
  const stationRow = ({ station, cutOff, slower, addedSeconds }: StationImpact): string => {
    const delay = slower === 0 ? "-" : formatDuration(Math.round(addedSeconds / slower));
    return row(formatCount(cutOff), formatCount(slower), delay, names.get(station) ?? station);
  };
  return [
    facts,
    "",
    "Stations hit hardest, by the pairs that start or end there:",
    row("cut off", "slower", "mean delay", "station"),
    ...impact.hardestHit.map(stationRow),
  ].join("\n");
}
