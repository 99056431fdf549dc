import { connectedParts, groupByKey } from "@aten-transit/core/engine";
import { metresBetween } from "../gtfs/geo.js";
import { GAP, type Ways } from "./read-ways.js";

/**
 * A piece of the map that is joined to nothing else is an island if its ways are shorter than this
 * in all: a car park, a campus behind private gates, a mapping slip. A real island has more.
 */
const ISLAND_METRES = 3000;

/** Junctions, and the streets between them. A street's bends are no junctions, so searches skip them. */
export interface StreetGraph {
  readonly junctionCount: number;
  /** Street `s` joins `ends[2 * s]` to `ends[2 * s + 1]`. */
  readonly ends: Int32Array;
  readonly metres: Float64Array;
  /** Junction `j` has the arcs `first[j]` to `first[j + 1] - 1`. */
  readonly first: Int32Array;
  readonly head: Int32Array;
  readonly arcMetres: Float64Array;
  /** For each step of `path` to the next node: its street, or `GAP` if there is none or it is on an island. */
  readonly streetAt: Int32Array;
  /** How far along its street that step starts. */
  readonly along: Float64Array;
}

export function buildStreetGraph({ path, lat, lon }: Ways): StreetGraph {
  const { junctionOf, junctionCount } = findJunctions(path, lat.length);
  const streetAt = new Int32Array(path.length).fill(GAP);
  const along = new Float64Array(path.length);
  const endList: number[] = [];
  const lengths: number[] = [];
  let walked = 0;
  for (let at = 0; at + 1 < path.length; at++) {
    const from = path[at];
    const to = path[at + 1];
    if (from === GAP || to === GAP) continue;
    if (junctionOf[from] !== GAP) {
      endList.push(junctionOf[from]);
      walked = 0;
    }
    streetAt[at] = lengths.length;
    along[at] = walked;
    walked += metresBetween({ lat: lat[from], lon: lon[from] }, { lat: lat[to], lon: lon[to] });
    if (junctionOf[to] === GAP) continue;
    endList.push(junctionOf[to]);
    lengths.push(walked);
  }
  const ends = Int32Array.from(endList);
  const metres = Float64Array.from(lengths);

  const isIsland = findIslands(junctionCount, ends, metres);
  for (let at = 0; at < path.length; at++) {
    if (streetAt[at] !== GAP && isIsland(streetAt[at])) streetAt[at] = GAP;
  }
  const { first, items } = groupByKey(ends, junctionCount);
  const head = items.map((end) => ends[end ^ 1]);
  const arcMetres = new Float64Array(items.length).map((_, arc) => metres[items[arc] >> 1]);
  return { junctionCount, ends, metres, first, head, arcMetres, streetAt, along };
}

/** A junction is where a way ends, or where ways meet. */
function findJunctions(
  path: Int32Array,
  nodeCount: number,
): { junctionOf: Int32Array; junctionCount: number } {
  const junctionOf = new Int32Array(nodeCount).fill(GAP);
  const isSeen = new Uint8Array(nodeCount);
  let junctionCount = 0;
  for (let at = 0; at < path.length; at++) {
    const node = path[at];
    if (node === GAP) continue;
    const isEnd = at === 0 || path[at - 1] === GAP || path[at + 1] === GAP;
    if ((isEnd || isSeen[node]) && junctionOf[node] === GAP) junctionOf[node] = junctionCount++;
    isSeen[node] = 1;
  }
  return { junctionOf, junctionCount };
}

function findIslands(
  junctionCount: number,
  ends: Int32Array,
  metres: Float64Array,
): (street: number) => boolean {
  function* pairs(): Generator<[number, number]> {
    for (let end = 0; end < ends.length; end += 2) yield [ends[end], ends[end + 1]];
  }
  const partOf = connectedParts(junctionCount, pairs());
  const partMetres = new Float64Array(junctionCount);
  for (let street = 0; street < metres.length; street++) {
    partMetres[partOf[ends[2 * street]]] += metres[street];
  }
  // In the extract of a village, even the main part may be short.
  const longest = partMetres.reduce((most, length) => Math.max(most, length), 0);
  const least = Math.min(ISLAND_METRES, longest / 2);
  return (street) => partMetres[partOf[ends[2 * street]]] < least;
}
