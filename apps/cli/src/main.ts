import { isatty } from "node:tty";
import { parseArgs } from "node:util";

/** They handle signals themselves, to finish the work in hand. */
const SERVERS = ["serve", "worker"];

/** The flags that name a file or a folder to write. */
const OUTPUT_FLAGS = {
  output: { type: "string", short: "o" },
  charts: { type: "string" },
} as const;

/**
 * A command with nothing to clear up and no progress to draw is spared the start of a thread: it
 * handles no signals, so the system ends it at once.
 */
function needsSupervisor(args: string[]): boolean {
  if (SERVERS.includes(args[0])) return false;
  const { values } = parseArgs({ args, options: OUTPUT_FLAGS, strict: false });
  return isatty(2) || Object.keys(OUTPUT_FLAGS).some((flag) => (values[flag] ?? "-") !== "-");
}

const args = process.argv.slice(2);
if (needsSupervisor(args)) (await import("./supervisor/supervise.js")).supervise(args);
else await (await import("./run.js")).run();
