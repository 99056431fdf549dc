import { groupByKey } from "../grouping.js";
import type { WalkLists } from "../matrix/rows.js";
import { IntList } from "./int-list.js";

/** Collects walks in any order, and sorts them into a list for each owner. */
export class WalkListsBuilder {
  readonly #owners = new IntList();
  readonly #others = new IntList();
  readonly #seconds = new IntList();

  add(owner: number, other: number, seconds: number): void {
    this.#owners.push(owner);
    this.#others.push(other);
    this.#seconds.push(seconds);
  }

  /** Of several walks between the same two ends, only the quickest is kept. */
  build(ownerCount: number, otherCount: number): WalkLists {
    const [others, times] = [this.#others.items, this.#seconds.items];
    const groups = groupByKey(this.#owners.items, ownerCount);
    const first = new Int32Array(ownerCount + 1);
    const other = new Int32Array(groups.items.length);
    const seconds = new Uint32Array(groups.items.length);
    const placeOf = new Int32Array(otherCount).fill(-1);
    let count = 0;
    for (let owner = 0; owner < ownerCount; owner++) {
      for (let at = groups.first[owner]; at < groups.first[owner + 1]; at++) {
        const end = others[groups.items[at]];
        const time = times[groups.items[at]];
        if (placeOf[end] < first[owner]) {
          placeOf[end] = count;
          other[count] = end;
          seconds[count++] = time;
        } else if (time < seconds[placeOf[end]]) seconds[placeOf[end]] = time;
      }
      first[owner + 1] = count;
    }
    return { first, other: other.subarray(0, count), seconds: seconds.subarray(0, count) };
  }
}

/** The same walks, listed under their other ends. */
export function turnedRound({ first, other, seconds }: WalkLists, otherCount: number): WalkLists {
  const owners = new Int32Array(other.length);
  for (let owner = 0; owner < first.length - 1; owner++) {
    owners.fill(owner, first[owner], first[owner + 1]);
  }
  const { first: turnedFirst, items } = groupByKey(other, otherCount);
  const turnedSeconds = new Uint32Array(items.length);
  for (let at = 0; at < items.length; at++) {
    turnedSeconds[at] = seconds[items[at]];
    items[at] = owners[items[at]];
  }
  return { first: turnedFirst, other: items, seconds: turnedSeconds };
}
