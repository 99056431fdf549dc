import type { Line, Network, Section } from "../model.js";
import { foldName } from "../station-names.js";
import { closeStations } from "./close-stations.js";
import { type ClosedSection, noSuchSection } from "./problems.js";
import { findRoutes, unknownLine } from "./route-names.js";

/** The trains of one route on one section. */
interface Trains {
  readonly route: string | undefined;
  /** Their share of the section's trains before any change. */
  readonly share: number;
  /** Factors: 0 frequency means closed. */
  frequency: number;
  slowness: number;
}

/**
 * The closures and scaling of a scenario, as edits of a network's rows. A line that stands for
 * several routes ("2/3") loses or changes only the named route's share of its trains.
 */
export class LineChanges {
  readonly #network: Network;
  readonly #changed = new Map<Section, Trains[]>();

  constructor(network: Network) {
    this.#network = network;
  }

  /** The common lines whose times now rest on their routes' shares. */
  get sharedLines(): string[] {
    const isSplit = ([first, ...others]: Trains[]): boolean =>
      others.some((one) => one.frequency !== first.frequency || one.slowness !== first.slowness);
    return [
      ...new Set([...this.#changed].flatMap(([{ line }, routes]) => (isSplit(routes) ? line : []))),
    ];
  }

  closeLine(name: string): void {
    for (const trains of this.#trainsOf(name, () => true)) trains.frequency = 0;
  }

  /** `a` and `b` are the ids of the entry's stations. */
  closeSection(entry: ClosedSection, a: string, b: string): void {
    const { lines } = this.#linesNamed(entry.line);
    const labelled = this.#network.sections.filter(
      ({ line, direction, from, to }) =>
        lines.has(line) &&
        ((from === a && to === b) || (from === b && to === a)) &&
        direction === (entry.direction ?? direction),
    );
    if (labelled.length === 0) throw noSuchSection(entry);
    // A route's trains are on several lines, each with its own label for the same way.
    const isClosed = (section: Section): boolean =>
      lines.get(section.line)?.routes
        ? labelled.some(({ from, to }) => from === section.from && to === section.to)
        : labelled.includes(section);
    for (const trains of this.#trainsOf(entry.line, isClosed)) trains.frequency = 0;
  }

  scale(name: string, secondsFactor: number, headwayFactor: number): void {
    for (const trains of this.#trainsOf(name, () => true)) {
      trains.slowness *= secondsFactor;
      // A headway of 0 is as many trains as one likes; the floor keeps the sums finite.
      trains.frequency /= Math.max(headwayFactor, 1e-12);
    }
  }

  network(closedStations: ReadonlySet<string>): Network {
    const network =
      this.#changed.size > 0 ? withSections(this.#network, this.#sections()) : this.#network;
    return closeStations({ ...network }, closedStations);
  }

  #sections(): Section[] {
    return this.#network.sections.flatMap((section) => {
      const routes = this.#changed.get(section);
      if (!routes) return [section];
      const sum = (term: (trains: Trains) => number): number =>
        routes.reduce((total, trains) => total + trains.share * term(trains), 0);
      const frequency = sum((trains) => trains.frequency);
      if (frequency === 0) return [];
      const slowness = sum((trains) => trains.frequency * trains.slowness) / frequency;
      const changed = { ...section, seconds: round(section.seconds * slowness) };
      if (section.headway !== undefined) {
        changed.headway = round((section.headway * sum(() => 1)) / frequency);
      }
      return [changed];
    });
  }

  #trainsOf(name: string, isChosen: (section: Section) => boolean): Trains[] {
    const { lines, isRoute } = this.#linesNamed(name);
    return this.#network.sections.flatMap((section) => {
      const line = lines.get(section.line);
      if (!line || !isChosen(section)) return [];
      const routes = this.#changed.get(section) ?? trainsOn(line);
      this.#changed.set(section, routes);
      const named = routes.filter(({ route }) => route !== undefined && isRoute(route));
      return named.length > 0 ? named : routes;
    });
  }

  /** Ids and routes as typed come first; then any name, ignoring case and accents. */
  #linesNamed(name: string): { lines: Map<string, Line>; isRoute: (route: string) => boolean } {
    const folded = foldName(name);
    for (const loosely of [false, true]) {
      const matches = (text: string): boolean =>
        loosely ? foldName(text) === folded : text === name;
      const found = this.#network.lines.filter(
        (line) =>
          matches(line.id) ||
          line.routes?.some((route) => matches(route.name)) ||
          (loosely && matches(line.name ?? line.id)),
      );
      if (found.length > 0) {
        return { lines: new Map(found.map((line) => [line.id, line])), isRoute: matches };
      }
    }
    const { lines, stoppingPatterns } = this.#network;
    const names = new Set(
      findRoutes(stoppingPatterns?.routes ?? [], [], name)?.map(({ line }) => line),
    );
    const found = lines.filter(({ routes }) => routes?.some((route) => names.has(route.name)));
    if (found.length === 0) throw unknownLine(name, lines);
    return {
      lines: new Map(found.map((line) => [line.id, line])),
      isRoute: (route) => names.has(route),
    };
  }
}

/** Drops the rules that name a direction which no longer has any section. */
function withSections(network: Network, sections: Section[]): Network {
  const directions = new Map(network.lines.map(({ id }) => [id, new Set<string>()]));
  for (const { line, direction } of sections) directions.get(line)?.add(direction);
  const runs = (line = "", direction?: string): boolean =>
    direction === undefined || directions.get(line)?.has(direction) === true;
  const transfers = network.transfers?.filter(
    (rule) => runs(rule.fromLine, rule.fromDirection) && runs(rule.toLine, rule.toDirection),
  );
  return { ...network, sections, ...(transfers && { transfers }) };
}

function trainsOn({ routes = [] }: Line): Trains[] {
  const shares = routes.length > 0 ? routes : [{ name: undefined, share: 1 }];
  return shares.map(({ name, share }) => ({ route: name, share, frequency: 1, slowness: 1 }));
}

/** To the nearest second, halves up, without letting float error decide a half. */
function round(seconds: number): number {
  return Math.round(seconds + 1e-9);
}
