import { AtenError, type Place } from "@aten-transit/core";
import { coordinateFault } from "@aten-transit/core/places";
import { quote } from "@aten-transit/core/text";
import { isJson } from "../file-kinds.js";
import type { LoadOptions } from "../options.js";
import { decodeText } from "../text/decode.js";
import { placesInGeoJson } from "./geojson.js";
import { placesInTable } from "./place-table.js";
import { type Document, refuseFaults } from "./sheets.js";

export async function placesIn(document: Document, { decimalMark }: LoadOptions): Promise<Place[]> {
  const { label, bytes, limits, encoding, warnings } = document;
  const faults: string[] = [];
  const places = isJson(bytes)
    ? placesInGeoJson(await decodeText(bytes, label, encoding), label, limits, faults, (warning) =>
        warnings.push(warning),
      )
    : await placesInTable(document, decimalMark, faults);
  // A cell that could not be read would only show up again as a missing id or position.
  refuseFaults(label, faults);
  if (places.length === 0) throw new AtenError("unreadable_input", `${label} lists no places.`);

  const seen = new Map<string, Place>();
  for (const place of places) {
    const { id, lat, lon, source } = place;
    const earlier = seen.get(id)?.source?.split(", ").at(-1);
    if (earlier) faults.push(`${source}: the id ${quote(id)} is repeated from ${earlier}`);
    else seen.set(id, place);
    if (lat === undefined && lon === undefined) continue;
    const isHalf = lat === undefined || lon === undefined;
    const fault = isHalf
      ? `it has no ${lat === undefined ? "latitude" : "longitude"}`
      : coordinateFault(place);
    if (fault) faults.push(`${source} (${quote(id)}): ${fault}`);
  }
  refuseFaults(label, faults);
  return places;
}
