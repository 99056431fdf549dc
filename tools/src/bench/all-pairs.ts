import { spawn } from "node:child_process";
import { once } from "node:events";
import { availableParallelism } from "node:os";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";
import { medianSeconds, viaShell } from "./measure.js";
import type { Request, Rows, Timing } from "./protocol.js";
import { newestPythonWith } from "./python.js";
import type { Result } from "./report.js";

const ROWS_CHECKED = 16;

/** The first is the one that the others are checked against and compared with. */
export const CONTENDERS: Record<string, string> = {
  kernel: "kernel, one core",
  blocks: "kernel, one core, a block at a time",
  cores: `kernel, ${availableParallelism()} cores`,
  measures: "kernel, one core, all five measures",
  dijkstra: "our Dijkstra on ATEN",
  scipy: "SciPy VERSION csgraph.dijkstra",
  igraph: "igraph VERSION distances",
  graphology: "graphology dijkstra.singleSource",
  fill: "filling a new result array",
  refill: "filling it again",
};
const IN_PYTHON = ["scipy", "igraph"];
const ONLY_FILL = ["fill", "refill"];
/** For the others a row costs the same alone as among many, so a sample can stand for them all. */
const NEVER_SAMPLED = ["kernel", "blocks", "cores", "measures", ...ONLY_FILL];

function start(
  name: string,
  folder: string,
  python?: string,
): { ask: Ask; stop(): Promise<unknown> } {
  const pathOf = (file: string): string => fileURLToPath(new URL(file, import.meta.url));
  const command = python
    ? viaShell(python, [pathOf("../../python/peers.py"), name, folder])
    : viaShell(process.execPath, ["--expose-gc", pathOf("./engine-process.js"), name, folder]);
  const child = spawn(...command);
  let errors = "";
  const record = (text: unknown): void => {
    errors += String(text);
  };
  child.stderr.on("data", record);
  child.stdin.on("error", record);
  const closed = once(child, "close");
  const lines = createInterface({ input: child.stdout })[Symbol.asyncIterator]();
  return {
    async ask(request) {
      child.stdin.write(`${JSON.stringify(request)}\n`);
      const line = await lines.next();
      if (line.value) return JSON.parse(line.value);
      await closed;
      throw new Error(`${name} failed:\n${errors}`);
    },
    stop() {
      child.stdin.end();
      return closed;
    },
  };
}

type Ask = <Answer>(request: Request) => Promise<Answer>;

function spread(count: number, total: number): number[] {
  const length = Math.min(count, total);
  return Array.from({ length }, (_, index) => Math.floor((index * total) / length));
}

/** Checks each contender's rows against the kernel's, and then times it on every origin. */
export async function* allPairs(
  folder: string,
  stationCount: number,
  names: string[],
  limitSeconds: number,
): AsyncGenerator<Result> {
  const checked = spread(ROWS_CHECKED, stationCount);
  let expected: string | undefined;
  for (const name of new Set(["kernel", ...names])) {
    const python = IN_PYTHON.includes(name) ? newestPythonWith(name) : undefined;
    const label = CONTENDERS[name].replace("VERSION ", python ? `${python.version} ` : "");
    if (IN_PYTHON.includes(name) && !python) {
      yield { label, note: `missing: install python3-${name}` };
      continue;
    }
    const { ask, stop } = start(name, folder, python?.command);
    try {
      const rows = JSON.stringify(await ask<Rows>({ task: "rows", origins: checked }));
      expected ??= rows;
      if (rows !== expected && !ONLY_FILL.includes(name)) {
        throw new Error(`${label} and the kernel give different travel times.`);
      }
      const trial = await ask<Timing>({ task: "time", origins: checked });
      const affordable = Math.ceil((limitSeconds / trial.seconds) * checked.length);
      const origins = spread(NEVER_SAMPLED.includes(name) ? Infinity : affordable, stationCount);
      let peakBytes: number | undefined;
      const seconds = await medianSeconds(
        async () => {
          const timing = await ask<Timing>({ task: "time", origins });
          peakBytes ??= timing.peakBytes;
          return timing.seconds;
        },
        NEVER_SAMPLED.includes(name) ? 5 : 1,
      );
      const whole = (seconds * stationCount) / origins.length;
      const notes = [`${((whole * 1e9) / stationCount ** 2).toFixed(1)} ns a cell`];
      if (origins.length < stationCount) notes.push(`scaled up from ${origins.length} origins`);
      yield { label, seconds: whole, peakBytes, note: notes.join(", ") };
    } finally {
      await stop();
    }
  }
}
