import type { Network } from "@aten-transit/core";
import type { FileSet } from "../files/index.js";
import type { ImportResult, LoadOptions } from "../options.js";
import { linkStations } from "./changes/links.js";
import { type PathwayTimes, readPathways } from "./changes/pathways.js";
import { leftOutOf } from "./left-out.js";
import { headwayRows } from "./lines/headways.js";
import { addLaterConnections } from "./lines/later-connections.js";
import { warnOfPartTimeRoutes } from "./lines/part-time.js";
import { nameRoutes } from "./lines/route-names.js";
import { Notes } from "./notes.js";
import { readCredits } from "./read/credits.js";
import { findFeeds } from "./read/feed.js";
import { selectRuns, takenRuns } from "./selection.js";
import { reportSelection } from "./selection-report.js";
import { settingsOf } from "./settings.js";
import { groupStations, toNetworkStation } from "./stations.js";
import { buildTimetable } from "./timetable/index.js";

/** Turns the trips that GTFS feeds run in one window of one day into a network of headways. */
export async function importGtfs(fileSets: FileSet[], options: LoadOptions): Promise<ImportResult> {
  const settings = settingsOf(options);
  const { defaultTransferSeconds } = settings;
  const notes = new Notes();
  const feeds = findFeeds(fileSets, settings, notes);
  const selection = await selectRuns(feeds, settings, notes);
  const later = addLaterConnections(selection, notes);
  reportSelection(selection, settings, notes);
  const taken = takenRuns(selection);
  const stations = groupStations(taken, notes);

  const pathways: PathwayTimes = new Map();
  for (const timetable of taken.keys()) {
    for (const entry of await readPathways(timetable, stations)) pathways.set(...entry);
  }
  const links = linkStations([...taken.keys()], stations, pathways, settings, notes);
  const courses = new Set([...taken.values()].flat().map(({ course }) => course));
  const routeNames = nameRoutes(courses, stations);
  if (settings.span === undefined) warnOfPartTimeRoutes(selection, stations, notes);

  const network: Network = {
    formatVersion: 1,
    ...(await readCredits(feeds)),
    defaultTransferSeconds,
    stations: stations.all.map(toNetworkStation),
    ...headwayRows(
      { selection, later, stations, routeNames, links, pathways, defaultTransferSeconds },
      notes,
    ),
    ...leftOutOf(selection, stations),
  };
  if (settings.span) {
    const groundwork = { selection, stations, routeNames, links, pathways, defaultTransferSeconds };
    network.timetable = buildTimetable(settings.span, groundwork, notes);
  }
  if (options.defaultTransferSeconds === undefined) {
    const sentence = `A change that the feed does not time takes ${defaultTransferSeconds} s`;
    notes.say("assumed", `${sentence}; --default-transfer sets another.`);
  }
  return { network, report: notes.report() };
}
