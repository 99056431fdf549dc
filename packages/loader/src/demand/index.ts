import type { DemandTable, Network } from "@aten-transit/core";
import { rejectUnknownOptions } from "@aten-transit/core/options";
import { checkOptions } from "../check-options.js";
import { DEMAND_OPTIONS, type DemandOptions } from "./options.js";

/**
 * Reads riders for each pair from a long or square table (CSV or a workbook) or an OMX file, given
 * as a path or as bytes. Its names are looked up among a network's stations, or in a list of places.
 * @throws AtenError listing every unknown name and bad number, each with its row.
 */
export async function loadDemand(
  source: string | Uint8Array,
  between: Network | readonly { id: string }[],
  options: DemandOptions = {},
): Promise<DemandTable> {
  rejectUnknownOptions("loadDemand", options, DEMAND_OPTIONS);
  await checkOptions(options);
  return (await import("./read.js")).readDemand(source, between, options);
}
