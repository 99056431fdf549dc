import { applyScenario, type Network, type Scenario } from "@aten-transit/core";
import {
  type ImportReport,
  importNetwork,
  type LoadOptions,
  loadNetwork,
  loadScenario,
} from "@aten-transit/loader";
import { asksTimetable, type ReadFlags, type ScenarioFlags, type TimetableFlags } from "./flags.js";
import { splitNames } from "./name-lists.js";
import { openStreets, warnOfUnusedStreets } from "./open-places.js";
import { showPhase } from "./progress.js";
import { tell, warn } from "./terminal.js";

export async function loadOptions(flags: ReadFlags & TimetableFlags): Promise<LoadOptions> {
  const { encoding, date, window, modes, timeUnit, clockFormat, decimalMark } = flags;
  const { column, speed, sectionTime, dwell } = flags;
  return {
    ...{ encoding, date, window, modes, timeUnit, clockFormat, decimalMark },
    ...{ column, speed, sectionTime, dwell },
    timetable: flags.timetable ?? asksTimetable(flags),
    days: flags.days,
    // What looks odd in the headways is no news to someone who asks the timetable.
    ...(asksTimetable(flags) && { networkWarnings: false }),
    defaultTransferSeconds: flags.defaultTransfer,
    walkRadiusMetres: flags.walkRadius,
    streets: await openStreets(flags),
  };
}

/** Says what was taken from a feed, since the answer depends on it. */
export function tellSummary({ summary }: ImportReport, { quiet }: ReadFlags): void {
  if (summary !== undefined && !quiet) tell(summary);
}

/** Loads a network, and prints what was taken and its warnings. */
export async function openNetwork(
  source: string,
  flags: ReadFlags & TimetableFlags,
  more: LoadOptions = {},
): Promise<Network> {
  const options = { ...(await loadOptions(flags)), ...more };
  let network: Network;
  if (flags.quiet) {
    network = await loadNetwork(source, options);
  } else {
    const imported = await importNetwork(source, options);
    tellSummary(imported.report, flags);
    if (!more.streets) warnOfUnusedStreets(imported.report, flags);
    for (const warning of imported.report.warnings) warn(warning);
    network = imported.network;
  }
  showPhase("preparing", flags);
  return network;
}

/** The scenario file with the shorthands added, and the network under it. */
export async function openScenario(
  network: Network,
  { scenario: file, closeStation = [], closeLine = [], encoding, quiet }: ScenarioFlags & ReadFlags,
): Promise<{ scenario?: Scenario; changed: Network }> {
  if (file === undefined && closeStation.length + closeLine.length === 0) {
    return { changed: network };
  }
  const saved = file === undefined ? {} : await loadScenario(file, { encoding });
  const stations = closeStation.flatMap((list) => splitNames(list, network.stations));
  const lines = closeLine.flatMap((list) => splitNames(list, network.lines));
  const scenario: Scenario = {
    ...saved,
    closeStations: [...(saved.closeStations ?? []), ...stations],
    closeLines: [...(saved.closeLines ?? []), ...lines],
  };
  return {
    scenario,
    changed: applyScenario(network, scenario, { onWarning: quiet ? undefined : warn }),
  };
}
