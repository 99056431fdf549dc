import { quote } from "@aten-transit/core/text";
import { someOf } from "../findings.js";
import type { Row } from "../sheet.js";
import type { Table } from "../table.js";
import type { Measure } from "./stop-times.js";

export interface Stop {
  row: Row;
  line: string;
  direction: string;
  station: string;
  /** The seconds from the stop above. */
  gap?: number;
  headway?: number;
}

/** What is known of a line beyond the order of its rows. */
export interface Clues {
  measure?: Measure;
  /** Where the transfers table has riders change from the line to itself. */
  forks: string[];
  isInterchange(stop: Stop): boolean;
}

/** Cuts one line's list into runs, in each of which a train goes from stop to stop. */
export function splitIntoRuns(table: Table, stops: Stop[], clues: Clues): Stop[][] {
  const runs: Stop[][] = [];
  const seen = new Set<string>();
  const canFill = table.options.sectionTime !== undefined;
  for (const [index, stop] of stops.entries()) {
    const run = runs.at(-1);
    const isRevisit = seen.has(stop.station);
    seen.add(stop.station);
    // A terminus is often given 0, and then the next run starts from a station already listed.
    let isBreak = stop.gap === undefined || (stop.gap === 0 && isRevisit);
    if (stop.gap === undefined && canFill) {
      const closesRing = !clues.measure && stop.station === run?.[0].station && run.length > 2;
      isBreak = isRevisit && !closesRing && index < stops.length - 1;
    }
    if (!run || isBreak) runs.push([stop]);
    else run.push(stop);
  }
  checkEnds(table, stops, clues.measure);
  checkBranches(table, runs);
  const whole = runs.flatMap((run) => splitAfterRing(table, run, clues));
  if (whole.length === 1) warnOfUnmarkedForks(table, stops, clues.forks);
  return whole;
}

function checkEnds(table: Table, stops: Stop[], measure?: Measure): void {
  if (!measure || measure.span === "start") return;
  const looksAhead = measure.span === "next";
  const end = looksAhead ? stops[stops.length - 1] : stops[0];
  if (!measure.amounts.get(end.row)) return;
  const advice = looksAhead
    ? "Leave it empty; or repeat the first station to close a ring; or, for a time from previous stops or a cumulative one, give --column timeFromPrevious=HEADING or --column cumulativeTime=HEADING"
    : "Leave it empty, and repeat this station at the end to close a ring";
  const place = `${quote(end.station)} is at the end of line ${quote(end.line)}`;
  table.problem(
    end.row,
    `${place} but has a ${measure.field === "distance" ? "distance" : "time"}. ${advice}`,
  );
}

/** A later run is a branch if it joins the rest of its line. Otherwise a time was left out. */
function checkBranches(table: Table, runs: Stop[][]): void {
  const seen = new Set<string>();
  const ringStart = runs[0][0].station;
  for (const [index, run] of runs.entries()) {
    const [{ row, station, line }] = run;
    const joins = run.some(
      (stop, at) =>
        seen.has(stop.station) && !(at === run.length - 1 && stop.station === ringStart),
    );
    if (index > 0 && (!joins || run.length === 1 || runs[index - 1].length === 1)) {
      const before = runs[index - 1].at(-1)?.station;
      const gap = `no time from ${quote(before)} to ${quote(station)}`;
      const advice = "A branch starts from a station above, and --section-time fills a gap";
      table.problem(row, `line ${quote(line)} has ${gap}. ${advice}`);
    } else if (runs.length === 1 && run.length === 1) {
      table.problem(row, `line ${quote(line)} has only one station, ${quote(station)}`);
    }
    for (const stop of run) seen.add(stop.station);
  }
}

/**
 * Operators list a ring's branches straight after it, with no word of where each one leaves. A
 * branch is then taken to end at the first interchange, and no hop is made up to join it on.
 */
function splitAfterRing(table: Table, run: Stop[], clues: Clues): Stop[][] {
  const close = run.findIndex((stop, index) => index > 2 && stop.station === run[0].station);
  const [ring, tail] = [run.slice(0, close + 1), run.slice(close + 1)];
  // A short loop at the head of a long list is only where the trains turn round.
  if (close === -1 || tail.length === 0 || tail.length >= ring.length) return [run];
  const { measure, forks, isInterchange } = clues;
  const junctions = ring.slice(1).filter(({ station }) => forks.includes(station));
  const { warnings } = table.findings.report;
  const place = `${table.placeOf(tail[0].row)}: line ${quote(run[0].line)} goes on after its ring closes at ${quote(run[0].station)}`;
  const advice = "To say where a branch leaves, repeat that station above it, with no time.";
  const isJoined = measure?.span === "next" || (measure?.span === "previous" && measure.isStated);
  if (isJoined || (junctions.length === 1 && junctions[0] === ring[close])) {
    if (measure?.span !== "next") warnings.push(`${place}, and was joined on there. ${advice}`);
    return [run];
  }
  const branches: Stop[][] = [];
  for (const [index, stop] of tail.entries()) {
    if (index === 0 || isInterchange(tail[index - 1])) branches.push([]);
    branches[branches.length - 1].push(stop);
  }
  if (junctions.length === 1) branches.splice(0, branches.length, tail);
  if (junctions.length !== branches.length) {
    const starts = someOf(branches.map(([{ station }]) => quote(station)));
    warnings.push(
      `${place}. Nothing says from where trains reach ${starts}, so no such hop was made. ${advice}`,
    );
    return [ring, ...branches];
  }
  const joins = branches.map(
    ([first], at) => `${quote(first.station)} from ${quote(junctions[at].station)}`,
  );
  warnings.push(
    `${place}. Going by the transfers from the line to itself, branches reach ${joins.join(" and ")}. ${advice}`,
  );
  return [ring, ...branches.map((branch, at) => [junctions[at], ...branch])];
}

function warnOfUnmarkedForks(table: Table, stops: Stop[], forks: string[]): void {
  const inner = stops.slice(1, -1).filter(({ station }) => forks.includes(station));
  const once = inner.filter(
    ({ station }) => stops.filter((stop) => stop.station === station).length === 1,
  );
  if (once.length === 0) return;
  table.findings.report.warnings.push(
    `${table.label}: riders change from line ${quote(stops[0].line)} to itself at ${someOf(once.map(({ station }) => quote(station)))}, ` +
      "but its list marks no branch and was read as one run. If it has a branch, repeat the junction above the branch's first station, with no time.",
  );
}
