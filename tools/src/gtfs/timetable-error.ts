import { readFileSync } from "node:fs";
import {
  expand,
  type HeadwayError,
  headwayError,
  travelTimeMatrix,
  UNREACHABLE,
} from "@aten-transit/core";
import { loadNetwork } from "@aten-transit/loader";
import { dataPath } from "@aten-transit/testing";
import Papa from "papaparse";

/** The feeds whose true mean travel times from 10:00 to 14:00 are known, and for which day. */
export const TIMED_FEEDS: Record<string, string> = {
  "nyc-subway": "2026-06-03",
  bart: "2023-04-12",
  "wmata-rail": "2026-05-06",
  caltrain: "2023-10-04",
};

export interface TimetableError {
  pairs: number;
  /** Pairs that the timetable joins and the model does not. */
  missed: number;
  /** Summed absolute error over summed time, and the same with its sign. */
  error: number;
  bias: number;
}

export async function timetableError(feed: string): Promise<TimetableError> {
  const options = { date: TIMED_FEEDS[feed], window: "10:00-14:00" };
  const network = await loadNetwork(dataPath("gtfs", `${feed}.zip`), options);
  const { origins, seconds } = travelTimeMatrix(expand(network));
  const indexOf = new Map(origins.map((id, index) => [id, index]));
  const text = readFileSync(dataPath("gtfs", "timetable-means", `${feed}.csv`), "utf8");
  const rows = Papa.parse<string[]>(text.trim()).data.slice(1);
  const sums = { missed: 0, time: 0, error: 0, bias: 0 };
  for (const [from, to, mean] of rows) {
    const [row, column] = [from, to].map((id) => indexOf.get(id) ?? Number.NaN);
    const modelled = seconds[row * origins.length + column] ?? UNREACHABLE;
    if (modelled === UNREACHABLE) {
      sums.missed++;
      continue;
    }
    sums.time += Number(mean);
    sums.error += Math.abs(modelled - Number(mean));
    sums.bias += modelled - Number(mean);
  }
  const { missed, time, error, bias } = sums;
  return { pairs: rows.length, missed, error: error / time, bias: bias / time };
}

/** Buses and railways, each with its date. Their reference is our own timetable model. */
export const WIDER_FEEDS: Record<string, string> = {
  "brooklyn-bus": "2026-09-23",
  vilnius: "2015-09-01",
  cairns: "2014-05-27",
  lirr: "2025-06-03",
  trenord: "2019-09-10",
  amtrak: "2025-06-03",
  "via-rail": "2024-08-20",
};

export async function sampledError(feed: string): Promise<HeadwayError> {
  const options = {
    date: WIDER_FEEDS[feed],
    window: "10:00-14:00",
    modes: ["all"],
    timetable: true,
  };
  return headwayError(await loadNetwork(dataPath("wider-gtfs", `${feed}.zip`), options));
}
