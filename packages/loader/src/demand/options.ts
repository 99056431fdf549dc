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

export const DEMAND_OPTIONS = [
  ...["transpose", "sheet", "riders", "codes"],
  ...["fileName", "encoding", "decimalMark", "limits", "onWarning"],
];
