import type { Line, Station } from "@aten-transit/core";
import { groupBy, obtain } from "../collections.js";
import type { Hop, Placed } from "./hops.js";
import { numberReader } from "./numbers.js";
import type { Row } from "./sheet.js";
import type { Table } from "./table.js";
import { readTimes } from "./times.js";
import { wordingOf } from "./words.js";

const ENDS = ["from", "to"] as const;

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

/** The stations at the ends of hops, with the names that their tables give beside them. */
export function stationsAtEnds(hops: Hop[]): Placed<Station>[] {
  const details = new Map<string, Omit<Station, "id">>();
  for (const table of new Set(hops.map((hop) => hop.table))) {
    for (const end of ENDS.filter((one) => table.columns.has(`${one}Name`))) {
      // Beside a name in another language, a station's own name is no code.
      const isAlias =
        table.ownEnd && !wordingOf(table.columns.get(end)?.title ?? "").concepts.has("id");
      for (const row of table.rows) {
        const name = table.text(row, `${end}Name`);
        if (name !== "")
          details.set(table.text(row, end), isAlias ? { aliases: [name] } : { name });
      }
    }
  }
  return hops.flatMap(({ value, table, row }) =>
    ENDS.map((end) => ({ value: { id: value[end], ...details.get(value[end]) }, table, row })),
  );
}

/** Drops the later rows of a station that is listed once for each line, twice alike, or in two tables. */
export function withoutRelistings(stations: ListedStation[]): ListedStation[] {
  const firsts = new Map<string, ListedStation>();
  const byName = groupBy(stations, ({ value }) => value.name);
  return stations.filter((station) => {
    const { id, name } = station.value;
    const named = byName.get(id)?.find(({ table }) => table !== station.table);
    const first = named ?? obtain(firsts, id, () => station);
    if (first === station) return true;
    if (first.table !== station.table) {
      const known = Object.entries(first.value).filter(([, detail]) => detail !== undefined);
      first.value = { ...station.value, ...Object.fromEntries(known) };
      return false;
    }
    if (name !== first.value.name) return true;
    if (first.line !== station.line) first.line = undefined;
    return name === undefined && station.line === undefined;
  });
}
