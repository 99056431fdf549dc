import type { MatrixJob } from "@aten-transit/client";
import type { Measure } from "@aten-transit/core";
import type { Format } from "@aten-transit/export";
import { aten } from "../api/client.js";
import { apiKey } from "../api/key.js";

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
  job: MatrixJob,
  { format, measure, names }: { format: Format; measure: Measure; names: boolean },
): Promise<void> {
  const { extension, isLong, holdsOneMeasure } = FORMATS[format];
  const options = {
    format,
    measures: holdsOneMeasure && [measure],
    names: isLong && names,
  };
  const name = `matrix-${job.id}.${extension}`;

  if (apiKey.value) {
    // A link cannot carry the key.
    saveBlob(name, await blobOf(aten.matrices.download(job.id, options)));
  } else {
    // The browser streams a link to disk but hides why it failed, so try one row first.
    await blobOf(aten.matrices.download(job.id, { ...options, limit: 1 }));
    save(name, aten.matrices.downloadUrl(job.id, options));
  }
}

export function saveBlob(name: string, blob: Blob): void {
  const url = URL.createObjectURL(blob);
  setTimeout(() => URL.revokeObjectURL(url), BLOB_LIFE_MS);
  save(name, url);
}

function save(name: string, url: string): void {
  Object.assign(document.createElement("a"), { download: name, href: url }).click();
}

/** A blob for each chunk, which the browser may keep on disk. */
export async function blobOf(chunks: AsyncIterable<Uint8Array>): Promise<Blob> {
  const parts: Blob[] = [];
  for await (const chunk of chunks) parts.push(new Blob([chunk as Uint8Array<ArrayBuffer>]));
  return new Blob(parts);
}
