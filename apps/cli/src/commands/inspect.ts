import {
  expand,
  type HeadwayError,
  headwayError,
  inspectGraph,
  networkWarnings,
  type WaitMode,
} from "@aten-transit/core";
import { formatCount, plural } from "@aten-transit/core/text";
import { importNetwork, loadNetwork } from "@aten-transit/loader";
import type { ReadFlags, ScenarioFlags } from "../flags.js";
import { loadOptions, openScenario, tellSummary } from "../open-network.js";
import { warnOfUnusedStreets } from "../open-places.js";
import { formatFacts, print, printJson } from "../terminal.js";

type InspectFlags = ReadFlags & ScenarioFlags & { wait: WaitMode; json?: boolean };

export async function inspect(source: string, flags: InspectFlags): Promise<void> {
  const { wait } = flags;
  const options = await loadOptions(flags);
  const { network, report } = await importNetwork(source, options);
  tellSummary(report, flags);
  warnOfUnusedStreets(report, flags);
  const { scenario, changed } = await openScenario(network, flags);
  const summary = inspectGraph(expand(changed, { wait }));
  const underScenario = scenario ? networkWarnings(changed).map(({ message }) => message) : [];
  const warnings = [...new Set([...report.warnings, ...underScenario])];
  // A feed is read again, since its timetable brings in stations that the window does not have.
  const isFeed = report.kind === "gtfs" && !network.timetable;
  const timed = isFeed ? await loadNetwork(source, { ...options, timetable: true }) : network;
  const error = timed.timetable && timed.stoppingPatterns && headwayError(timed);
  if (flags.json) {
    return printJson({ name: network.name, wait, ...summary, headwayError: error, warnings });
  }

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
      ...(error ? [["Headway error", describeError(error)] as [string, string]] : []),
    ]),
  );
  if (!flags.quiet) for (const warning of warnings) print(`\nWarning: ${warning}`);
}

function describeError({ window, origins, pairs, error, bias, missed }: HeadwayError): string {
  const percent = (share: number): string => `${(100 * share).toFixed(1)}%`;
  const sample = `${plural(pairs, "pair")} from ${plural(origins, "origin")}, ${window}`;
  const lost =
    missed > 0 ? `; ${formatCount(missed)} more have a journey only by the timetable` : "";
  if (error === null || bias === null) {
    return `unknown: no pair has a journey within a day from every minute of ${window}${lost}`;
  }
  const leaning = `bias ${bias > 0 ? "+" : ""}${percent(bias)}`;
  return `${percent(error)} against the timetable (${leaning}; ${sample}${lost})`;
}
