import type { Network } from "@aten-transit/core";
import { StationFinder } from "@aten-transit/core/text";
import { givenPoints, type Projection } from "./coordinates.js";
import { boxAround, distance, type Point, quantile } from "./geometry.js";
import { placeStations } from "./place.js";
import { type Hop, hopKey, layTracks, type Tracks } from "./tracks.js";

/** A network as geometry, scaled so that its longer side runs from 0 to 1. */
export interface Drawing extends Tracks {
  points: Point[];
  /** Undefined for a diagram. */
  projection: Projection | undefined;
  walks: Hop[];
  /** The usual distance between neighbouring stations, which sizes what is drawn. */
  spacing: number;
  /** How many stations had no coordinates. */
  placedAutomatically: number;
}

export function drawingOf(network: Network, colorsOfLines: readonly string[][]): Drawing {
  const { stations, lines, sections, transfers = [] } = network;
  const finder = new StationFinder(stations);
  const addHop = (hops: Map<string, Hop> | undefined, from: string, to: string): void => {
    const hop: Hop = [finder.indexOf(from), finder.indexOf(to)];
    hops?.set(hopKey(...hop), hop);
  };
  const rides = new Map(lines.map(({ id }) => [id, new Map<string, Hop>()]));
  for (const { line, from, to } of sections) addHop(rides.get(line), from, to);
  const walks = new Map<string, Hop>();
  for (const { station, toStation = station, forbidden } of transfers) {
    if (toStation !== station && !forbidden) addHop(walks, station, toStation);
  }

  const hopsOfLines = [...rides.values()].map((hops) => [...hops.values()]);
  const neighbours = stations.map((): number[] => []);
  for (const [a, b] of [...hopsOfLines.flat(), ...walks.values()]) {
    neighbours[a].push(b);
    neighbours[b].push(a);
  }
  const { given, meridian } = givenPoints(stations);
  const placed = placeStations(given, neighbours);
  const { left, top, width, height } = boxAround(placed);
  const size = Math.max(width, height) || 1;
  const points = placed.map(({ x, y }) => ({ x: (x - left) / size, y: (y - top) / size }));
  const { tracks, detours } = layTracks(points, hopsOfLines, colorsOfLines);
  const lengths = tracks.map(({ from, to }) => distance(points[from], points[to]));
  return {
    points,
    projection: meridian === undefined ? undefined : { meridian, left, top, size },
    tracks,
    detours,
    walks: [...walks.values()],
    spacing: quantile(lengths, 0.5) ?? 0.1,
    placedAutomatically: given.filter((point) => !point).length,
  };
}
