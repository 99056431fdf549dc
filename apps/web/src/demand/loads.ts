import type { TransferLoad } from "@aten-transit/core";
import { computed } from "@preact/signals";
import { stretchesOf } from "../analysis/stretches.js";
import type { City } from "../city.js";
import { type Hop, hopKey } from "../layout/tracks.js";
import { city } from "../state/networks.js";
import { current } from "../state/resource.js";
import { demandWork } from "./state.js";

/** All the lines between two neighbours on the map, expresses that pass included. */
export interface Stretch {
  hop: Hop;
  /** Both ways together. */
  riders: number;
  /** From the hop's first station to its second. */
  forward: number;
}

/** Where riders change: a station, with any of the same name that they walk to. */
export interface Interchange {
  stations: number[];
  riders: number;
  /** The change that most of them make. */
  busiest: TransferLoad;
}

export interface Loads {
  /** Each list has the busiest first, and nothing that no one uses. */
  stretches: Stretch[];
  interchanges: Interchange[];
}

export const loads = computed((): Loads | undefined => {
  const [shown, assignment] = [city.value, current(demandWork)?.assignment];
  if (!shown || !assignment) return undefined;
  const stretches = new Map<string, Stretch>();
  for (const { from, to, riders } of assignment.sections) {
    for (const hop of stretchesOf(shown, from, to)) {
      const stretch = stretches.get(hopKey(...hop)) ?? { hop, riders: 0, forward: 0 };
      stretches.set(hopKey(...hop), stretch);
      stretch.riders += riders;
      if (hop[0] === stretch.hop[0]) stretch.forward += riders;
    }
  }
  return {
    stretches: busiestFirst([...stretches.values()]),
    interchanges: busiestFirst(interchangesIn(shown, assignment.transfers)),
  };
});

function interchangesIn(shown: City, transfers: readonly TransferLoad[]): Interchange[] {
  const complexes = shown.network.stations.map((_, station) => [station]);
  const complexOf = (id: string): number[] => complexes[shown.indexOf(id) ?? 0];
  for (const { station, toStation } of transfers) {
    const [here, there] = [complexOf(station), complexOf(toStation)];
    if (here === there || shown.nameOf(station) !== shown.nameOf(toStation)) continue;
    here.push(...there);
    for (const joined of there) complexes[joined] = here;
  }
  const found = new Map<number[], Interchange>();
  for (const transfer of transfers) {
    const stations = complexOf(transfer.station);
    const interchange = found.get(stations) ?? { stations, riders: 0, busiest: transfer };
    found.set(stations, interchange);
    interchange.riders += transfer.riders;
  }
  return [...found.values()];
}

function busiestFirst<Load extends { riders: number }>(list: Load[]): Load[] {
  return list.filter(({ riders }) => riders > 0).sort((a, b) => b.riders - a.riders);
}
