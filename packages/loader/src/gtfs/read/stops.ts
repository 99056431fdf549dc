import type { Point } from "../geo.js";
import type { Feed } from "./feed.js";
import { dropFalseParents } from "./parents.js";
import { addOnce, readTable } from "./table.js";

/** A row of stops.txt: a platform, a station, an entrance, a node or a boarding area. */
export interface Stop {
  id: string;
  name: string;
  point?: Point;
  type: number;
  /** What the signs call a platform, such as "3". Empty for none. */
  platformCode: string;
  /** Empty for none. It need not have a row of its own. */
  parentId: string;
}

export const PLATFORM = 0;
export const ENTRANCE = 2;
const BOARDING_AREA = 4;

export async function readStops(feed: Feed): Promise<Map<string, Stop>> {
  const stops = new Map<string, Stop>();
  await readTable(feed, "stops.txt", ["stop_id"], (row) => {
    const lat = row.degrees("stop_lat", 90);
    const lon = row.degrees("stop_lon", 180);
    // Feeds put the places that nobody has surveyed at 0, 0.
    const isPlaced = lat !== undefined && lon !== undefined && (lat !== 0 || lon !== 0);
    addOnce(stops, row, "stop_id", {
      id: row.id("stop_id"),
      name: row.text("stop_name"),
      point: isPlaced ? { lat, lon } : undefined,
      type: row.integer("location_type") ?? PLATFORM,
      platformCode: row.optional("platform_code"),
      parentId: row.text("parent_station"),
    });
  });
  const platforms = [...stops.values()].filter(({ type }) => type === PLATFORM);
  dropFalseParents(feed, platforms, stops);
  return stops;
}

/** The platform of a boarding area; any other stop is its own. */
export function platformOf(stop: Stop, stops: Map<string, Stop>): Stop {
  return (stop.type === BOARDING_AREA && stops.get(stop.parentId)) || stop;
}
