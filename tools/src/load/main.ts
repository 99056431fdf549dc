// Many small jobs beside one large one, on loopback, while workers are killed. Checks every cell.
//   node tools/dist/load/main.js [SMALL_NETWORK LARGE_NETWORK]
import { setTimeout as sleep } from "node:timers/promises";
import type { Network } from "@aten-transit/core";
import { loadNetwork } from "@aten-transit/loader";
import { gridCity } from "@aten-transit/testing";
import { spawnApi, startRedis, stopChildren } from "@aten-transit/testing/service";
import { median, secondsTaken } from "../bench/measure.js";
import { MemoryWatch } from "./memory-watch.js";
import { Workers } from "./workers.js";
import { checkDownload, prepare, runJob } from "./workload.js";

const CLIENTS = 20;
const JOBS_EACH = 10;
const WORKERS = 2;
const SECONDS_BETWEEN_KILLS = 3;
const MOST_API_MEGABYTES = 400;
const MOST_SECONDS = 600;

const [smallFile, largeFile] = process.argv.slice(2);
const networkOf = async (file: string | undefined, stations: number): Promise<Network> =>
  file ? loadNetwork(file) : gridCity({ stations, seed: 1 });

async function run(): Promise<void> {
  const redis = await startRedis({ config: { maxmemory: "1gb" } });
  const settings = { REDIS_URL: redis.url, ATEN_THREADS: "1" };
  const { api, child } = await spawnApi(settings);
  const small = await prepare(api, await networkOf(smallFile, 425));
  const large = await prepare(api, await networkOf(largeFile, 10_000));
  const workers = await Workers.start(WORKERS, settings);
  const memory = new MemoryWatch(child.process.pid as number);

  const smallSeconds: number[] = [];
  const client = async (): Promise<void> => {
    for (let job = 0; job < JOBS_EACH; job++) {
      const { id, seconds } = await runJob(api, small);
      await checkDownload(api, id, small, "bin");
      smallSeconds.push(seconds);
    }
  };
  const largeJob = runJob(api, large);
  const jobs = Promise.all([largeJob, ...Array.from({ length: CLIENTS }, client)]);
  const kills = await workers.killUntil(jobs, SECONDS_BETWEEN_KILLS);
  const { id, seconds } = await largeJob;
  const spread = `median ${median(smallSeconds).toFixed(2)} s, longest ${Math.max(...smallSeconds).toFixed(1)} s`;
  console.log(`${smallSeconds.length} jobs of ${small.stations} stations, all right: ${spread}`);
  console.log(`1 job of ${large.stations} stations: ${seconds.toFixed(1)} s`);
  console.log(`Workers killed: ${kills}. API's peak memory: ${memory.takePeak()} MB`);

  for (const format of ["bin", "csv"] as const) {
    const taken = await secondsTaken(() => checkDownload(api, id, large, format));
    const peak = memory.takePeak();
    console.log(`Large result as ${format}, right: ${taken.toFixed(1)} s, API's peak ${peak} MB`);
    if (peak > MOST_API_MEGABYTES) throw new Error(`The API took over ${MOST_API_MEGABYTES} MB.`);
  }
  const info = await redis.use((connection) => connection.info("memory"));
  console.log(`Redis's peak memory: ${/used_memory_peak_human:(\S+)/.exec(info)?.[1]}`);
}

async function giveUp(): Promise<never> {
  await sleep(MOST_SECONDS * 1000, undefined, { ref: false });
  throw new Error(`The load did not end within ${MOST_SECONDS} s.`);
}

try {
  await Promise.race([run(), giveUp()]);
} finally {
  await stopChildren();
}
