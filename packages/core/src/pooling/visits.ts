import { groupBy, obtain, sum } from "../collections.js";
import { type ChangeTime, type End, FORBIDDEN } from "./links.js";
import { lastOf, partsOf, platformsServed, round, type Service, weightOf } from "./patterns.js";
import { ANY } from "./stored.js";
import type { Track } from "./tracks.js";

/** The platforms and routes that a line mixes at a station, each with its weight. */
export type Mix = (End & { weight: number })[];

/** A track's arrival at a station or departure from it. */
export interface Visit {
  track: Track;
  step: number;
}

/** Visits for which every change takes the same time. */
export interface VisitClass {
  mix: Mix;
  visits: Visit[];
}

/** Where the tracks arrive at each station, or where they leave it. */
export class Visits {
  readonly #byStation = new Map<number, Visit[]>();
  readonly #arrives: boolean;
  readonly #routePlaces: Map<unknown, number>;
  readonly #platforms: Map<number, Set<number>>;

  constructor(service: Service, tracks: Track[], side: "arriving" | "leaving") {
    this.#arrives = side === "arriving";
    this.#routePlaces = new Map(service.routes.map((route, at) => [route, at]));
    this.#platforms = platformsServed(service);
    for (const track of tracks) {
      for (const [step, [{ from, to, canBoard, canAlight }]] of track.steps.entries()) {
        if (!(this.#arrives ? canAlight : canBoard)) continue;
        obtain(this.#byStation, this.#arrives ? to : from, () => []).push({ track, step });
      }
    }
  }

  /** Each platform alone, for a journey that starts or ends with a walk. */
  onFoot(station: number): Mix[] {
    return this.#platformsOf(station).map((platform) => [
      { platform, route: ANY, neighbour: ANY, weight: 1 },
    ]);
  }

  classesAt(station: number, simplify: (end: End) => End): VisitClass[] {
    const classes = new Map<string, VisitClass>();
    for (const visit of this.#byStation.get(station) ?? []) {
      const mix = this.#mixOf(station, visit, simplify);
      obtain(classes, JSON.stringify(mix), () => ({ mix, visits: [] })).visits.push(visit);
    }
    return [...classes.values()];
  }

  #mixOf(station: number, { track, step }: Visit, simplify: (end: End) => End): Mix {
    const ends = track.steps[step].flatMap((hop) => {
      const { route, from, to } = this.#arrives ? lastOf(partsOf(hop)) : partsOf(hop)[0];
      const given = this.#arrives ? hop.toPlatform : hop.fromPlatform;
      const platforms = given === ANY ? this.#platformsOf(station) : [given];
      const named = {
        route: this.#routePlaces.get(route) ?? ANY,
        neighbour: this.#arrives ? from : to,
      };
      const weight = weightOf(hop) / platforms.length;
      return platforms.map((platform) => ({ end: simplify({ platform, ...named }), weight }));
    });
    const total = sum(ends, ({ weight }) => weight);
    return [...groupBy(ends, ({ end }) => `${end.platform} ${end.route} ${end.neighbour}`)]
      .sort(([a], [b]) => (a < b ? -1 : 1))
      .map(([, same]) => ({ ...same[0].end, weight: sum(same, ({ weight }) => weight) / total }));
  }

  #platformsOf(station: number): number[] {
    return [...(this.#platforms.get(station) ?? [0])];
  }
}

/** The mean over the trains of two lines. One forbidden pair forbids all: it could be the rider's. */
export function meanTime(origins: Mix, targets: Mix, timeOf: ChangeTime): number {
  let total = 0;
  let weight = 0;
  for (const from of origins) {
    for (const to of targets) {
      const seconds = timeOf(from, to);
      if (seconds === undefined) continue;
      total += seconds * from.weight * to.weight;
      weight += from.weight * to.weight;
    }
  }
  return weight > 0 ? round(total / weight) : FORBIDDEN;
}
