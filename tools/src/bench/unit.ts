import { execFileSync } from "node:child_process";
import { existsSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { ATEN_BIN, gridCity, tempFolder } from "@aten-transit/testing";
import { medianSeconds, secondsTaken, viaShell } from "./measure.js";
import type { Result } from "./report.js";

const PRINT_PEAK =
  "data:text/javascript,import{isMainThread as m}from'node:worker_threads';" +
  "if(m)process.on('exit',()=>console.log(process.resourceUsage().maxRSS))";

/** Times a whole `aten` command, start-up included. It is given `-o`, and the file is left there. */
export async function timeCommand(
  label: string,
  args: string[],
  output: string,
  runs = 3,
): Promise<Result> {
  let peakBytes = 0;
  const command = ["--import", PRINT_PEAK, ATEN_BIN, ...args, "-o", output];
  const run = (): void => {
    const printed = execFileSync(...viaShell(process.execPath, command), { stdio: "pipe" });
    peakBytes = Math.max(peakBytes, 1024 * Number(String(printed).trim().split("\n").at(-1)));
  };
  const seconds = await medianSeconds(() => {
    rmSync(output, { force: true, recursive: true });
    return secondsTaken(run);
  }, runs);
  return { label, seconds, peakBytes };
}

let unit: Result | undefined;

/** What whole commands are compared with: the matrix of a 10,000-station city, on one thread. */
export async function timeUnit(): Promise<Result> {
  if (unit) return unit;
  const folder = tempFolder();
  let city = join(process.env.ATEN_DATA_DIR ?? folder, "networks", "city-10000.json.gz");
  if (!existsSync(city)) {
    city = join(folder, "city.json.gz");
    writeFileSync(city, gzipSync(JSON.stringify(gridCity({ stations: 10_000, seed: 1 }))));
  }
  const args = ["matrix", city, "--threads", "1"];
  unit = await timeCommand("the unit: a city of 10,000 stations", args, join(folder, "unit.bin"));
  rmSync(folder, { recursive: true });
  return unit;
}
