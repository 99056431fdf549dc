import { Gates } from "./gates.js";
import type { Timetable } from "./model.js";

/** What searching a timetable costs, which a small file can make large: its calls, and its kinds of change. */
export function sizeOfTimetable(timetable: Timetable): { calls: number; changes: number } {
  const { platforms, patterns, trips, rules = [] } = timetable;
  const [exits, entries] = (["from", "to"] as const).map((side) => {
    const counts = new Float64Array(platforms.length);
    for (const platform of new Gates(timetable, side).platform) counts[platform]++;
    return counts;
  });
  const entriesAt = new Map<string, number>();
  for (const [at, { station }] of platforms.entries()) {
    entriesAt.set(station, (entriesAt.get(station) ?? 0) + entries[at]);
  }
  const reached = platforms.map(({ walks = [] }) => new Set(walks.map(([to]) => to)));
  for (const { from, to } of rules) reached[from].add(to);
  let changes = 0;
  for (const [from, { station }] of platforms.entries()) {
    changes += exits[from] * (entriesAt.get(station) ?? 0);
    for (const to of reached[from]) {
      if (platforms[to].station !== station) changes += exits[from] * entries[to];
    }
  }
  let calls = 0;
  for (const { pattern, starts } of trips) {
    calls += patterns[pattern].platforms.length * Math.max(1, starts.length);
  }
  return { calls, changes };
}
