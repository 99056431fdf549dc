import { AtenError } from "@aten-transit/core";
import { readDocument } from "./document.js";
import { isZip } from "./file-kinds.js";
import { DEFAULT_LIMITS } from "./files/limits.js";
import type { LoadOptions } from "./options.js";

/**
 * Reads a list of origins or destinations, as text, CSV or the first sheet of a workbook. The ids
 * or names come back as written, in order.
 */
export async function loadStationList(
  path: string,
  { encoding, onWarning = () => {} }: Pick<LoadOptions, "encoding" | "onWarning"> = {},
): Promise<string[]> {
  const bytes = await readDocument(path, path, DEFAULT_LIMITS);
  const [{ openFileSet }, { SheetReader }, { stationsIn }] = await Promise.all([
    import("./files/index.js"),
    import("./tables/sources.js"),
    import("./tables/station-list.js"),
  ]);
  const source = isZip(bytes)
    ? await openFileSet(bytes, path, DEFAULT_LIMITS)
    : { label: path, bytes };
  const warnings: string[] = [];
  const [sheet, other] = await new SheetReader(DEFAULT_LIMITS, encoding, warnings).read([source]);
  if (other) warnings.push(`Only ${sheet.label} was read.`);
  const stations = sheet ? stationsIn(sheet, (message) => warnings.push(message)) : [];
  if (stations.length === 0) throw new AtenError("unreadable_input", `${path} lists no stations.`);
  for (const warning of warnings) onWarning(warning);
  return stations;
}
