import { AtenError } from "@aten-transit/core";
import { quote } from "@aten-transit/core/text";

/** The ranges of `route_type` in each mode: the reference's own, then the extended ones. */
const ROUTE_TYPES: [mode: string, ...ranges: [low: number, high: number][]][] = [
  ["tram", [0, 0], [5, 5], [900, 999]],
  ["metro", [1, 1], [12, 12], [400, 699]],
  ["train", [2, 2], [100, 199], [300, 399]],
  ["funicular", [7, 7], [1400, 1499]],
  ["bus", [3, 3], [11, 11], [200, 299], [700, 899]],
  ["ferry", [4, 4], [1000, 1099], [1200, 1299]],
  ["aerial", [6, 6], [1300, 1399]],
];

const RAIL = ["tram", "metro", "train", "funicular"];

const OTHER_NAMES = new Map([
  ["rail", RAIL],
  ["subway", ["metro"]],
]);

/** The name by which `--modes` takes a route type: its mode, or its number where it has none. */
export function modeOf(routeType: number): string {
  const entry = ROUTE_TYPES.find(([, ...ranges]) =>
    ranges.some(([low, high]) => low <= routeType && routeType <= high),
  );
  return entry?.[0] ?? String(routeType);
}

export function isRail(routeType: number): boolean {
  return RAIL.includes(modeOf(routeType));
}

/** A test for the route types that a list of modes and `route_type` numbers takes in. */
export function modeFilter(names: readonly string[]): (routeType: number) => boolean {
  const known = ["rail", ...ROUTE_TYPES.map(([mode]) => mode), "all"];
  const chosen = new Set(names.flatMap((name) => OTHER_NAMES.get(name) ?? name));
  const unknown = [...chosen].find((name) => !known.includes(name) && !/^\d+$/.test(name));
  if (unknown !== undefined || chosen.size === 0) {
    const expected = `${known.join(", ")} or a route_type number`;
    throw new AtenError(
      "invalid_option",
      `--modes: expected ${expected}, found ${quote(unknown)}.`,
    );
  }
  return (type) => chosen.has("all") || chosen.has(modeOf(type)) || chosen.has(String(type));
}
