import type { Network } from "@aten-transit/core";
import { groupBy, obtain } from "../collections.js";
import { formatDate, formatSpan } from "./clock.js";
import { modeOf } from "./modes.js";
import { PLATFORM, type Stop } from "./read/stops.js";
import type { Timetable } from "./read/timetable.js";
import type { Selection } from "./selection.js";
import type { Stations } from "./stations.js";

/** A country's bus stops would outweigh its railway, so beyond this only the reason is kept. */
const MOST_STOPS_NAMED = 20_000;

/** The stations of the feeds that are not in the network, by the reason and the flag that mends it. */
export function leftOutOf(
  selection: Selection,
  { byPlatform }: Stations,
): Pick<Network, "leftOut"> {
  const groups = new Map<string, string[][]>();
  for (const timetable of selection.timetables) {
    const whyOf = reasonsOf(timetable, selection);
    const platforms = [...timetable.stops.values()].filter(({ type }) => type === PLATFORM);
    for (const [id, members] of groupBy(platforms, (stop) => stop.parentId || stop.id)) {
      if (members.some((stop) => byPlatform.has(stop))) continue;
      const parent = timetable.stops.get(id);
      if (parent && byPlatform.has(parent)) continue;
      const aliases = members.map((stop) => stop.id).filter((alias) => alias !== id);
      const stop = [id, parent?.name || members[0].name, ...aliases];
      obtain(groups, whyOf(members), () => []).push(stop);
    }
  }
  if (groups.size === 0) return {};
  const listed = [...groups].map(([why, stops]) =>
    stops.length > MOST_STOPS_NAMED ? { why } : { why, stops },
  );
  return { leftOut: { version: 1, groups: listed } };
}

function reasonsOf(
  timetable: Timetable,
  { read, clock, hours }: Selection,
): (stops: Stop[]) => string {
  const byMode = (modes: string[]): string =>
    `is served only by ${modes.join(" and ")}. Read the feed with --modes all to take it in.`;
  const own = read.get(timetable);
  if (own === undefined) {
    const why = byMode([
      ...new Set([...timetable.routes.values()].map(({ type }) => modeOf(type))),
    ]);
    return () => why;
  }
  const { runs, uses } = own;
  const date = formatDate(clock.day);
  const today = new Set(
    runs.filter(({ shifts }) => shifts.includes(0)).map(({ course }) => course),
  );
  const served = new Set([...today].flatMap(({ calls }) => calls.map(({ stop }) => stop.id)));
  return (stops) => {
    const isIn = (ids: Set<string>): boolean => stops.some(({ id }) => ids.has(id));
    if (isIn(served)) {
      return `has no service in the window ${formatSpan(hours)} on ${date}, only at other hours. Read the feed with another --window to take it in.`;
    }
    if (isIn(uses.today)) {
      return `is served on ${date} only by trips without usable stop times, which aten import lists.`;
    }
    if (isIn(uses.onDemand)) return "is served only on demand, at no fixed times.";
    const modes = [...uses.byOtherMode].filter(([, ids]) => isIn(ids)).map(([mode]) => mode);
    if (isIn(uses.otherDays)) {
      const others = modes.length > 0 ? `, or with --modes all for its ${modes.join(" and ")}` : "";
      return `has no service of the chosen modes on ${date}, only on other days. Read the feed with another --date to take it in${others}.`;
    }
    return modes.length > 0 ? byMode(modes) : "is in the feed, but no trip stops there.";
  };
}
