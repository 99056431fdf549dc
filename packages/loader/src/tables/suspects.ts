import type { Network } from "@aten-transit/core";
import { foldName, plural, quote } from "@aten-transit/core/internal";
import { groupBy } from "../group-by.js";
import { someOf } from "./findings.js";

/** Warnings of the slips that typing into a spreadsheet invites, and that leave a valid network. */
export function suspectedSlips({ stations, lines, sections }: Network): string[] {
  const stationIds = stations.map(({ id }) => id);
  const byLine = [...groupBy(sections, ({ line }) => line)];
  const alike = [
    ...lookAlikes(stationIds),
    ...lookAlikes(lines.map(({ id }) => id)),
    ...byLine.flatMap(([, hops]) => lookAlikes(hops.map(({ direction }) => direction))),
  ];
  const shortened = stationIds.filter((id) => /^\d[.,]\d+E\+\d+$/.test(id)).map(quote);
  const patchy = byLine
    .filter(([, hops]) => new Set(hops.map(({ headway }) => headway === undefined)).size > 1)
    .map(([line]) => quote(line));
  const warnings: [string[], string][] = [
    [alike, "These look alike, but are kept apart as written"],
    [shortened, "These station ids look like long numbers that a spreadsheet cut short"],
    [patchy, `There is no headway, and so no wait, on part of ${plural(patchy.length, "line")}`],
  ];
  return warnings
    .filter(([examples]) => examples.length > 0)
    .map(([examples, message]) => `${message}: ${someOf(examples)}.`);
}

/** Ids that differ only in case, accents, spaces or leading zeros. */
function lookAlikes(ids: string[]): string[] {
  const groups = groupBy([...new Set(ids)], (id) => foldName(id).replace(/^0+(?=\d)| /g, ""));
  return [...groups.values()]
    .filter((group) => group.length > 1)
    .map((group) => group.map(quote).join(" and "));
}
