// The figures in docs/importing-gtfs.md:
//   ATEN_DATA_DIR=… node tools/dist/gtfs/measure.js
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { loadNetwork } from "@aten-transit/loader";
import { dataPath } from "@aten-transit/testing";
import Papa from "papaparse";
import yauzl from "yauzl";
import { median, secondsTaken, viaShell } from "../bench/measure.js";
import { type Result, report } from "../bench/report.js";
import { sampledError, TIMED_FEEDS, timetableError, WIDER_FEEDS } from "./timetable-error.js";

const RUNS = 5;
const paris = dataPath("gtfs", "paris-metro.zip");

async function unzipAndSplit(): Promise<void> {
  const zip = await yauzl.openPromise(paris);
  for await (const entry of zip.eachEntry()) {
    const text = (await zip.openReadStreamPromise(entry)).setEncoding("utf8");
    await new Promise((complete, error) => Papa.parse(text, { chunk() {}, complete, error }));
  }
}

const TASKS: Record<string, () => Promise<unknown>> = {
  "unzip and split with papaparse": unzipAndSplit,
  import: () => loadNetwork(paris, { date: "2019-03-13" }),
};

/** Each run has a process of its own, for its peak memory. */
async function* timeParis(): AsyncGenerator<Result> {
  for (const label of Object.keys(TASKS)) {
    const command = viaShell(process.execPath, [fileURLToPath(import.meta.url), label]);
    const runs = Array.from({ length: RUNS }, (): number[] =>
      JSON.parse(String(execFileSync(...command))),
    );
    const peakBytes = 1024 * Math.max(...runs.map(([, kilobytes]) => kilobytes));
    yield { label, seconds: median(runs.map(([seconds]) => seconds)), peakBytes };
  }
}

const task = TASKS[process.argv[2]];
if (task) {
  console.log(JSON.stringify([await secondsTaken(task), process.resourceUsage().maxRSS]));
} else {
  for (const feed of Object.keys({ ...TIMED_FEEDS, ...WIDER_FEEDS })) {
    const measure = feed in TIMED_FEEDS ? timetableError : sampledError;
    const { pairs, missed, error, bias } = await measure(feed);
    const [absolute, signed] = [error, bias].map((share) => `${(100 * Number(share)).toFixed(1)}%`);
    console.log(`${feed}: error ${absolute}, bias ${signed}; ${pairs} pairs, ${missed} missed`);
  }
  await report("Paris", timeParis());
}
