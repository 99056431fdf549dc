import type { TransferRule } from "@aten-transit/core";
import { groupBy, obtain } from "../../collections.js";
import type { Track } from "../lines/tracks.js";
import type { Station } from "../stations.js";
import { type ChangeTime, changeTimes, type End, FORBIDDEN } from "./change-times.js";
import type { Link, Links } from "./links.js";
import type { PathwayTimes } from "./pathways.js";

/** A track's arrival at a station or departure from it, with the platforms and routes it mixes. */
interface Visit {
  station: Station;
  track: Track;
  ends: (End & { weight: number })[];
  /** Whether the track ends or starts here. */
  isOutermost: boolean;
}

/** The rules that give every change its time, as few as that allows. */
export function transferRules(
  stations: Station[],
  tracks: Track[],
  links: Links,
  pathways: PathwayTimes,
  byDefault: number,
): TransferRule[] {
  const arrivals = groupBy(visitsOf(tracks, "arrival"), ({ station }) => station);
  const departures = groupBy(visitsOf(tracks, "departure"), ({ station }) => station);
  return stations
    .flatMap((station) => links.from(station))
    .flatMap((link) => {
      const { from, to, listings, hasPathway } = link;
      const dependsOnLines = listings.length > 0 || hasPathway || (from === to && from.isGuessed);
      return rulesOf(
        link,
        (dependsOnLines && arrivals.get(from)) || [],
        (dependsOnLines && departures.get(to)) || [],
        changeTimes(link, pathways, byDefault),
        byDefault,
      );
    });
}

function* visitsOf(tracks: Track[], side: "arrival" | "departure"): Generator<Visit> {
  const arrives = side === "arrival";
  for (const track of tracks) {
    for (const [at, hops] of track.steps.entries()) {
      if (!(arrives ? hops[0].canAlight : hops[0].canBoard)) continue;
      const ends: Visit["ends"] = [];
      for (const { route, fromStop, toStop, running } of hops) {
        const stop = arrives ? toStop : fromStop;
        const same = ends.find((end) => end.stop === stop && end.route === route);
        if (same) same.weight += running.weight;
        else ends.push({ stop, route, weight: running.weight });
      }
      const isOutermost = at === (arrives ? track.steps.length - 1 : 0);
      yield { station: arrives ? hops[0].to : hops[0].from, track, ends, isOutermost };
    }
  }
}

/**
 * Writes a table of arrivals by departures as one rule for the whole, one for each row and column
 * that differs from that, and one for each cell that still differs.
 */
function rulesOf(
  { from, to }: Link,
  arrivals: Visit[],
  departures: Visit[],
  timeOf: ChangeTime,
  byDefault: number,
): TransferRule[] {
  const isInside = from === to;
  const table = arrivals.map((arrival) =>
    departures.map((departure) => {
      const ridesOn = isInside && arrival.track === departure.track;
      const staysOn =
        arrival.isOutermost && departure.isOutermost && arrival.track.onward.has(departure.track);
      return ridesOn || staysOn ? undefined : meanTime(arrival.ends, departure.ends, timeOf);
    }),
  );

  // Between two stations, a rule that names no line on one side also prices the walk that starts
  // or ends a journey, from or to the nearest platform. Inside one, any time will do that saves rules.
  const onFoot = (station: Station): Visit["ends"][] =>
    station.platforms.map((stop) => [{ stop, weight: 1 }]);
  const quickest = (origins: Visit["ends"][], targets: Visit["ends"][]): number =>
    origins.reduce(
      (best, a) => targets.reduce((least, b) => Math.min(least, meanTime(a, b, timeOf)), best),
      FORBIDDEN,
    );
  const general = isInside
    ? commonest(table.flat(), byDefault)
    : quickest(onFoot(from), onFoot(to));
  const rows = arrivals.map(({ ends }, row) =>
    isInside ? commonest(table[row], general) : quickest([ends], onFoot(to)),
  );
  const columns = departures.map(({ ends }) =>
    isInside ? general : quickest(onFoot(from), [ends]),
  );

  const rules: TransferRule[] = [];
  const write = (seconds: number, arrival?: Visit, departure?: Visit): void => {
    rules.push({
      station: from.id,
      ...(!isInside && { toStation: to.id }),
      ...(arrival && { fromLine: arrival.track.line, fromDirection: arrival.track.direction }),
      ...(departure && { toLine: departure.track.line, toDirection: departure.track.direction }),
      ...(seconds === FORBIDDEN ? { forbidden: true } : { seconds }),
    });
  };
  if (general !== (isInside ? byDefault : FORBIDDEN)) write(general);
  for (const [column, departure] of departures.entries()) {
    if (columns[column] !== general) write(columns[column], undefined, departure);
  }
  for (const [row, arrival] of arrivals.entries()) {
    if (rows[row] !== general) write(rows[row], arrival);
    for (const [column, seconds] of table[row].entries()) {
      // A row's rule and a column's are equally specific, so the slower one wins.
      const matching = [rows[row], columns[column]].filter((time) => time !== general);
      const implied = matching.length > 0 ? Math.max(...matching) : general;
      if (seconds !== undefined && seconds !== implied) write(seconds, arrival, departures[column]);
    }
  }
  return rules;
}

/** The mean over the trains of two lines. One forbidden pair forbids all: it could be the rider's. */
function meanTime(origins: Visit["ends"], targets: Visit["ends"], timeOf: ChangeTime): number {
  let total = 0;
  let weight = 0;
  for (const from of origins) {
    for (const to of targets) {
      const seconds = timeOf(from, to);
      if (seconds === undefined) continue;
      total += seconds * from.weight * to.weight;
      weight += from.weight * to.weight;
    }
  }
  return weight > 0 ? Math.round(total / weight) : FORBIDDEN;
}

/** The value that occurs most, with ties going to `preferred`. */
function commonest(values: (number | undefined)[], preferred: number): number {
  const counts = new Map([[preferred, { count: 0 }]]);
  for (const value of values) {
    if (value !== undefined) obtain(counts, value, () => ({ count: 0 })).count++;
  }
  return [...counts].reduce((best, entry) => (entry[1].count > best[1].count ? entry : best))[0];
}
