import { AtenError, type Streets } from "@aten-transit/core";
import { rejectUnknownOptions } from "@aten-transit/core/options";
import { limitsOf } from "../check-options.js";
import type { LoadOptions } from "../options.js";

/** Reads the ways that may be walked from an OpenStreetMap extract (.osm.pbf), by path or as bytes. */
export async function loadStreets(
  source: string | Uint8Array,
  options: Pick<LoadOptions, "fileName" | "limits"> = {},
): Promise<Streets> {
  rejectUnknownOptions("loadStreets", options, ["fileName", "limits"]);
  if (typeof source !== "string" && !(source instanceof Uint8Array)) {
    throw new AtenError("invalid_option", "Streets are loaded from a path or a Uint8Array.");
  }
  const label = typeof source === "string" ? source : (options.fileName ?? "the street extract");
  return (await import("./street-map.js")).readStreets(source, label, limitsOf(options));
}
