import { createInterface } from "node:readline";
import { ENGINES } from "./engines.js";
import { secondsTaken } from "./measure.js";
import type { Request, Timing } from "./protocol.js";

const [name, folder] = process.argv.slice(2);
const engine = await ENGINES[name](folder);

async function time(origins: number[]): Promise<Timing> {
  // The last run's result must not count towards this one's memory.
  if (process.memoryUsage().rss > 2 ** 28) globalThis.gc?.();
  const seconds = await secondsTaken(() => engine.run(origins));
  return { seconds, peakBytes: process.resourceUsage().maxRSS * 1024 };
}

for await (const line of createInterface({ input: process.stdin })) {
  const { task, origins }: Request = JSON.parse(line);
  console.log(JSON.stringify(await (task === "rows" ? engine.rows(origins) : time(origins))));
}
process.exit();
