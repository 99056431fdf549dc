import { UNREACHABLE } from "../model.js";
import { indicesIn } from "../places/ends.js";
import { type Ends, type IndexedDemand, tidySum } from "./demand.js";

type Count = "compared" | "slower" | "faster" | "cutOff" | "connected" | "addedSeconds";

interface Block {
  origins: string[];
  destinations: string[];
  before: Uint32Array;
  after: Uint32Array;
}

/** The riders of each of a block's pairs. */
export function ridersIn(block: Block, demand: IndexedDemand, ends: Ends): Float64Array {
  const destinations = indicesIn(ends.destination, block.destinations);
  const { first, items } = demand.byOrigin;
  const cells = new Float64Array(block.before.length);
  const toEnd = new Float64Array(ends.destination.all.length);
  indicesIn(ends.origin, block.origins).forEach((origin, row) => {
    const rows = items.subarray(first[origin], first[origin + 1]);
    for (const at of rows) toEnd[demand.to[at]] += demand.riders[at];
    for (let column = 0; column < destinations.length; column++) {
      cells[row * destinations.length + column] = toEnd[destinations[column]];
    }
    for (const at of rows) toEnd[demand.to[at]] = 0;
  });
  return cells;
}

export class RiderTally {
  readonly #sums = { compared: 0, slower: 0, faster: 0, cutOff: 0, connected: 0, addedSeconds: 0 };

  add({ origins, destinations, before, after }: Block, cells: Float64Array): void {
    const sums = this.#sums;
    let cell = 0;
    for (const origin of origins) {
      for (let column = 0; column < destinations.length; column++, cell++) {
        const riders = cells[cell];
        const was = before[cell];
        const now = after[cell];
        if (riders === 0 || (was === 0 && destinations[column] === origin)) continue;
        sums.compared += riders;
        if (was === now) continue;
        if (now === UNREACHABLE) sums.cutOff += riders;
        else if (was === UNREACHABLE) sums.connected += riders;
        else {
          sums[now > was ? "slower" : "faster"] += riders;
          sums.addedSeconds += riders * (now - was);
        }
      }
    }
  }

  impact(): Record<Count, number> {
    const tidy = { ...this.#sums };
    for (const key of Object.keys(tidy) as Count[]) tidy[key] = tidySum(tidy[key]);
    return tidy;
  }
}
