import type { Network } from "@aten-transit/core";
import {
  packService,
  pooledRows,
  type Route,
  type StoredStation,
} from "@aten-transit/core/pooling";
import type { Links } from "../changes/links.js";
import type { PathwayTimes } from "../changes/pathways.js";
import { tabulateChanges } from "../changes/rules.js";
import { formatSpan, type Span } from "../clock.js";
import type { Notes } from "../notes.js";
import type { Route as FeedRoute } from "../read/routes.js";
import type { Run } from "../runs.js";
import type { Selection } from "../selection.js";
import type { Stations } from "../stations.js";
import { findTwins } from "../twins.js";
import { type Continuations, findContinuations } from "./continuations.js";
import { type Catalogue, collectPatterns } from "./patterns.js";

export interface HeadwayInput {
  selection: Selection;
  /** From `addLaterConnections`. */
  later: Map<Run, Span>;
  stations: Stations;
  routeNames: Map<FeedRoute, string>;
  links: Links;
  pathways: PathwayTimes;
  defaultTransferSeconds: number;
}

/** The headway model of the selected runs: their stopping patterns, and the rows pooled from those. */
export function headwayRows(
  input: HeadwayInput,
  notes: Notes,
): Pick<Network, "lines" | "sections" | "transfers" | "stoppingPatterns"> {
  const { selection, stations, links, pathways, defaultTransferSeconds } = input;
  const { window } = selection;
  const continuations: Continuations = new Map();
  for (const [timetable, own] of selection.runs) {
    for (const entry of findContinuations(timetable, own, stations, window))
      continuations.set(...entry);
  }
  const inWindow = [...selection.runs.values()].flat().filter(({ isInWindow }) => isInWindow);
  const windows = new Map([...inWindow.map((run): [Run, Span] => [run, window]), ...input.later]);
  for (const [run, span] of windows) {
    for (const next of continuations.get(run)?.keys() ?? []) {
      if (!windows.has(next)) windows.set(next, span);
    }
  }

  const catalogue = catalogueOf(input);
  const twins = findTwins(inWindow, stations, window);
  const routes = [...catalogue.routes.keys()];
  const stoppingPatterns = packService({
    window: formatSpan(selection.hours),
    windowSeconds: window.end - window.start,
    defaultTransferSeconds,
    stations: stations.all.map(({ id, name, point }): StoredStation => {
      return point ? [id, name, point.lat, point.lon] : [id, name];
    }),
    routes: [...catalogue.routes.values()],
    patterns: collectPatterns(windows, continuations, twins, catalogue, notes),
    ...tabulateChanges(stations.all, routes, links, pathways, defaultTransferSeconds),
  });
  const { tolerance, ...rows } = pooledRows(stoppingPatterns);
  if (tolerance !== undefined) {
    const effect = `a wait may come out up to ${Math.round(100 * tolerance)}% long`;
    notes.say("assumed", `Trips start and end at so many places that some are merged: ${effect}.`);
  }
  return { ...rows, stoppingPatterns };
}

function catalogueOf({ stations, routeNames }: HeadwayInput): Catalogue {
  const routes = [...routeNames].map(([route, line]): [FeedRoute, Route] => {
    const { id, name, longName, color } = route;
    const hasLongName = longName !== undefined && longName !== name;
    return [route, { id, name, ...(hasLongName && { longName }), line, ...(color && { color }) }];
  });
  const platforms: Catalogue["platforms"] = new Map();
  for (const [station, { platforms: stops }] of stations.all.entries()) {
    for (const [platform, stop] of stops.entries()) platforms.set(stop, { station, platform });
  }
  return { routes: new Map(routes), platforms };
}
