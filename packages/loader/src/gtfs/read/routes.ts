import type { Feed } from "./feed.js";
import { addOnce, readTable } from "./table.js";

export interface Route {
  id: string;
  /** What riders call it. Several routes may have the same. */
  name: string;
  shortName?: string;
  longName?: string;
  type: number;
  /** As `#RRGGBB`. */
  color?: string;
}

export async function readRoutes(feed: Feed): Promise<Map<string, Route>> {
  const routes = new Map<string, Route>();
  await readTable(feed, "routes.txt", ["route_id", "route_type"], (row) => {
    const id = row.id("route_id");
    const color = /^#?([0-9A-F]{6})$/.exec(row.text("route_color").toUpperCase())?.[1];
    const longName = row.optional("route_long_name") || undefined;
    // A route may well be called NA, but not one whose id is something else and that has a long name.
    const short = "route_short_name";
    const shortName =
      (longName && row.text(short) !== id ? row.optional(short) : row.text(short)) || undefined;
    addOnce(routes, row, "route_id", {
      id,
      name: shortName ?? longName ?? id,
      shortName,
      longName,
      type: row.integer("route_type") ?? row.missing("route_type"),
      // White is what the reference gives a route without a colour.
      color: color === undefined || color === "FFFFFF" ? undefined : `#${color}`,
    });
  });
  return routes;
}
