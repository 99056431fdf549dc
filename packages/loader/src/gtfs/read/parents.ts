import { formatCount, quote } from "@aten-transit/core/text";
import { groupBy } from "../../collections.js";
import { metresBetween } from "../geo.js";
import type { Feed } from "./feed.js";
import { isPlaceholder } from "./row.js";
import type { Stop } from "./stops.js";

/** No station, however large, has a platform this far from its middle. */
const FURTHEST_PLATFORM_METRES = 1500;

/** Takes from platforms a parent_station that only stands for "none", or is far from them. */
export function dropFalseParents(
  { notes }: Feed,
  platforms: Stop[],
  stops: Map<string, Stop>,
): void {
  for (const [id, children] of groupBy(platforms, ({ parentId }) => parentId)) {
    if (id === "") continue;
    const parent = stops.get(id);
    if (parent === undefined && (isPlaceholder(id) || /^(0|-1?)$/.test(id))) {
      for (const child of children) {
        child.parentId = "";
        const predicate = `whose parent_station ${quote(id)} has no row, and is taken to mean none`;
        notes.count("assumed", "platform", predicate, child.id);
      }
      continue;
    }
    const placed = children.filter(({ point }) => point !== undefined);
    const isFar = (from: Stop, to: Stop): boolean =>
      metresBetween(from.point, to.point) > FURTHEST_PLATFORM_METRES;
    // A station that is far from all its platforms is itself misplaced, unless trips can stop at it.
    const isAnchor =
      parent?.point && (parent.type === 0 || placed.some((at) => !isFar(parent, at)));
    const anchor = isAnchor ? parent : middleOf(placed);
    const strays = placed.filter((child) => isFar(anchor, child));
    if (strays.length === 0) continue;
    const kilometres = Math.round(metresBetween(anchor.point, strays[0].point) / 1000);
    const isGroup = isAnchor || strays.length < placed.length / 2;
    for (const child of isGroup ? strays : children) child.parentId = "";
    const detail = `stop ${quote(strays[0].id)} is ${formatCount(kilometres)} km from ${quote(anchor.id)}`;
    const predicate = "named as the parent_station of stops too far apart, which are kept apart";
    notes.count("warnings", "id", predicate, id, detail);
  }
}

/** The stop with the median latitude, which a few strays cannot move. */
function middleOf(stops: Stop[]): Stop {
  const sorted = [...stops].sort((a, b) => (a.point?.lat ?? 0) - (b.point?.lat ?? 0));
  return sorted[sorted.length >> 1];
}
