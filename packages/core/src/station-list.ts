import { AtenError, quote } from "./errors.js";
import type { Network, Station } from "./model.js";
import { rejectUnknownOptions } from "./options.js";
import { editDistance, foldName } from "./station-names.js";
import type { Timetable } from "./timetable/model.js";

/** A station, with the lines that call at it. */
export interface ListedStation extends Station {
  /** Where routes share a line, such as "2/3", the routes themselves. */
  lines: string[];
}

export interface StationListOptions {
  /** Part of an id, a name or an alias. Case, accents and the order of words do not matter. */
  search?: string;
}

/**
 * A network's stations, in its order; or those that a search finds, best first. Near spellings are
 * given only if nothing holds the text itself.
 */
export function listStations(network: Network, options: StationListOptions = {}): ListedStation[] {
  rejectUnknownOptions("listStations", options, ["search"]);
  const { search = "" } = options;
  if (typeof search !== "string") {
    throw new AtenError("invalid_option", `search: expected text, found ${quote(search)}.`);
  }
  const linesAt = linesByStation(network);
  const { compare } = new Intl.Collator("en", { numeric: true });
  return matching(network.stations, search).map((station) => ({
    ...station,
    lines: [...(linesAt.get(station.id) ?? [])].sort(compare),
  }));
}

function linesByStation({
  stations,
  lines,
  sections,
  timetable,
}: Network): Map<string, Set<string>> {
  const linesAt = new Map(stations.map(({ id }) => [id, new Set<string>()]));
  const namesOf = new Map(
    lines.map(({ id, routes }) => [id, routes?.map(({ name }) => name) ?? [id]]),
  );
  for (const { line, from, to, noBoarding, noAlighting } of sections) {
    for (const name of namesOf.get(line) ?? []) {
      if (!noBoarding) linesAt.get(from)?.add(name);
      if (!noAlighting) linesAt.get(to)?.add(name);
    }
  }
  for (const [station, line] of timetable ? callsOf(timetable) : [])
    linesAt.get(station)?.add(line);
  return linesAt;
}

/** A timetable covers more hours than the sections do, and so may have more routes. */
function* callsOf({
  routes,
  platforms,
  patterns,
}: Timetable): Generator<[station: string, line: string]> {
  for (const { route, platforms: calls, noBoarding = [], noAlighting = [] } of patterns) {
    for (const [at, platform] of calls.entries()) {
      if (noBoarding.includes(at) && noAlighting.includes(at)) continue;
      yield [platforms[platform].station, routes[route].line ?? routes[route].name];
    }
  }
}

function matching(stations: Station[], search: string): Station[] {
  const typed = foldName(search);
  if (typed === "") return stations;
  const words = wordsOf(typed);
  const labelled = stations.map((station) => {
    const { id, name = id, aliases = [] } = station;
    return { station, labels: [id, name, ...aliases].map(foldName) };
  });
  const passing = (...tests: ((label: string) => boolean)[]): Station[] =>
    tests.flatMap((test) =>
      labelled.filter(({ labels }) => labels.some(test)).map(({ station }) => station),
    );
  const hasWords = (label: string, isLike: (word: string, own: string) => boolean): boolean =>
    words.length > 0 && words.every((word) => wordsOf(label).some((own) => isLike(word, own)));

  const found = new Set([
    ...stations.filter(({ id }) => id === search),
    ...passing(
      (label) => label === typed,
      (label) => label.startsWith(typed),
      (label) => label.includes(typed),
      (label) => hasWords(label, (word, own) => own.startsWith(word)),
    ),
  ]);
  return found.size > 0 ? [...found] : passing((label) => hasWords(label, isMisspelling));
}

function wordsOf(text: string): string[] {
  return text.match(/[\p{L}\p{M}\p{N}]+/gu) ?? [];
}

function isMisspelling(word: string, own: string): boolean {
  if (own.startsWith(word)) return true;
  const tolerance = /\d/.test(word) ? 0 : Math.floor(word.length / 4);
  return Math.abs(word.length - own.length) <= tolerance && editDistance(word, own) <= tolerance;
}
