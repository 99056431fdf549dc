import { type Limits, openFileSet } from "./files/index.js";
import type { Input } from "./load.js";
import type { ImportResult, LoadOptions } from "./options.js";
import type { TableSource } from "./tables/sources.js";

/** Imports whatever is not a network file: GTFS feeds, or tables. */
export async function importFiles(
  inputs: Input[],
  options: LoadOptions,
  limits: Limits,
): Promise<ImportResult> {
  const sources: TableSource[] = [];
  try {
    for (const input of inputs) {
      sources.push(
        "bytes" in input ? input : await openFileSet(input.container, input.label, limits),
      );
    }
    return await (await import("./tables/index.js")).importTables(sources, options, limits);
  } finally {
    for (const source of sources) if ("close" in source) await source.close();
  }
}
