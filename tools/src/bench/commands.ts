// What a user waits for: whole processes, start-up included.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { Network } from "@aten-transit/core";
import { FORMATS } from "@aten-transit/export";
import { ATEN_BIN } from "@aten-transit/testing";
import { spawnApi, spawnWorker, startRedis, stopChildren } from "@aten-transit/testing/service";
import { median, medianSeconds, secondsTaken } from "./measure.js";
import type { Result } from "./report.js";
import { timeCommand, timeUnit } from "./unit.js";

const RUNS = 5;

function node(...args: string[]): string {
  return execFileSync(process.execPath, args, { encoding: "utf8", stdio: "pipe" });
}

export async function* startUp(file: string, { stations }: Network): AsyncGenerator<Result> {
  const route = [ATEN_BIN, "route", file, stations[0].id, stations[stations.length - 1].id];
  for (const [label, args] of Object.entries({ "node -e 0": ["-e", "0"], "aten route": route })) {
    yield { label, seconds: await medianSeconds(() => secondsTaken(() => node(...args)), RUNS) };
  }
}

/** A new process, in which nothing has been compiled or cached yet. */
export async function* firstCalls(file: string): AsyncGenerator<Result> {
  const script = `
    const { expand, travelTimeMatrix } = await import("${import.meta.resolve("@aten-transit/core")}");
    const { loadNetwork } = await import("${import.meta.resolve("@aten-transit/loader")}");
    const start = performance.now();
    const graph = expand(await loadNetwork(process.argv[1]));
    const expanded = performance.now();
    travelTimeMatrix(graph);
    console.log(JSON.stringify([performance.now() - expanded, expanded - start]));`;
  const runs = Array.from({ length: RUNS }, (): number[] =>
    JSON.parse(node("--input-type=module", "-e", script, file)),
  );
  for (const [step, label] of ["travelTimeMatrix", "loadNetwork and expand"].entries()) {
    yield { label, seconds: median(runs.map((run) => run[step])) / 1000 };
  }
}

function writeMatrix(file: string, format: string, output: string): Promise<Result> {
  const args = ["matrix", file, "-q", "--format", format];
  return timeCommand(`aten matrix --format ${format}`, args, output);
}

/** The whole command on one thread, warnings included, beside the unit. */
export async function* oneThread(file: string, folder: string): AsyncGenerator<Result> {
  yield await timeUnit();
  const args = ["matrix", file, "--threads", "1"];
  yield await timeCommand("aten matrix --threads 1", args, join(folder, "matrix.bin"));
}

export async function* files(file: string, folder: string): AsyncGenerator<Result> {
  for (const format of new Set(["bin", ...FORMATS])) {
    yield await writeMatrix(file, format, join(folder, "matrix"));
  }
}

export async function* throughRedis(
  file: string,
  network: Network,
  folder: string,
): AsyncGenerator<Result> {
  const output = join(folder, "matrix");
  yield await writeMatrix(file, "bin", output);
  const label = "submit to completed, two workers";
  try {
    execFileSync("redis-server", ["--version"]);
  } catch {
    return yield { label, note: "missing: install redis-server" };
  }
  try {
    const settings = { REDIS_URL: (await startRedis()).url, ATEN_THREADS: "1" };
    const [{ api }] = await Promise.all([
      spawnApi(settings),
      spawnWorker(settings),
      spawnWorker(settings),
    ]);
    const networkId = await api.upload(network);
    const runs: number[] = [];
    for (let run = 0; run <= RUNS; run++) {
      let id = "";
      const submit = async (): Promise<unknown> => {
        id = await api.submit({ networkId });
        return api.poll(id);
      };
      runs.push(await secondsTaken(submit));
      if (!readFileSync(output).equals(new Uint8Array((await api.cells(id)).buffer))) {
        throw new Error("The service and the command give different travel times.");
      }
      await api.delete(`/v1/matrices/${id}`);
    }
    yield { label, seconds: runs[0], note: "the network's first job" };
    yield { label, seconds: median(runs.slice(1)), note: "later jobs" };
  } finally {
    await stopChildren();
  }
}
