import { compareNames } from "../collections.js";
import type { Line, Section, TransferRule } from "../model.js";
import { findStretches } from "./common-lines.js";
import { stretchesAcrossStops } from "./differing-stops.js";
import { assignLines } from "./line-names.js";
import { linksOf, restrictedStations } from "./links.js";
import { unpackService } from "./pack.js";
import { type Hop, idOf, type Service } from "./patterns.js";
import { transferRules } from "./rules.js";
import type { StoppingPatterns } from "./stored.js";
import { layTracks, sectionsOf, stayOnBoardRules, type Track } from "./tracks.js";

/** The rows of a network, and what they were made from. */
export interface Pool {
  lines: Line[];
  /** One for each step of each track, in their order. */
  sections: Section[];
  transfers: TransferRule[];
  /** The share by which a wait may be long, if there were too many common lines to keep. */
  tolerance?: number;
  tracks: Track[];
  /** As it was pooled: with the stations in `shut` open. */
  service: Service;
  /** The stations where no train takes anyone on or lets anyone off. */
  shut: Set<number>;
}

/**
 * Turns stopping patterns into lines. A station that is shut to every train is pooled as if it were
 * open and flagged afterwards, so closing one moves no other row and needs no new pooling.
 */
export function poolPatterns(stored: StoppingPatterns): Pool {
  const service = unpackService(stored);
  const { patterns, stations, routes, windowSeconds } = service;
  const shut = openShutStations(service);
  const links = linksOf(service);
  const restricted = restrictedStations(service, links);
  const { stretches, tolerance } = findStretches(patterns, restricted, windowSeconds);
  const across = stretchesAcrossStops(service, stretches);
  const lines = assignLines([...stretches, ...across], routes);
  const tracks = layTracks(lines, stations);

  const sections = tracks.flatMap((track) => sectionsOf(track, service));
  const shutIds = new Set([...shut].map((station) => idOf(stations[station])));
  for (const section of sections) {
    if (shutIds.has(section.from)) section.noBoarding = true;
    if (shutIds.has(section.to)) section.noAlighting = true;
  }
  return {
    lines: [...new Set(lines.values())].sort((a, b) => compareNames(a.id, b.id)),
    sections,
    transfers: [
      ...transferRules(service, tracks, links),
      ...tracks.flatMap((track) => stayOnBoardRules(track, stations)),
    ],
    ...{ tolerance, tracks, service, shut },
  };
}

function openShutStations({ patterns }: Service): Set<number> {
  const eachHop = (visit: (hop: Hop) => void): void => {
    for (const { hops } of patterns) hops.forEach(visit);
  };
  const shut = new Set<number>();
  eachHop(({ from, to }) => shut.add(from).add(to));
  eachHop(({ from, to, canBoard, canAlight }) => {
    if (canBoard) shut.delete(from);
    if (canAlight) shut.delete(to);
  });
  eachHop((hop) => {
    hop.canBoard ||= shut.has(hop.from);
    hop.canAlight ||= shut.has(hop.to);
  });
  return shut;
}
