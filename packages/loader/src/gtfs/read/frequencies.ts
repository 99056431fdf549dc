import { AtenError } from "@aten-transit/core";
import { formatCount, quote } from "@aten-transit/core/text";
import { obtain, sum } from "../../collections.js";
import { DAY } from "../clock.js";
import type { Feed } from "./feed.js";
import { readTable } from "./table.js";
import type { Frequency, Trip } from "./trips.js";

const MAX_ROWS_OF_TRIP = 2000;
const MAX_OVERLAPPING_DEPARTURES = 20_000;

export function departureCount({ start, end, headway }: Frequency): number {
  return Math.ceil((end - start) / headway);
}

/** Gives trips their rows of frequencies.txt, no two of which have a departure in common. */
export async function readFrequencies(feed: Feed, trips: Map<string, Trip | null>): Promise<void> {
  const rowsOf = new Map<Trip, Map<string, Frequency>>();
  const columns = ["trip_id", "start_time", "end_time", "headway_secs"];
  await readTable(feed, "frequencies.txt", columns, (row) => {
    const id = row.id("trip_id");
    const trip = trips.get(id);
    if (trip === undefined) {
      feed.notes.count("dropped", "row", "of frequencies.txt for a trip that trips.txt lacks", id);
    }
    if (!trip) return;
    const start = row.time("start_time") ?? row.missing("start_time");
    const until = row.time("end_time") ?? row.missing("end_time");
    const headway = row.integer("headway_secs") ?? row.missing("headway_secs");
    const rows = obtain(rowsOf, trip, () => new Map());
    if (headway === 0 || until === start) {
      const predicate = "of frequencies.txt left out for a headway or a length of 0 s";
      feed.notes.count("warnings", "row", predicate, id, `row ${row.number}`);
      return;
    }
    if (rows.size >= MAX_ROWS_OF_TRIP) {
      throw row.error(`trip ${quote(id)} has more than the limit of ${MAX_ROWS_OF_TRIP} rows.`);
    }
    // Some feeds write 01:00:00 where the reference wants 25:00:00.
    const end = until < start ? until + DAY : until;
    const isExact = row.integer("exact_times", 0, 1) === 1;
    rows.set(`${start} ${end} ${headway}`, { start, end, headway, isExact });
  });
  for (const [trip, rows] of rowsOf) trip.frequencies = disjoint(feed, trip, [...rows.values()]);
}

function disjoint({ label, notes }: Feed, trip: Trip, rows: Frequency[]): Frequency[] {
  rows.sort((a, b) => a.start - b.start);
  if (rows.every((row, at) => at === 0 || rows[at - 1].end <= row.start)) return rows;
  if (sum(rows, departureCount) > MAX_OVERLAPPING_DEPARTURES) {
    const limit = `the limit of ${formatCount(MAX_OVERLAPPING_DEPARTURES)} departures`;
    const message = `${label}: frequencies.txt: the rows of trip ${quote(trip.id)} overlap, and make more than ${limit}.`;
    throw new AtenError("limit_exceeded", message);
  }
  const predicate = "with rows of frequencies.txt that overlap: each departure counts once";
  notes.count("warnings", "trip", predicate, trip.id);

  const taken = new Set<number>();
  const pieces: Frequency[] = [];
  for (const row of rows.sort((a, b) => a.headway - b.headway || a.start - b.start)) {
    let piece: Frequency | undefined;
    for (let time = row.start; time < row.end; time += row.headway) {
      if (taken.has(time)) {
        piece = undefined;
        continue;
      }
      taken.add(time);
      if (piece === undefined) {
        piece = { ...row, start: time };
        pieces.push(piece);
      }
      piece.end = Math.min(time + row.headway, row.end);
    }
  }
  return pieces.sort((a, b) => a.start - b.start);
}
