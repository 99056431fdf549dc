import { sum } from "../collections.js";
import type { TransferRule } from "../model.js";
import { changeTimes, FORBIDDEN, isUniform, type Link, simplifier } from "./links.js";
import { idOf, type Service } from "./patterns.js";
import { ANY } from "./stored.js";
import type { Track } from "./tracks.js";
import { type Mix, meanTime, type Visit, type VisitClass, Visits } from "./visits.js";

/** Times that are only estimates may take this many rules for each arrival and departure. */
const MOST_ESTIMATED_RULES_A_VISIT = 2;

/** The times of a link's changes, by class of arrival and class of departure. */
interface Table {
  arrivals: VisitClass[];
  departures: VisitClass[];
  cells: number[][];
}

/** A time for the whole of a table, and one for each row and column. */
interface Margins {
  general: number;
  rows: number[];
  columns: number[];
}

/**
 * The rules that give every change its time: one for the whole link, one for each arrival and
 * departure that differs from that, and one for each pair of them that still differs.
 */
export function transferRules(service: Service, tracks: Track[], links: Link[]): TransferRule[] {
  const { stations, defaultTransferSeconds } = service;
  const arriving = new Visits(service, tracks, "arriving");
  const leaving = new Visits(service, tracks, "leaving");
  const rules: TransferRule[] = [];
  for (const link of links) {
    const isInside = link.from === link.to;
    const write = (seconds: number, arrival?: Visit, departure?: Visit): void => {
      rules.push({
        station: idOf(stations[link.from]),
        ...(!isInside && { toStation: idOf(stations[link.to]) }),
        ...(arrival && { fromLine: arrival.track.line, fromDirection: arrival.track.direction }),
        ...(departure && { toLine: departure.track.line, toDirection: departure.track.direction }),
        ...(seconds === FORBIDDEN ? { forbidden: true } : { seconds }),
      });
    };
    const unwritten = isInside ? defaultTransferSeconds : FORBIDDEN;
    const timeOf = changeTimes(link);
    if (isUniform(link)) {
      const anywhere = { platform: ANY, route: ANY, neighbour: ANY };
      const seconds = timeOf(anywhere, anywhere) ?? FORBIDDEN;
      if (seconds !== unwritten) write(seconds);
      continue;
    }

    const arrivals = arriving.classesAt(link.from, simplifier(link, "arriving"));
    const departures = leaving.classesAt(link.to, simplifier(link, "leaving"));
    const cells = arrivals.map((a) => departures.map((b) => meanTime(a.mix, b.mix, timeOf)));
    const table = { arrivals, departures, cells };
    // Between two stations, a rule that names no line on one side also prices the walk that starts
    // or ends a journey, from or to the nearest platform.
    const [starts, ends] = [arriving.onFoot(link.from), leaving.onFoot(link.to)];
    const quickest = (origins: Mix[], targets: Mix[]): number =>
      origins.reduce(
        (best, a) => targets.reduce((least, b) => Math.min(least, meanTime(a, b, timeOf)), best),
        FORBIDDEN,
      );
    let margins = isInside
      ? commonestMargins(table, defaultTransferSeconds)
      : {
          general: quickest(starts, ends),
          rows: arrivals.map(({ mix }) => quickest([mix], ends)),
          columns: departures.map(({ mix }) => quickest(starts, [mix])),
        };
    let exceptions = exceptionsTo(margins, table);
    const pairs = sum(exceptions, ([, from, to]) => from.visits.length * to.visits.length);
    const room = MOST_ESTIMATED_RULES_A_VISIT * sum([...arrivals, ...departures], sizeOf);
    if (isInside && link.isEstimated && link.rules.length === 0 && pairs > room) {
      [margins, exceptions] = [coveringMargins(table), []];
    }

    const { general, rows, columns } = margins;
    if (general !== unwritten) write(general);
    for (const [column, { visits }] of departures.entries()) {
      if (columns[column] !== general)
        for (const to of visits) write(columns[column], undefined, to);
    }
    for (const [row, { visits }] of arrivals.entries()) {
      if (rows[row] !== general) for (const from of visits) write(rows[row], from);
    }
    for (const [seconds, origins, targets] of exceptions) {
      for (const from of origins.visits) {
        for (const to of targets.visits) if (isChange(from, to, isInside)) write(seconds, from, to);
      }
    }
  }
  return rules;
}

/** False for riding on and for staying on board. */
function isChange({ track, step }: Visit, to: Visit, isInside: boolean): boolean {
  if (isInside && track === to.track) return false;
  return !(step === track.steps.length - 1 && to.step === 0 && track.onward.has(to.track));
}

function sizeOf({ visits }: VisitClass): number {
  return visits.length;
}

function exceptionsTo(
  { general, rows, columns }: Margins,
  { arrivals, departures, cells }: Table,
): [seconds: number, from: VisitClass, to: VisitClass][] {
  const exceptions: [number, VisitClass, VisitClass][] = [];
  for (const [row, times] of cells.entries()) {
    for (const [column, seconds] of times.entries()) {
      // A row's rule and a column's are equally specific, so the slower one wins.
      const written = [rows[row], columns[column]].filter((time) => time !== general);
      const implied = written.length > 0 ? Math.max(...written) : general;
      if (seconds !== implied) exceptions.push([seconds, arrivals[row], departures[column]]);
    }
  }
  return exceptions;
}

/** Inside a station any margins will do, so these are the ones that save most rules. */
function commonestMargins({ arrivals, departures, cells }: Table, byDefault: number): Margins {
  const commonest = (rows: number[], preferred: number): number => {
    const counts = new Map([[preferred, 0]]);
    for (const row of rows) {
      for (const [column, seconds] of cells[row].entries()) {
        const pairs = sizeOf(arrivals[row]) * sizeOf(departures[column]);
        counts.set(seconds, (counts.get(seconds) ?? 0) + pairs);
      }
    }
    return [...counts].reduce((best, entry) => (entry[1] > best[1] ? entry : best))[0];
  };
  const general = commonest([...cells.keys()], byDefault);
  const rows = cells.map((_, row) => commonest([row], general));
  return { general, rows, columns: departures.map(() => general) };
}

/**
 * Margins that make no change quicker than it is, and need no rule for a pair. The platform with
 * fewer lines bears the longer time, so most changes keep their own.
 */
function coveringMargins({ arrivals, departures, cells }: Table): Margins {
  const slowestFirst = cells
    .flatMap((times, row) => times.map((seconds, column) => ({ seconds, row, column })))
    .sort((a, b) => b.seconds - a.seconds);
  const general = slowestFirst[slowestFirst.length - 1].seconds;
  const rows = arrivals.map(() => general);
  const columns = departures.map(() => general);
  for (const { seconds, row, column } of slowestFirst) {
    if (Math.max(rows[row], columns[column]) >= seconds) continue;
    if (sizeOf(arrivals[row]) <= sizeOf(departures[column])) rows[row] = seconds;
    else columns[column] = seconds;
  }
  return { general, rows, columns };
}
