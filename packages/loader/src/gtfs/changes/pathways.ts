import { DigraphBuilder, Dijkstra, NONE } from "@aten-transit/core/engine";
import { quote } from "@aten-transit/core/text";
import { groupBy, obtain } from "../../collections.js";
import { metresBetween } from "../geo.js";
import type { Row } from "../read/row.js";
import { ENTRANCE, platformOf, type Stop } from "../read/stops.js";
import { readTable } from "../read/table.js";
import type { Timetable } from "../read/timetable.js";
import type { Station, Stations } from "../stations.js";
import { METRES_PER_SECOND, walkSeconds } from "./walking.js";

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

/** Travelators, escalators and exit gates, where a row does not say which ways it can be taken. */
const ONE_WAY_MODES = [3, 4, 7];

const SECONDS_PER_STAIR = 0.7;

/** Pathways through a whole city centre are not followed further than anyone walks to change. */
const LONGEST_SECONDS = 1800;

/** What a pathway's time rests on: the feed's own, a distance, or its kind alone. */
const [TIMED, MEASURED, UNKNOWN] = [0, 1, 2];

export async function readPathways(
  timetable: Timetable,
  stations: Stations,
): Promise<PathwayTimes> {
  const { feed, stops } = timetable;
  const { byPlatform } = stations;
  const { nodes, graph } = await readGraph(timetable);
  const byDefault = feed.settings.defaultTransferSeconds;
  // A platform with boarding areas has no pathways itself: any of the areas stands for it.
  const places = nodes.map((stop) => platformOf(stop, stops));
  const nodesOf = groupBy(places.keys(), (node) => places[node]);
  const search = new Dijkstra(graph);
  const startFrom = (sources: number[]): void => {
    search.reset();
    for (const source of sources) search.offer(source, 0, 0, NONE);
  };
  /** Pathways without lengths add up to too little, so an estimate has a floor. */
  const secondsTo = (node: number, from: Stop): number => {
    const grounds = search.pathTo(node).arcs.map((arc) => graph.tag[arc]);
    if (grounds.every((ground) => ground === TIMED)) return search.weight[node];
    const least = grounds.every((ground) => ground === UNKNOWN) ? byDefault : 0;
    return Math.max(search.weight[node], least, distance(from, places[node]) / METRES_PER_SECOND);
  };

  const times: PathwayTimes = new Map();
  const toStreet = new Map<Stop, number>();
  for (const [platform, sources] of nodesOf) {
    const station = byPlatform.get(platform);
    if (station === undefined) continue;
    const reached = obtain(times, platform, () => new Map());
    const awaited = new Set(station.platforms.filter((at) => at !== platform && nodesOf.has(at)));
    const next = (): number =>
      search.visitNext(awaited.size > 0 ? Number.POSITIVE_INFINITY : LONGEST_SECONDS);
    startFrom(sources);
    for (let node = next(); node !== NONE; node = next()) {
      const there = places[node];
      const seconds = search.weight[node];
      if (there.type === ENTRANCE && !toStreet.has(platform)) toStreet.set(platform, seconds);
      if (there === platform || !byPlatform.has(there) || reached.has(there)) continue;
      if (awaited.delete(there) || seconds <= LONGEST_SECONDS) {
        reached.set(there, secondsTo(node, platform));
      }
    }
  }

  startFrom([...nodes.keys()].filter((node) => nodes[node].type === ENTRANCE));
  while (search.visitNext(Number.POSITIVE_INFINITY) !== NONE);
  const fromStreet = (platform: Stop): number => {
    const seconds = Math.min(...(nodesOf.get(platform) ?? []).map((node) => search.weight[node]));
    return Number.isFinite(seconds) ? seconds : 0;
  };
  // With no way through a station, riders go round by the street, or against a one-way passage.
  for (const { platforms } of new Set(
    [...times.keys()].map((at) => byPlatform.get(at) as Station),
  )) {
    for (const from of platforms) {
      for (const to of platforms) {
        if (from === to || times.get(from)?.has(to) || !(nodesOf.has(from) || nodesOf.has(to)))
          continue;
        const outside =
          (toStreet.get(from) ?? 0) + walkSeconds(distance(from, to)) + fromStreet(to);
        const back = times.get(to)?.get(from) ?? 0;
        obtain(times, from, () => new Map()).set(to, Math.max(byDefault, outside, back));
        const predicate =
          "between platforms that pathways.txt does not join, timed by way of the street and no quicker than the way back";
        feed.notes.list("assumed", "change", predicate, `${quote(from.id)} to ${quote(to.id)}`);
      }
    }
  }
  return times;
}

async function readGraph({
  feed,
  stops,
}: Timetable): Promise<{ nodes: Stop[]; graph: ReturnType<DigraphBuilder["build"]> }> {
  const nodes = new Map<Stop, number>();
  const builder = new DigraphBuilder();
  await readTable(feed, "pathways.txt", ["from_stop_id", "to_stop_id"], (row) => {
    const from = stops.get(row.id("from_stop_id"));
    const to = stops.get(row.id("to_stop_id"));
    if (from === undefined || to === undefined) {
      feed.notes.count("dropped", "pathway", "to or from a stop that stops.txt lacks");
      return;
    }
    const mode = row.integer("pathway_mode") ?? 1;
    // The reference wants a time above 0, so 0 stands for "unknown".
    const stated = row.decimal("traversal_time");
    const [seconds, ground] = stated ? [stated, TIMED] : estimate(row, mode, from, to);
    if (!stated) {
      feed.notes.count("assumed", "pathway", "without a time, timed by length, stairs and kind");
    }
    feed.notes.count("read", "pathway", "of pathways.txt");
    const [tail, head] = [from, to].map((stop) => obtain(nodes, stop, () => nodes.size));
    builder.add(tail, head, seconds, 0, ground);
    const isTwoWay = row.integer("is_bidirectional", 0, 1) ?? !ONE_WAY_MODES.includes(mode);
    if (isTwoWay) builder.add(head, tail, seconds, 0, ground);
  });
  return { nodes: [...nodes.keys()], graph: builder.build(nodes.size) };
}

function estimate(row: Row, mode: number, from: Stop, to: Stop): [seconds: number, ground: number] {
  const metres = row.decimal("length") || distance(from, to);
  const stairs = Math.abs(row.integer("stair_count", -10_000, 10_000) ?? 0);
  const measured = Math.max(metres / METRES_PER_SECOND, stairs * SECONDS_PER_STAIR);
  return [Math.max(measured, LEAST_SECONDS.get(mode) ?? 0), measured > 0 ? MEASURED : UNKNOWN];
}

/** In metres; 0 where either place is unknown. */
function distance(from: Stop, to: Stop): number {
  const metres = metresBetween(from.point, to.point);
  return Number.isFinite(metres) ? metres : 0;
}
