import type { DemandTable, Network, Walks } from "@aten-transit/core";
import { namedBy } from "@aten-transit/core/demand";
import { loadDemand } from "@aten-transit/loader";
import { UsageError } from "./failures.js";
import type { DemandFlags, ReadFlags } from "./flags.js";
import { showPhase } from "./progress.js";
import { warn } from "./terminal.js";

/** The files that the flags name for demand. */
export function demandFiles({ demand, codes }: DemandFlags): string[] {
  return [demand, codes].filter((file) => file !== undefined);
}

/** The table that `--demand` names, between the places if there are any; else undefined. */
export async function openDemand(
  network: Network,
  flags: DemandFlags & ReadFlags,
  walks?: Walks,
): Promise<DemandTable | undefined> {
  const { demand, transpose, sheet, riders, codes, encoding, decimalMark } = flags;
  const reading = { transpose, sheet, riders, codes };
  if (demand === undefined) {
    const stray = Object.entries(reading).find(([, value]) => value !== undefined);
    if (stray) throw new UsageError(`--${stray[0]} is for a table of demand: give --demand.`);
    return undefined;
  }
  const between = namedBy(network, walks);
  const onWarning = flags.quiet ? undefined : warn;
  showPhase("reading demand", flags);
  const table = await loadDemand(demand, between, { ...reading, encoding, decimalMark, onWarning });
  showPhase("preparing", flags);
  return table;
}
