import { mkdir } from "node:fs/promises";
import { join } from "node:path";
import { compareMethods, drawCharts } from "@aten-transit/baselines";
import type { WaitMode } from "@aten-transit/core";
import { formatComparison } from "../comparison-text.js";
import { Failure, systemReason } from "../failures.js";
import type { ReadFlags } from "../flags.js";
import { openNetwork } from "../open-network.js";
import { print, printJson } from "../terminal.js";
import { writeOutput } from "../write-output.js";

type CompareFlags = ReadFlags & { wait: WaitMode; seed?: number; json?: boolean; charts?: string };

export async function compare(source: string, flags: CompareFlags): Promise<void> {
  const { wait, seed, charts } = flags;
  const network = await openNetwork(source, flags);
  const comparison = compareMethods(network, { wait, seed });
  if (flags.json) printJson(comparison);
  else print(formatComparison(comparison, network));

  if (charts === undefined) return;
  await mkdir(charts, { recursive: true }).catch((error) => {
    throw new Failure(`Cannot make the folder ${charts}: ${systemReason(error)}.`);
  });
  for (const { fileName, svg } of drawCharts(comparison)) {
    await writeOutput(join(charts, fileName), [Buffer.from(svg)]);
  }
}
