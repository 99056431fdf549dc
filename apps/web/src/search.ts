import type { Station } from "@aten-transit/core";
import { foldName } from "@aten-transit/core/text";

export interface Match {
  station: number;
  /** The alias or id that matched, when the name did not. */
  alias?: string;
}

/** Ignores case, accents and punctuation. Ties keep the order of `byImportance`. */
export function stationSearch(
  stations: readonly Station[],
  byImportance: readonly number[],
): (typed: string, most: number) => Match[] {
  const entries = byImportance.map((station) => {
    const { id, name = id, aliases = [] } = stations[station];
    const names = [name, ...aliases, id];
    return { station, names, keys: names.map(keyOf) };
  });
  return (typed, most) => {
    const wanted = keyOf(typed);
    const words = wanted.split(" ");
    const tests = [
      (key: string) => key === wanted,
      (key: string) => key.startsWith(wanted),
      (key: string) => words.every((word) => ` ${key}`.includes(` ${word}`)),
      (key: string) => key.replaceAll(" ", "").includes(words.join("")),
    ];
    const found = new Map<number, Match>();
    for (const test of tests) {
      for (const { station, names, keys } of entries) {
        if (found.size === most) break;
        const at = found.has(station) ? -1 : keys.findIndex(test);
        if (at >= 0) found.set(station, { station, alias: at > 0 ? names[at] : undefined });
      }
    }
    return [...found.values()];
  };
}

function keyOf(name: string): string {
  const folded = foldName(name);
  return folded.replace(/[\p{P}\s]+/gu, " ").trim() || folded;
}
