import { sum } from "../collections.js";

/** Trains that stop on the way take another road if it is this many times the straight line. */
const MOST_DETOUR = 1.5;

/**
 * The hops of one route that run over any of the `closed` ones: those themselves, and those of its
 * expresses. A feed has no tracks, so an express from A to D is taken to pass B and C if another
 * trip of the route stops at A, B, C and D, and that is no detour.
 *
 * @param courses the stations that each trip or pattern of the route calls at
 */
export function hopsOver<Station>(
  courses: readonly (readonly Station[])[],
  closed: readonly (readonly [from: Station, to: Station])[],
  pointOf: (station: Station) => { lat?: number; lon?: number },
): [from: Station, to: Station][] {
  const open = new Map<Station, Set<Station>>();
  for (const course of courses) {
    for (const [at, to] of course.slice(1).entries()) {
      open.set(course[at], (open.get(course[at]) ?? new Set<Station>()).add(to));
    }
  }
  const distance = (from: Station, to: Station): number => {
    const [{ lat = NaN, lon = NaN }, b] = [pointOf(from), pointOf(to)];
    const east = (((b.lon ?? NaN) - lon + 540) % 360) - 180;
    return Math.hypot((b.lat ?? NaN) - lat, east * Math.cos((lat * Math.PI) / 180));
  };
  const isDetour = (way: readonly Station[]): boolean =>
    sum(way.slice(1).entries(), ([at, to]) => distance(way[at], to)) >
    MOST_DETOUR * distance(way[0], way[way.length - 1]);

  const found = closed.map(([from, to]): [Station, Station] => [from, to]);
  for (const [from, to] of found) open.get(from)?.delete(to);
  for (const [from, to] of found) {
    for (const course of courses) {
      const at = course.findIndex((station, call) => station === from && course[call + 1] === to);
      for (let start = at; start >= 0; start--) {
        for (const target of open.get(course[start]) ?? []) {
          const end = course.indexOf(target, start + 1);
          if (end <= at || isDetour(course.slice(start, end + 1))) continue;
          // A trip that makes both hops itself, as round a loop, shows them to be different track.
          const isOwn = course.some(
            (stop, call) => stop === target && course[call - 1] === course[start],
          );
          if (isOwn) continue;
          open.get(course[start])?.delete(target);
          found.push([course[start], target]);
        }
      }
    }
  }
  return found;
}
