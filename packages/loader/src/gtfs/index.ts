import type { Network } from "@aten-transit/core";
import { compareNames } from "../collections.js";
import type { FileSet } from "../files/index.js";
import type { ImportResult, LoadOptions } from "../options.js";
import { linkStations } from "./changes/links.js";
import { type PathwayTimes, readPathways } from "./changes/pathways.js";
import { transferRules } from "./changes/rules.js";
import { findStretches } from "./lines/common-lines.js";
import { type Continuations, findContinuations } from "./lines/continuations.js";
import { assignLines } from "./lines/line-names.js";
import { collectPatterns } from "./lines/patterns.js";
import { nameRoutes } from "./lines/route-names.js";
import { layTracks, sectionsOf, stayOnBoardRules } from "./lines/tracks.js";
import { Notes } from "./notes.js";
import { readCredits } from "./read/credits.js";
import { findFeeds } from "./read/feed.js";
import { NOT_POSSIBLE } from "./read/transfers.js";
import { selectRuns, takenRuns } from "./selection.js";
import { reportSelection } from "./selection-report.js";
import { settingsOf } from "./settings.js";
import { groupStations, toNetworkStation } from "./stations.js";

/** Turns the trips that GTFS feeds run in one window of one day into a network of headways. */
export async function importGtfs(fileSets: FileSet[], options: LoadOptions): Promise<ImportResult> {
  const settings = settingsOf(options);
  const { defaultTransferSeconds } = settings;
  const notes = new Notes();
  const feeds = findFeeds(fileSets, settings, notes);
  const selection = await selectRuns(feeds, settings, notes);
  reportSelection(selection, settings, notes);
  const { runs, window } = selection;
  const windowSeconds = window.end - window.start;
  const taken = takenRuns(selection);
  const stations = groupStations(taken, notes);

  const continuations: Continuations = new Map();
  const pathways: PathwayTimes = new Map();
  for (const [timetable, own] of runs) {
    for (const entry of findContinuations(timetable, own, stations)) continuations.set(...entry);
  }
  for (const timetable of taken.keys()) {
    for (const entry of await readPathways(timetable, stations)) pathways.set(...entry);
  }
  const links = linkStations([...taken.keys()], stations, pathways, settings, notes);
  const restricted = stations.all
    .flatMap((station) => links.from(station))
    .filter(({ listings }) => listings.some(({ type }) => type === NOT_POSSIBLE))
    .flatMap(({ from, to }) => [from, to]);

  const patterns = collectPatterns(
    [...runs.values()].flat(),
    continuations,
    stations,
    window,
    notes,
  );
  const stretches = findStretches(patterns, new Set(restricted), windowSeconds, notes);
  const lines = assignLines(stretches, nameRoutes(patterns));
  const tracks = layTracks(lines);

  const network: Network = {
    formatVersion: 1,
    ...(await readCredits(feeds)),
    defaultTransferSeconds,
    stations: stations.all.map(toNetworkStation),
    lines: [...new Set(lines.values())].sort((a, b) => compareNames(a.id, b.id)),
    sections: tracks.flatMap((track) => sectionsOf(track, windowSeconds)),
    transfers: [
      ...transferRules(stations.all, tracks, links, pathways, defaultTransferSeconds),
      ...tracks.flatMap(stayOnBoardRules),
    ],
  };
  if (options.defaultTransferSeconds === undefined) {
    const sentence = `A change that the feed does not time takes ${defaultTransferSeconds} s`;
    notes.say("assumed", `${sentence}; --default-transfer sets another.`);
  }
  return { network, report: notes.report() };
}
