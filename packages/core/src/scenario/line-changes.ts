import { AtenError, quote } from "../errors.js";
import type { Line, Network, Section } from "../model.js";
import { foldName } from "../station-names.js";

const LINES_SHOWN = 30;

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
 * Closes and scales lines. A line that stands for several routes ("2/3") loses or changes only the
 * named route's share of its trains.
 */
export class LineChanges {
  readonly #network: Network;
  readonly #changed = new Map<Section, Trains[]>();

  constructor(network: Network) {
    this.#network = network;
  }

  /** Returns how many sections it matched. */
  close(name: string, isClosed: (section: Section) => boolean): number {
    const closed = this.#trainsOf(name, isClosed);
    for (const trains of closed) trains.frequency = 0;
    return closed.length;
  }

  scale(name: string, secondsFactor: number, headwayFactor: number): void {
    for (const trains of this.#trainsOf(name, () => true)) {
      trains.slowness *= secondsFactor;
      // A headway of 0 is as many trains as one likes; the floor keeps the sums finite.
      trains.frequency /= Math.max(headwayFactor, 1e-12);
    }
  }

  sections(): Section[] {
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
    const names = this.#network.lines.flatMap(
      ({ id, routes }) => routes?.map((r) => r.name) ?? [id],
    );
    const known = [...new Set(names)];
    const listed =
      known.slice(0, LINES_SHOWN).join(", ") + (known.length > LINES_SHOWN ? ", …" : "");
    throw new AtenError(
      "invalid_scenario",
      `Unknown line ${quote(name)}. The lines are: ${listed}.`,
    );
  }
}

function trainsOn({ routes = [] }: Line): Trains[] {
  const shares = routes.length > 0 ? routes : [{ name: undefined, share: 1 }];
  return shares.map(({ name, share }) => ({ route: name, share, frequency: 1, slowness: 1 }));
}

/** To the nearest second, halves up, without letting float error decide a half. */
function round(seconds: number): number {
  return Math.round(seconds + 1e-9);
}
