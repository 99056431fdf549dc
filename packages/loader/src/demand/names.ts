import { AtenError, type Station } from "@aten-transit/core";
import { foldName, quote, StationFinder, spellingsOf } from "@aten-transit/core/text";
import { groupBy, obtain } from "../collections.js";
import { withoutPointZero } from "../tables/numbers.js";

/** One of a table's own codes, and the id or name that it stands for. */
export interface Code {
  code: string;
  name: string;
  /** Where that was said, for messages. */
  place: string;
}

/** Looks up the labels of a table among stations or places. */
export class Names {
  readonly ids: string[];
  readonly #ends: readonly Station[];
  readonly #finder: StationFinder;
  readonly #spellings: Set<string>;
  readonly #warnings: string[];
  readonly #found = new Map<string, number | string>();
  #codes = new Map<string, Code[]>();

  constructor(
    ends: readonly Station[],
    readonly noun: "station" | "place",
    warnings: string[],
  ) {
    this.ids = ends.map(({ id }) => id);
    this.#ends = ends;
    this.#finder = new StationFinder(ends);
    this.#spellings = new Set(ends.flatMap(spellingsOf).map(foldName));
    this.#warnings = warnings;
  }

  get hasCodes(): boolean {
    return this.#codes.size > 0;
  }

  useCodes(codes: Code[]): void {
    this.#codes = groupBy(codes, ({ code }) => foldName(code));
  }

  /** Whether a label is meant as a station, even if it fits several. */
  knows(label: string): boolean {
    if (label === "") return false;
    const folded = foldName(label);
    return [folded, withoutPointZero(folded)].some(
      (text) => this.#spellings.has(text) || this.#codes.has(text),
    );
  }

  /** A label's position in `ids`, or else what is wrong with it. */
  find(label: string): number | string {
    return obtain(this.#found, label, () => {
      const codes = this.#codes.get(foldName(label)) ?? this.#codes.get(withoutPointZero(label));
      return codes ? this.#decode(label, codes) : this.#lookUp(label);
    });
  }

  #lookUp(label: string): number | string {
    const name = this.#spellings.has(foldName(label)) ? label : withoutPointZero(label);
    try {
      return this.#finder.indexOf(name);
    } catch (error) {
      if (!(error instanceof AtenError)) throw error;
      return error.message.replace(/^Unknown station/, `Unknown ${this.noun}`);
    }
  }

  #decode(label: string, codes: Code[]): number | string {
    const asTyped = codes.filter(({ code }) => code === label);
    const [{ name, place }, ...repeats] = asTyped.length > 0 ? asTyped : codes;
    const found = this.#lookUp(name);
    const rival = repeats.find((other) => this.#lookUp(other.name) !== found);
    if (rival) {
      return `${quote(label)} stands for ${quote(name)} in ${place}, and for ${quote(rival.name)} in ${rival.place}.`;
    }
    if (typeof found === "number") return found;
    const near = this.#onlyNearMatch(name);
    if (near === undefined)
      return `${quote(label)} stands for ${quote(name)} in ${place}. ${found}`;
    const taken = this.#ends[near].name ?? this.ids[near];
    if (lettersOf(taken) !== lettersOf(name)) {
      this.#warnings.push(`${place}: ${quote(name)} was taken for ${quote(taken)}.`);
    }
    return near;
  }

  /**
   * A list of codes seldom spells names as the network does: "Civic Center" for "Civic Center / UN
   * Plaza". This finds the one station, of those that no other code names, whose name holds it.
   */
  #onlyNearMatch(name: string): number | undefined {
    const others = [...this.#codes.values()].flat().filter((other) => other.name !== name);
    const claimed = new Set(others.map((other) => lettersOf(other.name)));
    const free = [...this.#ends.keys()].filter(
      (end) => !spellingsOf(this.#ends[end]).some((known) => claimed.has(lettersOf(known))),
    );
    const tests = [
      (known: string): boolean => lettersOf(known) === lettersOf(name),
      (known: string): boolean => wordsOf(known).includes(wordsOf(name)),
    ];
    // Part of a number or a code says nothing.
    if (!/\p{L}{2}/u.test(name)) return undefined;
    for (const test of tests) {
      const matches = free.filter((end) => test(this.#ends[end].name ?? this.ids[end]));
      if (matches.length > 0) return matches.length === 1 ? matches[0] : undefined;
    }
    return undefined;
  }
}

/** Lower-case words, each between single spaces. */
export function wordsOf(text: string): string {
  return ` ${foldName(text)
    .replace(/[^\p{L}\p{N}]+/gu, " ")
    .trim()} `;
}

export function lettersOf(text: string): string {
  return wordsOf(text).replaceAll(" ", "");
}
