import type { Line, Station } from "@aten-transit/core";
import { obtain } from "../collections.js";
import type { Hop, Placed } from "./hops.js";
import { numberReader } from "./numbers.js";
import type { Row } from "./sheet.js";
import type { Table } from "./table.js";
import { readTimes } from "./times.js";

export interface ListedStation extends Placed<Station> {
  /** Where the table has a row for each line at a station. */
  line?: string;
}

/** Reads a stations table, or what a list of stops says about its stations. */
export function readStations(table: Table): ListedStation[] {
  const [lat, lon, x, y] = (["lat", "lon", "x", "y"] as const).map((field) => {
    const read = numberReader(table, field, "coordinates");
    const limit = field === "lat" ? 90 : field === "lon" ? 180 : Number.POSITIVE_INFINITY;
    return (row: Row): number | undefined => {
      const number = read(row);
      if (Math.abs(number ?? 0) > limit) table.problem(row, `is not within ±${limit}`, field);
      return number;
    };
  });
  return table.rows.flatMap((row) => {
    const aliases = table
      .text(row, "aliases")
      .split(/ ?[|;；、] ?/)
      .filter((alias) => alias !== "");
    const value = {
      id: table.required(row, table.kind === "stops" ? "station" : "id"),
      name: table.text(row, "name") || undefined,
      aliases: aliases.length > 0 ? aliases : undefined,
      lat: lat(row),
      lon: lon(row),
      x: x(row),
      y: y(row),
    };
    return value.id === "" ? [] : { value, table, row, line: table.text(row, "line") || undefined };
  });
}

/** Reads a lines table. A line's headway is for those of its sections that have none. */
export function readLines(table: Table): (Placed<Line> & { headway?: number })[] {
  const headways = readTimes(table, "headway");
  return table.rows.flatMap((row) => {
    const value = {
      id: table.required(row, "id"),
      name: table.text(row, "name") || undefined,
      // GTFS, and so many a spreadsheet, leaves out the "#".
      color: table.text(row, "color").replace(/^(?=[0-9a-f]{6}$)/i, "#") || undefined,
    };
    return value.id === "" ? [] : { value, table, row, headway: headways.get(row) };
  });
}

/** The stations at the ends of each row of sections, with their names if it gives those too. */
export function stationsAtEnds(hops: Hop[]): Placed<Station>[] {
  return hops.flatMap(({ value, table, row }) =>
    (["from", "to"] as const).map((end) => ({
      value: { id: value[end], name: table.text(row, `${end}Name`) || undefined },
      table,
      row,
    })),
  );
}

/** Drops the later rows of a station that is listed once for each line, or twice alike. */
export function withoutRelistings(stations: ListedStation[]): ListedStation[] {
  const firsts = new Map<string, ListedStation>();
  return stations.filter((station) => {
    const { id, name } = station.value;
    const first = obtain(firsts, id, () => station);
    if (first === station || name !== first.value.name) return true;
    if (first.line !== station.line) first.line = undefined;
    return name === undefined && station.line === undefined;
  });
}
