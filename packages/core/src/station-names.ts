import { AtenError, quote } from "./errors.js";
import { type LeftOut, whyLeftOut } from "./left-out.js";
import type { Network, Station } from "./model.js";

const SUGGESTIONS = 5;
const CANDIDATES_SHOWN = 12;

/** Letters whose stroke or ligature Unicode does not decompose. */
const PLAIN_LETTERS = new Map(
  Object.entries({ ß: "ss", ø: "o", ł: "l", đ: "d", ı: "i", æ: "ae", œ: "oe", ς: "σ", "’": "'" }),
);

/** A name without its case, accents and stray spaces. Kana keep their voicing marks. */
export function foldName(name: string): string {
  return name
    .normalize("NFKD")
    .toLowerCase()
    .replace(/[\u0300-\u036f]/g, "")
    .replace(/[ßøłđıæœς’]/g, (letter) => PLAIN_LETTERS.get(letter) ?? letter)
    .replace(/\s+/g, " ")
    .trim();
}

/** A folded name without its spaces and punctuation, which people leave out or get wrong. */
export function bareName(name: string): string {
  return foldName(name.replaceAll("&", "and")).replace(/[^\p{L}\p{N}\p{M}]/gu, "");
}

/**
 * The station with this id; failing that, with this name or alias, ignoring case and accents.
 * Throws `unknown_station` or `ambiguous_station`, listing the near ones.
 */
export function findStation(network: Network, name: string): Station {
  return network.stations[new StationFinder(network.stations, network.leftOut).indexOf(name)];
}

/** Looks up many names in one list of stations. */
export class StationFinder {
  readonly #stations: readonly Station[];
  readonly #leftOut: LeftOut | undefined;
  readonly #byId = new Map<string, number>();
  #byFoldedName: Map<string, number[]> | undefined;

  /** With `leftOut`, the error for a stop that the import left out says why. */
  constructor(stations: readonly Station[], leftOut?: LeftOut) {
    this.#leftOut = leftOut;
    this.#stations = stations;
    for (let index = 0; index < stations.length; index++) this.#byId.set(stations[index].id, index);
  }

  indexOf(name: string): number {
    const byId = this.#byId.get(name);
    if (byId !== undefined) return byId;
    if (typeof name !== "string") {
      throw new AtenError("unknown_station", `Stations are named by text, not ${quote(name)}.`);
    }
    const matches = this.#foldedNames().get(foldName(name)) ?? [];
    if (matches.length === 0) throw this.#unknown(name);
    const asTyped = matches.filter((index) => spellingsOf(this.#stations[index]).includes(name));
    const best = asTyped.length > 0 ? asTyped : matches;
    if (best.length === 1) return best[0];
    const more = best.length > CANDIDATES_SHOWN ? ", …" : "";
    const listed = this.#list(best.slice(0, CANDIDATES_SHOWN));
    throw new AtenError(
      "ambiguous_station",
      `${quote(name)} names ${best.length} stations. Use one of these ids: ${listed}${more}.`,
    );
  }

  #foldedNames(): Map<string, number[]> {
    if (this.#byFoldedName) return this.#byFoldedName;
    const names = new Map<string, number[]>();
    this.#stations.forEach((station, index) => {
      for (const name of new Set(spellingsOf(station).map(foldName))) {
        const sharing = names.get(name);
        if (sharing) sharing.push(index);
        else names.set(name, [index]);
      }
    });
    this.#byFoldedName = names;
    return names;
  }

  #unknown(name: string): AtenError {
    const typed = bareName(name);
    const words = name.split(/\s+/).map(bareName);
    const { stop, unnamed } = whyLeftOut(this.#leftOut, (label) => foldName(label) === typed);
    if (stop !== undefined) return new AtenError("unknown_station", stop);
    const tolerance = Math.max(1, Math.floor(typed.length / 3));
    const scored: { distance: number; stations: number[] }[] = [];
    for (const [folded, stations] of this.#foldedNames()) {
      const known = bareName(folded);
      if (typed === "") break;
      if (words.every((word) => known.includes(word))) {
        const isInOnePiece = known.includes(typed);
        scored.push({ distance: (isInOnePiece ? 1 : 2) - typed.length / known.length, stations });
      } else if (known.length > 3 && typed.startsWith(known)) {
        // As in "Bank station".
        scored.push({ distance: 2 - known.length / typed.length, stations });
      } else if (Math.abs(known.length - typed.length) <= tolerance) {
        const distance = editDistance(typed, known);
        if (distance <= tolerance) scored.push({ distance, stations });
      }
    }
    scored.sort((a, b) => a.distance - b.distance);
    const near = [...new Set(scored.flatMap((match) => match.stations))].slice(0, SUGGESTIONS);
    const hint = near.length > 0 ? ` Did you mean ${this.#list(near)}?` : "";
    return new AtenError("unknown_station", `Unknown station ${quote(name)}.${hint}${unnamed}`);
  }

  #list(indices: number[]): string {
    const label = ({ id, name, aliases }: Station): string => {
      const known = name ?? aliases?.[0] ?? id;
      return known === id ? quote(id) : `${quote(id)} (${known})`;
    };
    return indices.map((index) => label(this.#stations[index])).join(", ");
  }
}

export function spellingsOf({ id, name = id, aliases = [] }: Station): string[] {
  return [id, name, ...aliases];
}

export function editDistance(a: string, b: string): number {
  const row = Array.from({ length: b.length + 1 }, (_, column) => column);
  for (let i = 1; i <= a.length; i++) {
    let diagonal = row[0]++;
    for (let j = 1; j <= b.length; j++) {
      const substituted = diagonal + (a[i - 1] === b[j - 1] ? 0 : 1);
      diagonal = row[j];
      row[j] = Math.min(substituted, row[j] + 1, row[j - 1] + 1);
    }
  }
  return row[b.length];
}
