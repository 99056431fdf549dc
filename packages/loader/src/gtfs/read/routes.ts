import type { Feed } from "./feed.js";
import { addOnce, readTable } from "./table.js";

export interface Route {
  id: string;
  /** What riders call it. Several routes may have the same. */
  name: string;
  type: number;
  /** As `#RRGGBB`. */
  color?: string;
}

export async function readRoutes(feed: Feed): Promise<Map<string, Route>> {
  const routes = new Map<string, Route>();
  await readTable(feed, "routes.txt", ["route_id", "route_type"], (row) => {
    const id = row.id("route_id");
    const color = /^#?([0-9A-F]{6})$/.exec(row.text("route_color").toUpperCase())?.[1];
    addOnce(routes, row, "route_id", {
      id,
      name: row.text("route_short_name") || row.text("route_long_name") || id,
      type: row.integer("route_type") ?? row.missing("route_type"),
      // White is what the reference gives a route without a colour.
      color: color === undefined || color === "FFFFFF" ? undefined : `#${color}`,
    });
  });
  return routes;
}
