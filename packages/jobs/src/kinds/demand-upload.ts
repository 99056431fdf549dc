import { AtenError } from "@aten-transit/core";
import type { DemandOptions } from "@aten-transit/loader";
import type { FileOptions, UploadKind } from "./upload.js";

type Reading = Pick<DemandOptions, "transpose" | "sheet" | "riders" | "encoding" | "decimalMark">;

/**
 * Which cells of a table are stations, and which are titles or totals, depends on the network. So
 * the file is read by each request that names it, and that is when its faults are told.
 */
export const demandUpload: UploadKind<
  Reading,
  { file: Uint8Array; options: Reading & FileOptions },
  { bytes: number }
> = {
  async read(file, options) {
    if (file.length === 0) throw new AtenError("unreadable_input", "The table of demand is empty.");
    return { file, options };
  },
  summarise: ({ file }) => ({ bytes: file.length }),
};
