import type { Measure } from "@aten-transit/core";
import type { Format } from "@aten-transit/export";
import { apiUrl, requestBlob } from "../api/client.js";
import { apiKey } from "../api/key.js";
import type { Job } from "../api/types.js";

const BLOB_LIFE_MS = 60_000;

interface FormatTraits {
  label: string;
  extension: string;
  /** It has a row for each pair, where names can go. */
  isLong?: true;
  holdsOneMeasure?: true;
}

export const FORMATS: Record<Format, FormatTraits> = {
  csv: { label: "CSV, a row for each pair", extension: "csv", isLong: true },
  wide: { label: "CSV, as a square table", extension: "csv", holdsOneMeasure: true },
  json: { label: "JSON", extension: "json" },
  parquet: { label: "Parquet (pandas, R, DuckDB)", extension: "parquet", isLong: true },
  omx: { label: "OMX (Emme, Visum)", extension: "omx" },
  bin: { label: "Binary, 32-bit integers", extension: "bin", holdsOneMeasure: true },
};

export async function downloadResult(
  job: Job,
  { format, measure, names }: { format: Format; measure: Measure; names: boolean },
): Promise<void> {
  const { extension, isLong, holdsOneMeasure } = FORMATS[format];
  const query = new URLSearchParams({ format });
  if (holdsOneMeasure) query.set("measures", measure);
  if (isLong && names) query.set("names", "true");
  const path = `matrices/${job.id}/result?${query}`;
  const link = document.createElement("a");
  link.download = `matrix-${job.id}.${extension}`;

  if (apiKey.value) {
    // A link cannot carry the key.
    link.href = URL.createObjectURL(await requestBlob(path));
    setTimeout(() => URL.revokeObjectURL(link.href), BLOB_LIFE_MS);
  } else {
    // The browser streams a link to disk but hides why it failed, so try one row first.
    await requestBlob(`${path}&limit=1`);
    link.href = apiUrl(path);
  }
  link.click();
}
