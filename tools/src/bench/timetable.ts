import { execFileSync } from "node:child_process";
import { basename, join, resolve } from "node:path";
import { expand, type Graph, type MatrixOptions, travelTimeBlocks } from "@aten-transit/core";
import { plural } from "@aten-transit/core/text";
import { loadNetwork } from "@aten-transit/loader";
import { tempFolder } from "@aten-transit/testing";
import { medianSeconds, secondsTaken } from "./measure.js";
import { type Result, report } from "./report.js";
import { timeCommand } from "./unit.js";

const QUESTION = { depart: "07:00-09:00", maxTime: 10_800 };

const REAL_FEEDS = [
  { feed: "gtfs/nyc-subway.zip", date: "2026-06-03", walkRadiusMetres: 0 },
  { feed: "wider-gtfs/brooklyn-bus.zip", date: "2026-09-23", walkRadiusMetres: 200 },
];

/** Times the zipped feeds among those named or, if none is named, two of the real ones. */
export async function timetableParts(
  named: string[],
  flags: { peer?: string; date?: string; "walk-radius"?: string },
): Promise<void> {
  const data = process.env.ATEN_DATA_DIR;
  const subjects =
    data && named.length === 0
      ? REAL_FEEDS.map((real) => ({ ...real, feed: join(data, real.feed) }))
      : named
          .filter((name) => name.endsWith(".zip"))
          .map((name) => ({
            feed: resolve(process.env.INIT_CWD ?? "", name),
            date: flags.date,
            walkRadiusMetres: Number(flags["walk-radius"] ?? 0),
          }));
  if (subjects.length === 0)
    console.log("\nTimetables are left out: they need a GTFS zip, or ATEN_DATA_DIR.");
  for (const subject of subjects) {
    const title = `Timetable of ${basename(subject.feed)}`;
    await report(title, timetable({ ...subject, peer: flags.peer }, tempFolder()));
  }
}

interface TimetableSubject {
  feed: string;
  date?: string;
  walkRadiusMetres: number;
  /** A shell command. It is given the feed, the date and the radius, and prints `N stations, X ms an origin`. */
  peer?: string;
}

/** The median of every pair over two hours, on one core, against a peer that is asked the same. */
async function* timetable(subject: TimetableSubject, folder: string): AsyncGenerator<Result> {
  const { feed, walkRadiusMetres, peer } = subject;
  const start = performance.now();
  const network = await loadNetwork(feed, {
    date: subject.date,
    walkRadiusMetres,
    timetable: true,
  });
  const reading = (performance.now() - start) / 1000;
  const date = network.timetable?.date;
  if (date === undefined) return yield { label: "aten", note: "needs a GTFS feed" };

  const stations = network.stations.length;
  const [{ id }] = network.stations;
  let graph = expand(network);
  const preparing = await secondsTaken(() => {
    graph = expand(network);
    drain(graph, { ...QUESTION, origins: [id] });
  });
  const timeOf = (options: MatrixOptions): Promise<number> =>
    medianSeconds(() => secondsTaken(() => drain(graph, options)), 3);
  const seconds = await timeOf(QUESTION);
  yield { label: "aten, prepared", seconds, note: plural(stations, "station") };
  if (peer !== undefined)
    yield timePeer(peer, [feed, date, String(walkRadiusMetres)], stations, seconds);
  yield { label: "aten, preparing", seconds: preparing };
  yield { label: "aten, reading the feed", seconds: reading };
  const { depart, maxTime } = QUESTION;
  yield {
    label: "aten, arriving in that window",
    seconds: await timeOf({ arrive: depart, maxTime }),
  };
  const flags = `--date ${date} --walk-radius ${walkRadiusMetres} --depart ${depart} --max-time ${maxTime} --threads 1`;
  yield timeCommand(
    "the whole command",
    ["matrix", feed, ...flags.split(" ")],
    join(folder, "timetable.bin"),
  );
}

function drain(graph: Graph, options: MatrixOptions): void {
  for (const _ of travelTimeBlocks(graph, options));
}

function timePeer(
  command: string,
  args: string[],
  ownStations: number,
  ownSeconds: number,
): Result {
  const printed = String(execFileSync("sh", ["-c", `${command} "$@"`, "sh", ...args]));
  const match = /(\d+) stations, ([\d.]+) ms an origin/.exec(printed);
  if (!match) throw new Error(`The peer printed no "N stations, X ms an origin": ${printed}`);
  const stations = Number(match[1]);
  const seconds = (stations * Number(match[2])) / 1000;
  // The import joins stops of one name that lie together, so the peer may have more pairs to do.
  const ratio = seconds / stations ** 2 / (ownSeconds / ownStations ** 2);
  return {
    label: "the peer",
    seconds,
    note: `${plural(stations, "station")}; ratio for one pair ${ratio.toFixed(1)}`,
  };
}
