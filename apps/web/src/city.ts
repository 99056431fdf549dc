import type { StoredNetwork } from "@aten-transit/client";
import { AtenError, type Network } from "@aten-transit/core";
import { StationFinder } from "@aten-transit/core/text";
import type { ImportReport } from "@aten-transit/loader";
import type { Remote } from "comlink";
import type { Engine } from "./engine/engine.js";
import { startWorker } from "./engine/start.js";
import { rankStations } from "./importance.js";
import type { Drawing } from "./layout/drawing.js";
import { type Livery, liveryOf, type Route, sortRoutes } from "./lines.js";
import { type Match, stationSearch } from "./search.js";

/** A network made ready to show. Stations go by their index in it. */
export interface City extends Livery {
  id: string;
  name: string;
  network: Network;
  report: ImportReport;
  engine: Remote<Engine>;
  drawing: Drawing;
  routesAt: Route[][];
  /** Every station, the most important first. */
  byImportance: number[];
  search(typed: string, most: number): Match[];
  /** By id, name or alias. */
  indexOf(station: string | undefined): number | undefined;
  nameOf(station: string): string;
  nameAt(station: number): string;
}

export async function openCity(stored: StoredNetwork, abort: AbortSignal): Promise<City> {
  const { id, network, report } = stored;
  const { stations, lines, sections } = network;
  const livery = liveryOf(network);
  const routesOf = (line: string): Route[] => livery.routesOfLine.get(line) ?? [];
  const engine = await startWorker("Engine", abort, network);
  const drawing = await engine.drawing(
    lines.map((line) => routesOf(line.id).map(({ color }) => color)),
  );

  const finder = new StationFinder(stations);
  const calling = stations.map(() => new Set<Route>());
  for (const { line, from, to } of sections) {
    for (const route of routesOf(line)) {
      calling[finder.indexOf(from)].add(route);
      calling[finder.indexOf(to)].add(route);
    }
  }
  const routesAt = calling.map(sortRoutes);
  const byImportance = rankStations(routesAt, drawing);
  const indexOf = (station: string | undefined): number | undefined => {
    try {
      return station === undefined ? undefined : finder.indexOf(station);
    } catch (error) {
      if (error instanceof AtenError) return undefined;
      throw error;
    }
  };
  const nameAt = (station: number): string => stations[station].name ?? stations[station].id;
  return {
    ...livery,
    id,
    name: networkName(stored),
    network,
    report,
    engine,
    routesAt,
    byImportance,
    search: stationSearch(stations, byImportance),
    drawing,
    indexOf,
    nameAt,
    nameOf(station) {
      const index = indexOf(station);
      return index === undefined ? station : nameAt(index);
    },
  };
}

export function networkName({ id, name }: { id: string; name?: string }): string {
  return name || `Network ${id.slice(0, 6)}`;
}
