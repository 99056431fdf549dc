import { distance, type Point } from "./geometry.js";
import { hopsFrom, type Neighbours } from "./hops.js";

// Sparse stress majorisation: each station moves until its distances match its hop counts, to the
// stations near it and to a few far-flung pivots. The work grows linearly with the stations.

const PIVOTS = 24;
const NEAR_STATIONS = 20;
const ROUNDS = 80;
const SMOOTHING_ROUNDS = 4;
const GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

interface Pivot {
  station: number;
  hops: Map<number, number>;
}

/** A connected part of the network, and where its stations are so far. */
export class Part {
  readonly #stations: readonly number[];
  readonly #neighbours: Neighbours;
  readonly #pivots: Pivot[] = [];

  constructor(stations: readonly number[], neighbours: Neighbours) {
    this.#stations = stations;
    this.#neighbours = neighbours;
    // Each pivot is the station furthest from those before it.
    const gaps = stations.map(() => Infinity);
    let furthest = stations.length - 1;
    while (this.#pivots.length < Math.min(PIVOTS, stations.length)) {
      const hops = hopsFrom(neighbours, stations[furthest]);
      this.#pivots.push({ station: stations[furthest], hops });
      for (const [at, station] of stations.entries()) {
        gaps[at] = Math.min(gaps[at], hops.get(station) ?? 0);
      }
      furthest = gaps.reduce((best, gap, at) => (gap > gaps[best] ? at : best), 0);
    }
  }

  /** A rough place, in hops: how far the station is along two axes between opposite pivots. */
  guess(station: number): Point {
    const along = (a?: Pivot, b?: Pivot): number =>
      ((a?.hops.get(station) ?? 0) - (b?.hops.get(station) ?? 0)) / 2;
    const [west, east, north, south] = this.#pivots;
    // The nudge parts stations that are equally far from every pivot.
    return {
      x: along(west, east) + 0.2 * Math.cos(station * GOLDEN_ANGLE),
      y: along(north, south) + 0.2 * Math.sin(station * GOLDEN_ANGLE),
    };
  }

  /** Moves the `free` stations' points, towards hops of length `unit`. */
  relax(points: Point[], free: readonly number[], unit: number): void {
    // Where most places are known, the stations nearby say enough, and far ones only distort.
    const pivots = 2 * free.length > this.#stations.length ? this.#pivots : [];
    const stationsPerPivot = this.#stations.length / this.#pivots.length;
    const springs = free.map((station) => {
      const spring = (other: number, hops: number, strength: number) => ({
        other: points[other],
        length: hops * unit,
        weight: hops === 0 ? 0 : strength / hops ** 2,
      });
      const near = [...hopsFrom(this.#neighbours, station, NEAR_STATIONS)];
      return [
        ...near.map(([other, hops]) => spring(other, hops, 1)),
        ...pivots.map(({ station: other, hops }) => {
          const count = hops.get(station) ?? 0;
          return spring(other, count, Math.min(stationsPerPivot, count));
        }),
      ];
    });
    for (let round = 0; round < ROUNDS; round++) {
      free.forEach((station, at) => {
        const point = points[station];
        let [x, y, total] = [0, 0, 0];
        for (const { other, length, weight } of springs[at]) {
          const stretch = length / (distance(point, other) || unit);
          x += weight * (other.x + (point.x - other.x) * stretch);
          y += weight * (other.y + (point.y - other.y) * stretch);
          total += weight;
        }
        if (total > 0) [point.x, point.y] = [x / total, y / total];
      });
    }
  }

  /** Irons out the zigzags of a line whose given stations are closer than its hops would have it. */
  smooth(points: Point[], free: readonly number[]): void {
    for (let round = 0; round < SMOOTHING_ROUNDS; round++) {
      for (const station of free) {
        const around = [...new Set(this.#neighbours[station])].map((other) => points[other]);
        if (around.length !== 2) continue;
        const [point, [a, b]] = [points[station], around];
        point.x = (2 * point.x + a.x + b.x) / 4;
        point.y = (2 * point.y + a.y + b.y) / 4;
      }
    }
  }
}
