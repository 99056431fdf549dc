import { DigraphBuilder, Dijkstra, NONE } from "@aten-transit/core/engine";
import { groupBy, obtain } from "../../collections.js";
import { metresBetween } from "../geo.js";
import type { Row } from "../read/row.js";
import { platformOf, type Stop } from "../read/stops.js";
import { readTable } from "../read/table.js";
import type { Timetable } from "../read/timetable.js";
import type { Stations } from "../stations.js";
import { METRES_PER_SECOND } from "./walking.js";

/** The quickest time from platform to platform. A platform that has pathways has an entry. */
export type PathwayTimes = Map<Stop, Map<Stop, number>>;

/** For a pathway with no time of its own, the least that it takes, by `pathway_mode`. */
const LEAST_SECONDS = new Map([
  [2, 15], // stairs
  [4, 30], // escalator
  [5, 60], // lift
  [6, 5], // fare gate
  [7, 5], // exit gate
]);

const SECONDS_PER_STAIR = 0.7;

/** Pathways through a whole city centre are not followed further than anyone walks to change. */
const LONGEST_SECONDS = 1800;

export async function readPathways(
  { feed, stops }: Timetable,
  { byPlatform }: Stations,
): Promise<PathwayTimes> {
  const nodes = new Map<Stop, number>();
  const builder = new DigraphBuilder();
  await readTable(feed, "pathways.txt", ["from_stop_id", "to_stop_id"], (row) => {
    const from = stops.get(row.id("from_stop_id"));
    const to = stops.get(row.id("to_stop_id"));
    if (from === undefined || to === undefined) {
      feed.notes.count("dropped", "pathway", "to or from a stop that stops.txt lacks");
      return;
    }
    let seconds = row.decimal("traversal_time");
    if (seconds === undefined) {
      feed.notes.count("assumed", "pathway", "without a time, timed by length, stairs and kind");
      seconds = estimate(row, from, to);
    }
    feed.notes.count("read", "pathway", "of pathways.txt");
    const [tail, head] = [from, to].map((stop) => obtain(nodes, stop, () => nodes.size));
    builder.add(tail, head, seconds, 0, 0);
    if (row.integer("is_bidirectional", 0, 1) === 1) builder.add(head, tail, seconds, 0, 0);
  });

  // A platform with boarding areas has no pathways itself: any of the areas stands for it.
  const platforms = [...nodes.keys()].map((stop) => platformOf(stop, stops));
  const search = new Dijkstra(builder.build(nodes.size));
  const times: PathwayTimes = new Map();
  for (const [platform, sources] of groupBy(platforms.keys(), (node) => platforms[node])) {
    if (!byPlatform.has(platform)) continue;
    const reached = obtain(times, platform, () => new Map());
    search.reset();
    for (const source of sources) search.offer(source, 0, 0, NONE);
    for (
      let node = search.visitNext(LONGEST_SECONDS);
      node !== NONE;
      node = search.visitNext(LONGEST_SECONDS)
    ) {
      const there = platforms[node];
      if (there !== platform && byPlatform.has(there) && !reached.has(there)) {
        reached.set(there, search.weight[node]);
      }
    }
  }
  return times;
}

function estimate(row: Row, from: Stop, to: Stop): number {
  const metres = row.decimal("length") ?? metresBetween(from.point, to.point);
  const stairs = Math.abs(row.integer("stair_count", -10_000, 10_000) ?? 0);
  return Math.max(
    Number.isFinite(metres) ? metres / METRES_PER_SECOND : 0,
    stairs * SECONDS_PER_STAIR,
    LEAST_SECONDS.get(row.integer("pathway_mode") ?? 1) ?? 0,
  );
}
