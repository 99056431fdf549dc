import type { DemandTable, Network } from "@aten-transit/core";
import { rejectUnknownOptions } from "@aten-transit/core/options";
import { checkOptions } from "../check-options.js";
import type { LoadOptions } from "../options.js";

export interface DemandOptions
  extends Pick<LoadOptions, "fileName" | "encoding" | "decimalMark" | "limits" | "onWarning"> {
  /** Swaps origins and destinations, for a square table with its destinations down the side. */
  transpose?: boolean;
  /** The sheet of a workbook, or the matrix of an OMX file. The default is the first sheet. */
  sheet?: string;
  /** The heading over the riders in a long table. */
  riders?: string;
  /** The station that each of the table's own codes stands for: a table's path or bytes, or a record. */
  codes?: string | Uint8Array | Readonly<Record<string, string>>;
}

const OPTIONS = [
  ...["transpose", "sheet", "riders", "codes"],
  ...["fileName", "encoding", "decimalMark", "limits", "onWarning"],
];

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
  rejectUnknownOptions("loadDemand", options, OPTIONS);
  await checkOptions(options);
  return (await import("./read.js")).readDemand(source, between, options);
}
