import type { Engine } from "../graph.js";
import { NONE } from "../network-index.js";
import { JourneyTree } from "./journey-tree.js";
import type { Pairs } from "./pairs.js";

/**
 * For each station, the origins with a journey to some other station that boards or alights there.
 * Closing a station only takes journeys away, so every other origin keeps its best ones. On a metro
 * most stations have no such origin, and their closure needs no search at all.
 */
export function findReliance(engine: Engine, pairs: Pairs): (station: number) => Int32Array {
  const { walks } = pairs.ends;
  const router = engine.routerFor(walks);
  const { sectionFrom, sectionTo, stationCount } = engine.index;
  const { origins } = pairs;
  const bytesPerStation = Math.ceil(origins.length / 8);
  const bits = new Uint8Array(stationCount * bytesPerStation);
  let row = 0;
  const mark = (station: number): void => {
    if (walks || station !== origins[row])
      bits[station * bytesPerStation + (row >> 3)] |= 1 << (row & 7);
  };
  const tree = new JourneyTree(router, engine.graph.transferPenalty, {
    ride() {},
    stand() {},
    enter: (section) => mark(sectionFrom[section]),
    change(off, on) {
      mark(sectionTo[off]);
      mark(sectionFrom[on]);
    },
  });

  for (; row < origins.length; row++) {
    router.explore(origins[row]);
    for (const destination of pairs.destinationsOf(origins[row])) {
      const finish = router.finishAt(destination);
      if (finish.section === NONE) continue;
      if (walks || sectionTo[finish.section] !== destination) mark(sectionTo[finish.section]);
      // Where only one end is a place, journeys to or from a closed station may go on as walks.
      if (walks && !walks.access) mark(origins[row]);
      if (walks && !walks.egress) mark(destination);
      tree.add(finish, 1);
    }
    tree.gather();
  }
  return (station) =>
    origins.filter((_, at) => (bits[station * bytesPerStation + (at >> 3)] >> (at & 7)) & 1);
}
