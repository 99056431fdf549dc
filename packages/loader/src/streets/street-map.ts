import { AtenError, type Point, type Streets } from "@aten-transit/core";
import { OSM_ATTRIBUTION } from "@aten-transit/core/places";
import type { Limits } from "../files/limits.js";
import { GAP, readWays } from "./read-ways.js";
import { Snapper } from "./snapping.js";
import { buildStreetGraph } from "./street-graph.js";
import { StreetSearch } from "./street-search.js";

/**
 * How far from every way a point may be and still count as on the map. An extract is often cut along
 * a border, so its rectangle says only where it certainly is not.
 */
const COVERED_METRES = { amongWays: 500, beyondWays: 100 };

export async function readStreets(
  source: string | Uint8Array,
  label: string,
  limits: Limits,
): Promise<Streets> {
  const ways = await readWays(source, label, limits);
  const graph = buildStreetGraph(ways);
  if (graph.streetAt.every((street) => street === GAP)) {
    throw new AtenError("unreadable_input", `${label} has no ways that may be walked.`);
  }
  const snapper = new Snapper(ways, graph);
  return {
    attribution: OSM_ATTRIBUTION,
    covers(point: Point): boolean {
      const { amongWays, beyondWays } = COVERED_METRES;
      return snapper.snap(point, snapper.surrounds(point) ? amongWays : beyondWays) !== undefined;
    },
    searchFor(targets, maxMetres) {
      const snaps = targets.map((target) => target && snapper.snap(target, maxMetres));
      const search = new StreetSearch(graph, snaps, maxMetres);
      return (from, found) => {
        const start = snapper.snap(from, maxMetres);
        if (start) search.run(start, found);
      };
    },
  };
}
