import { formatNetwork, type ImportReport, importNetwork } from "@aten-transit/loader";
import { UsageError } from "../failures.js";
import type { ReadFlags, TimetableFlags } from "../flags.js";
import { loadOptions, tellSummary } from "../open-network.js";
import { placeFiles, warnOfUnusedStreets } from "../open-places.js";
import { print, tell } from "../terminal.js";
import { isStandardOutput, refuseToOverwrite, writeOutput } from "../write-output.js";

export async function importSources(
  sources: string[],
  flags: ReadFlags & TimetableFlags & { output?: string },
): Promise<void> {
  const { output } = flags;
  refuseToOverwrite(output, [...sources, ...placeFiles(flags)]);
  if (output !== undefined && /\.(csv|tsv|xlsx|zip)$/i.test(output)) {
    throw new UsageError(`A network is saved as JSON, so ${output} would be misnamed.`);
  }
  const { network, report } = await importNetwork(sources, {
    ...(await loadOptions(flags)),
    networkWarnings: !flags.quiet,
  });
  if (flags.timetable && !network.timetable) {
    throw new UsageError(`--timetable needs a GTFS feed, and ${sources[0]} has no trips.`);
  }
  tellSummary(report, flags);
  warnOfUnusedStreets(report, flags);
  await writeOutput(output, [Buffer.from(formatNetwork(network))]);
  if (flags.quiet) return;
  if (isStandardOutput(output)) tell(formatReport(report));
  else print(`${formatReport(report)}\nSaved ${output}.`);
}

function formatReport({ read, assumed, dropped, warnings }: ImportReport): string {
  return Object.entries({ Read: read, Assumed: assumed, Dropped: dropped, Warnings: warnings })
    .filter(([, sentences]) => sentences.length > 0)
    .map(([heading, sentences]) => [`${heading}:`, ...sentences].join("\n  - "))
    .join("\n");
}
