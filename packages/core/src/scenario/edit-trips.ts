import { groupBy } from "../collections.js";
import { quote } from "../errors.js";
import type { Line, Network } from "../model.js";
import { packService } from "../pooling/pack.js";
import { type Hop, idOf, lastOf, type Pattern, stationsOf } from "../pooling/patterns.js";
import { poolPatterns } from "../pooling/pool.js";
import type { Route } from "../pooling/stored.js";
import type { Draft } from "./draft.js";
import { hopsOver } from "./hops-over.js";
import { type ClosedSection, noSuchSection } from "./problems.js";
import { routeNamesOf } from "./route-names.js";
import { multiplyTrains } from "./set-sections.js";

/** The closures and scaling of a scenario, as edits of the trips that a feed runs. */
export class TripChanges {
  readonly #draft: Draft;
  readonly #warn: (message: string) => void;
  readonly #closed = new Set<Hop>();

  constructor(draft: Draft, warn: (message: string) => void) {
    this.#draft = draft;
    this.#warn = warn;
  }

  closeLine(name: string): void {
    for (const { hops } of this.#patternsOf(name)) for (const hop of hops) this.#closed.add(hop);
  }

  scale(name: string, secondsFactor: number, headwayFactor: number): void {
    for (const hop of this.#patternsOf(name).flatMap(({ hops }) => hops)) {
      hop.seconds *= secondsFactor;
      hop.dwell *= secondsFactor;
      // A headway of 0 is as many trains as one likes; the floor keeps the sums finite.
      multiplyTrains(hop, 1 / Math.max(headwayFactor, 1e-9));
    }
  }

  /** `from` and `to` are the ids of the entry's stations. */
  closeSection(entry: ClosedSection, from: string, to: string): void {
    const draft = this.#draft;
    const { stations } = draft.service;
    const pointOf = (at: number): { lat?: number; lon?: number } => ({
      lat: stations[at][2] ?? undefined,
      lon: stations[at][3] ?? undefined,
    });
    const nameOf = (at: number): string => stations[at][1] || idOf(stations[at]);
    const named = this.#patternsOf(entry.line);
    const ways = this.#waysOf(entry, named, from, to);
    const direct = ways.flatMap(([a, b]) => hopsBetween(named, a, b));
    if (direct.length === 0) throw noSuchSection(entry);

    for (const [line, patterns] of groupBy(named, ({ route }) => route.line)) {
      const own = direct.filter(({ route }) => route.line === line);
      const courses = patterns.map(({ hops }) => stationsOf(hops));
      const over = hopsOver(
        courses,
        own.map((hop) => [hop.from, hop.to]),
        pointOf,
      );
      const keys = new Set(over.map(String));
      for (const hop of patterns.flatMap(({ hops }) => hops)) {
        if (keys.has(`${hop.from},${hop.to}`)) this.#closed.add(hop);
      }
      const expresses = over.slice(own.length).map((ends) => ends.map(nameOf).join(" to "));
      if (expresses.length === 0) continue;
      const some = expresses.slice(0, 3).join(", ") + (expresses.length > 3 ? ", …" : "");
      const section = `${quote(entry.from)} to ${quote(entry.to)}`;
      this.#warn(
        `Closing ${section} also cuts the trains of line ${quote(line)} that pass it without stopping: ${some}.`,
      );
    }
  }

  /** The network with the edited trips pooled again. */
  network(closedStations: ReadonlySet<string>): Network {
    const draft = this.#draft;
    const { service, network } = draft;
    draft.close(new Set([...closedStations].map((id) => draft.station(id))));
    const stoppingPatterns = packService({
      ...service,
      patterns: cut(service.patterns, this.#closed),
    });
    const { lines, sections, transfers } = poolPatterns(stoppingPatterns);
    return {
      ...network,
      lines: withLines(network.lines, lines),
      sections,
      transfers,
      stoppingPatterns,
    };
  }

  #patternsOf(name: string): Pattern[] {
    const routes = new Set<Route>(this.#draft.routes(name));
    return this.#draft.service.patterns.filter(({ route }) => routes.has(route));
  }

  /** Both ways, or the way that the direction has on the route's own line or on a common one. */
  #waysOf(
    { direction }: ClosedSection,
    named: Pattern[],
    a: string,
    b: string,
  ): [number, number][] {
    const { lines, sections } = this.#draft.network;
    const names = new Set(named.map(({ route }) => route.line));
    const carrying = lines.filter((line) => routeNamesOf(line).some((name) => names.has(name)));
    const ids = new Set(carrying.map(({ id }) => id));
    const isRun = ([from, to]: string[]): boolean =>
      sections.some(
        (one) =>
          one.from === from &&
          one.to === to &&
          ids.has(one.line) &&
          one.direction === (direction ?? one.direction),
      );
    return [
      [a, b],
      [b, a],
    ]
      .filter(isRun)
      .map(([from, to]) => [this.#draft.station(from), this.#draft.station(to)]);
  }
}

/** The hops from one station straight to the other; failing that, those of the rides between them. */
function hopsBetween(patterns: Pattern[], from: number, to: number): Hop[] {
  const direct = patterns.flatMap(({ hops }) =>
    hops.filter((hop) => hop.from === from && hop.to === to),
  );
  if (direct.length > 0) return direct;
  return patterns.flatMap(({ hops }) => {
    const start = hops.findIndex((hop) => hop.from === from);
    const end = hops.findIndex((hop, at) => at >= start && hop.to === to);
    return start < 0 ? [] : hops.slice(start, end + 1);
  });
}

/** A trip over a closed hop becomes two: one that ends before it, and one that starts after it. */
function cut(patterns: Pattern[], closed: ReadonlySet<Hop>): Pattern[] {
  const pieces = new Map<Pattern, Pattern[]>();
  for (const pattern of patterns) {
    const runs: Hop[][] = [[]];
    for (const hop of pattern.hops) {
      if (closed.has(hop)) runs.push([]);
      else lastOf(runs).push(hop);
    }
    pieces.set(
      pattern,
      runs.map((hops) => ({ ...pattern, hops, onward: new Map() })),
    );
  }
  for (const [{ onward }, own] of pieces) {
    for (const [next, seconds] of onward) {
      lastOf(own).onward.set((pieces.get(next) as Pattern[])[0], seconds);
    }
  }
  return [...pieces.values()].flat();
}

/** A route's own line keeps its place, name and colour, even with no train left. */
function withLines(before: Line[], pooled: Line[]): Line[] {
  const fresh = new Map(pooled.map((line) => [line.id, line]));
  const kept = before.flatMap((line) => {
    const now = fresh.get(line.id);
    fresh.delete(line.id);
    if (now) return { ...line, routes: now.routes };
    return routeNamesOf(line).length === 1 ? line : [];
  });
  return [...kept, ...fresh.values()];
}
