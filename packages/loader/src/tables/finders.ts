import type { Line, Station } from "@aten-transit/core";
import { bareName } from "@aten-transit/core/text";
import { groupBy } from "../collections.js";
import { withoutPointZero } from "./numbers.js";
import { without } from "./words.js";

/** The id that a cell refers to; undefined if there is none, or more than one. */
export type Finder = (text: string) => string | undefined;

/** Finds a station by its id, name or alias; failing that, without case, spaces and punctuation. */
export function stationFinder(stations: Station[]): Finder {
  return finder(stations, [(name) => name, bareName]);
}

/** As `stationFinder`, and takes `4호선`, `Line 04` and `L4` for line `4`. */
export function lineFinder(lines: Line[]): Finder {
  return finder(lines, [(name) => name, bareName, lineKey]);
}

const NUMERALS = "一二三四五六七八九";

/** A line's name without the word for "line". */
export function lineKey(name: string): string {
  const digit = (numeral = ""): number => (numeral === "" ? 0 : NUMERALS.indexOf(numeral) + 1);
  return without("line", withoutPointZero(name))
    .replace(/^([一-龥]?)十([一-龥]?)$/, (whole, tens: string, ones: string) =>
      [...(tens + ones)].every(digit) ? String(10 * (digit(tens) || 1) + digit(ones)) : whole,
    )
    .replace(/^[一二三四五六七八九]$/, (numeral) => String(digit(numeral)))
    .replace(/^l?0*(?=\d)/, "");
}

function finder(items: Station[], spellings: ((name: string) => string)[]): Finder {
  const ids = new Set(items.map(({ id }) => id));
  const names = items.flatMap(({ id, name = id, aliases = [] }) =>
    [id, name, ...aliases].map((text) => ({ id, text })),
  );
  const indexes: Map<string, typeof names>[] = [];
  return (text) => {
    if (ids.has(text)) return text;
    if (ids.has(withoutPointZero(text))) return withoutPointZero(text);
    for (const [level, spell] of spellings.entries()) {
      indexes[level] ??= groupBy(names, (name) => spell(name.text));
      const found = spell(text) === "" ? undefined : indexes[level].get(spell(text));
      if (found) return found.every(({ id }) => id === found[0].id) ? found[0].id : undefined;
    }
    return undefined;
  };
}
