import { onMap, osmFile } from "./osm-file.js";

const hop = (direction: string, from: string, to: string): object => {
  return { line: "red", direction, from, to, seconds: 300, headway: 120 };
};
const row = (id: string, east: number, north: number, jobs: number): string =>
  [id, ...Object.values(onMap(east, north)), jobs].join();

/**
 * One line, and three places. On foot at 3.6 km/h, a metre takes a second.
 *
 *              +--- 300 ---+
 *             400   river  |
 *     far bank +           + home --100-- A ====== 300 s ====== B --200-- work
 */
export const RIVER_TOWN: Record<"town.json" | "zones.csv" | "town.osm.pbf", object | string> = {
  "town.json": {
    formatVersion: 1,
    stations: [
      { id: "A", name: "Avenue", ...onMap(100) },
      { id: "B", name: "Bay", ...onMap(5000) },
    ],
    lines: [{ id: "red" }],
    sections: [hop("out", "A", "B"), hop("back", "B", "A")],
  },
  "zones.csv": [
    "id,lat,lon,jobs",
    row("work", 5200, 0, 900),
    row("home", 0, 0, 5),
    row("=far bank", -300, 0, 40),
  ].join("\n"),
  "town.osm.pbf": osmFile([
    { points: [onMap(-300), onMap(-300, 400), onMap(0, 400), onMap(0), onMap(5200)] },
  ]),
};
