import { expand, inspectGraph, networkWarnings, type WaitMode } from "@aten-transit/core";
import { formatCount } from "@aten-transit/core/text";
import { importNetwork } from "@aten-transit/loader";
import type { ReadFlags, ScenarioFlags } from "../flags.js";
import { loadOptions, openScenario, tellSummary } from "../open-network.js";
import { warnOfUnusedStreets } from "../open-places.js";
import { formatFacts, print, printJson } from "../terminal.js";

type InspectFlags = ReadFlags & ScenarioFlags & { wait: WaitMode; json?: boolean };

export async function inspect(source: string, flags: InspectFlags): Promise<void> {
  const { wait } = flags;
  const { network, report } = await importNetwork(source, await loadOptions(flags));
  tellSummary(report, flags);
  warnOfUnusedStreets(report, flags);
  const { scenario, changed } = await openScenario(network, flags);
  const summary = inspectGraph(expand(changed, { wait }));
  const underScenario = scenario ? networkWarnings(changed).map(({ message }) => message) : [];
  const warnings = [...new Set([...report.warnings, ...underScenario])];
  if (flags.json) return printJson({ name: network.name, wait, ...summary, warnings });

  const counts = (record: Record<string, number>): string =>
    Object.entries(record)
      .map(([label, count]) => `${label} ${formatCount(count)}`)
      .join(", ");
  print(
    formatFacts([
      ["Network", network.name ?? source],
      ["Stations", formatCount(summary.stations)],
      ["Transfer stations", formatCount(summary.transferStations)],
      ["Lines", formatCount(summary.lines)],
      ["Sections", formatCount(summary.sections)],
      ["Transfer rules", formatCount(summary.transferRules)],
      ["ATEN graph", `${counts(summary.graph)} (--wait ${wait})`],
      ["Forms", counts(summary.forms)],
      ["Cases", counts(summary.cases)],
    ]),
  );
  if (!flags.quiet) for (const warning of warnings) print(`\nWarning: ${warning}`);
}
