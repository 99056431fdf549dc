import { AtenError, plural, quote } from "../errors.js";
import type { WalkLists } from "../matrix/rows.js";
import { MAX_SECONDS, type Station } from "../model.js";
import { StationFinder } from "../station-names.js";
import { refusePlaces } from "./check-places.js";
import { type AccessWalk, invalidOption, type Place, someIds } from "./place.js";
import { WalkListBuilder } from "./walk-lists.js";

/** The walks that an access table lists, by place and station. */
export class AccessTable {
  readonly #walks = new Map<string, Map<number, number>>();

  constructor(rows: readonly AccessWalk[], stations: readonly Station[]) {
    const finder = new StationFinder(stations);
    const faults: string[] = [];
    for (const [index, row] of rows.entries()) {
      try {
        this.#add(row, finder);
      } catch (error) {
        if (!(error instanceof AtenError)) throw error;
        // Suggesting names is slow, and a table with this many faults has one cause.
        if (faults.push(`${row?.source ?? `access[${index}]`}: ${error.message}`) === 100) break;
      }
    }
    refusePlaces(`The access table has${faults.length === 100 ? " at least" : ""}`, faults);
  }

  listsFor(places: readonly Place[], maxWalk: number, maxWalks: number): WalkLists {
    const lists = new WalkListBuilder(maxWalks);
    for (const { id } of places) {
      for (const [station, seconds] of this.#walks.get(id) ?? []) {
        if (seconds <= maxWalk) lists.add(station, seconds);
      }
      lists.endList();
    }
    return lists.build();
  }

  /** A warning about rows for places other than these, if there are any. */
  strangersTo(places: readonly Place[]): string | undefined {
    const known = new Set(places.map(({ id }) => id));
    const strangers = [...this.#walks.keys()].filter((id) => !known.has(id)).map((id) => ({ id }));
    if (strangers.length === 0) return undefined;
    return `The access table has rows for ${plural(strangers.length, "unknown place")}, which were left out: ${someIds(strangers)}.`;
  }

  #add(row: AccessWalk, finder: StationFinder): void {
    if (typeof row?.place !== "string" || row.place === "") {
      throw invalidOption(`The place must be an id, not ${quote(row?.place)}.`);
    }
    const { place, seconds } = row;
    if (!Number.isInteger(seconds) || seconds < 0 || seconds > MAX_SECONDS) {
      throw invalidOption(`The time must be whole seconds, 0 or more, not ${quote(seconds)}.`);
    }
    const station = finder.indexOf(row.station);
    const walks = this.#walks.get(place) ?? new Map<number, number>();
    const earlier = walks.get(station) ?? seconds;
    if (earlier !== seconds) {
      const walk = `The walk between ${quote(place)} and ${quote(row.station)}`;
      throw invalidOption(`${walk} takes ${seconds} s here, and ${earlier} s in an earlier row.`);
    }
    this.#walks.set(place, walks.set(station, seconds));
  }
}
