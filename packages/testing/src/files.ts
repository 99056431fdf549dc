import { mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { fileURLToPath } from "node:url";
import { gunzipSync } from "node:zlib";
import type { Network, Wait } from "./network.js";

const CASES_FOLDER = fileURLToPath(new URL("../cases", import.meta.url));

export const ATEN_BIN: string = fileURLToPath(
  new URL("../../../apps/cli/bin/aten.js", import.meta.url),
);

export interface Case {
  name: string;
  about: string;
  network: Network;
  expected: { from: string; to: string; wait: Wait; seconds: number | null }[];
}

/** Small worked examples, one for each point of the model. */
export const cases: Case[] = readdirSync(CASES_FOLDER).map((file) => ({
  name: basename(file, ".json"),
  ...JSON.parse(readFileSync(join(CASES_FOLDER, file), "utf8")),
}));

/** A path inside the folder of real networks and feeds. */
export function dataPath(...parts: string[]): string {
  const folder = process.env.ATEN_DATA_DIR;
  if (!folder) throw new Error("Set ATEN_DATA_DIR to the folder of real networks and feeds.");
  return join(folder, ...parts);
}

/** Independently computed answers for a real network, row-major, with 0xffffffff for no journey. */
export function expectedMatrix(
  name: string,
  wait: Wait,
): { origins: string[]; destinations: string[]; seconds: Uint32Array } {
  const file = dataPath("networks", "expected", `${name}.wait-${wait}.csv.gz`);
  const text = gunzipSync(readFileSync(file)).toString();
  const [header, ...rows] = text
    .trimEnd()
    .split(/\r?\n/)
    .map((row) => row.split(","));
  const cells = rows.flatMap((row) => row.slice(1));
  return {
    origins: rows.map((row) => row[0]),
    destinations: header.slice(1),
    seconds: Uint32Array.from(cells, (cell) => (cell === "" ? 0xffffffff : Number(cell))),
  };
}

let scratch: string | undefined;

/**
 * A new empty folder. The test run sets ATEN_TEST_SCRATCH and removes it at the end, because its
 * worker processes are killed before their exit handlers can.
 */
export function tempFolder(): string {
  if (!scratch) {
    const folder = mkdtempSync(join(process.env.ATEN_TEST_SCRATCH ?? tmpdir(), "aten-"));
    process.once("exit", () => rmSync(folder, { recursive: true, force: true }));
    scratch = folder;
  }
  return mkdtempSync(join(scratch, "t"));
}
