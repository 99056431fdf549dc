import { AtenError, validateNetwork } from "@aten-transit/core";
import { creditFor } from "@aten-transit/core/places";
import { type FileSet, type Limits, openFileSet } from "./files/index.js";
import { isGtfs } from "./gtfs/read/feed.js";
import type { ImportResult, LoadOptions } from "./options.js";
import type { TableSource } from "./tables/sources.js";

/** One of the paths given, or the bytes: a folder or a zip to be opened, or a file's content. */
export type Input =
  { label: string; container: string | Uint8Array } | { label: string; bytes: Uint8Array };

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
    const feeds = sources.filter((source) => "files" in source).filter(isGtfs);
    if (feeds.length === 0) {
      return await (await import("./tables/index.js")).importTables(sources, options, limits);
    }
    const other = sources.find((source) => !feeds.some((feed) => feed === source));
    if (other) {
      const message = `${other.label} is not a GTFS feed, so it cannot be joined with ${feeds[0].label}.`;
      throw new AtenError("invalid_option", message);
    }
    return await importFeeds(feeds, options);
  } finally {
    for (const source of sources) if ("close" in source) await source.close();
  }
}

async function importFeeds(feeds: FileSet[], options: LoadOptions): Promise<ImportResult> {
  const result = await (await import("./gtfs/index.js")).importGtfs(feeds, options);
  if (options.streets) result.network.attribution = creditFor(result.network, options.streets);
  const problems = validateNetwork(result.network);
  if (problems.length === 0) return result;
  throw new AtenError("invalid_network", `${feeds[0].label} gives an invalid network:`, problems);
}
