import { computed } from "@preact/signals";
import { stretchesOf } from "../analysis/stretches.js";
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

export interface Loads {
  /** Each list has the busiest first, and nothing that no one uses. */
  stretches: Stretch[];
  interchanges: { station: number; riders: number }[];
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
  const interchanges = assignment.stations.flatMap(({ id, transfers }) => {
    const station = shown.indexOf(id);
    return station === undefined ? [] : { station, riders: transfers };
  });
  return {
    stretches: busiestFirst([...stretches.values()]),
    interchanges: busiestFirst(interchanges),
  };
});

function busiestFirst<Load extends { riders: number }>(list: Load[]): Load[] {
  return list.filter(({ riders }) => riders > 0).sort((a, b) => b.riders - a.riders);
}
