import type { Network } from "../model.js";
import { rejectUnknownOptions } from "../options.js";
import { idOf } from "../pooling/patterns.js";
import { patternsOf, poolOf } from "../pooling/pool-of.js";
import type { StoppingPatterns } from "../pooling/stored.js";
import { StationFinder } from "../station-names.js";
import { closeTrips } from "../timetable/closures.js";
import { assertValidNetwork, validateNetwork } from "../validate.js";
import { Draft, NotAnEditOfTrips } from "./draft.js";
import { TripChanges } from "./edit-trips.js";
import { inexactWarning } from "./inexact.js";
import { LineChanges } from "./line-changes.js";
import { Problems, refuse } from "./problems.js";
import { findShapeProblems, type Scenario } from "./scenario.js";
import { setRows, withLineIds } from "./set-rows.js";
import { setSections } from "./set-sections.js";
import { setTransfers } from "./set-transfers.js";

export interface ScenarioOptions {
  /** Called with what the scenario had to assume, or could only estimate. */
  onWarning?(message: string): void;
}

/**
 * The network as it would be under a scenario; the original is left as it is. `set` applies first,
 * then scaling and closures. On a network from GTFS they edit the trips, which are pooled into
 * lines again. Throws `invalid_scenario`, listing every name that matches nothing.
 */
export function applyScenario(
  network: Network,
  scenario: Scenario,
  options: ScenarioOptions = {},
): Network {
  rejectUnknownOptions("applyScenario", options, ["onWarning"]);
  assertValidNetwork(network);
  refuse(findShapeProblems(scenario));
  const { timetable, ...headways } = network;
  const trips = timetable && closeTrips(network, timetable, scenario);
  const changed = applyValidScenario(trips ? headways : network, scenario, options, trips?.matched);
  // Only scaling can still have broken it, by making a time too long.
  refuse(validateNetwork(changed).map(({ message }) => ({ path: ["scale"], message })));
  return trips ? { ...changed, timetable: trips.timetable } : changed;
}

/** `applyScenario` for a caller that has checked the network and made the scenario itself. */
export function applyValidScenario(
  network: Network,
  given: Scenario,
  { onWarning }: ScenarioOptions = {},
  soundEntries?: ReadonlySet<unknown>,
): Network {
  const stored = patternsOf(network);
  const set = withLineIds(given.set ?? {}, network);
  const scenario = { ...given, set };
  const edited = setRows(network, set);
  const finder = new StationFinder(edited.stations, edited.leftOut);
  const stationId = (name: string): string => edited.stations[finder.indexOf(name)].id;
  const problems = new Problems(soundEntries);
  const closed = new Set<string>();
  problems.each("closeStations", scenario.closeStations, (name) => closed.add(stationId(name)));

  const apply = (changes: TripChanges | LineChanges): Network => {
    problems.each("closeLines", scenario.closeLines, (name) => changes.closeLine(name));
    problems.each("scale", scenario.scale, ({ line, seconds = 1, headway = 1 }) => {
      changes.scale(line, seconds, headway);
    });
    problems.each("closeSections", scenario.closeSections, (entry) => {
      changes.closeSection(entry, stationId(entry.from), stationId(entry.to));
    });
    problems.refuse();
    return changes.network(closed);
  };

  const pool = stored && needsPooling(scenario, stored, closed) ? poolOf(network) : undefined;
  let reason: string | undefined;
  try {
    if (pool) {
      const draft = new Draft(pool, edited);
      setSections(draft, set.sections ?? []);
      setTransfers(draft, set.transfers ?? [], network.transfers ?? []);
      return apply(new TripChanges(draft, (message) => onWarning?.(message)));
    }
  } catch (error) {
    if (!(error instanceof NotAnEditOfTrips)) throw error;
    reason = error.message;
  }

  const changes = new LineChanges(edited);
  const changed = apply(changes);
  const warning = onWarning && inexactWarning(network, scenario, changes.sharedLines, reason);
  if (warning) onWarning(warning);
  return stored ? { ...changed, stoppingPatterns: withClosed(stored, closed) } : changed;
}

/** Closing a station moves no other row, unless only some of the trains there served it. */
export function needsPooling(
  { closeLines, closeSections, scale, set }: Scenario,
  { stations, patterns }: StoppingPatterns,
  closed: ReadonlySet<string>,
): boolean {
  const edits = [closeLines, closeSections, scale, set?.sections, set?.transfers];
  const isClosed = (station: number): boolean => closed.has(idOf(stations[station]));
  return (
    edits.some((entries) => entries?.length) ||
    patterns.some(
      ({ stations: calls, noBoarding, noAlighting }) =>
        noBoarding?.some((hop) => isClosed(calls[hop])) ||
        noAlighting?.some((hop) => isClosed(calls[hop + 1])),
    )
  );
}

function withClosed(stored: StoppingPatterns, ids: ReadonlySet<string>): StoppingPatterns {
  if (ids.size === 0) return stored;
  const places = [...stored.stations.keys()].filter((at) => ids.has(idOf(stored.stations[at])));
  return { ...stored, closed: [...new Set([...(stored.closed ?? []), ...places])] };
}
