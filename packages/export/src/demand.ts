import type { Assignment, ClosureHarm, Network, Station } from "@aten-transit/core";
import { csvField } from "@aten-transit/core/text";

/** What the files need of a network: names, coordinates, colours and whom to credit. */
type Setting = Pick<Network, "stations" | "lines" | "attribution">;

type Field = string | number | undefined;

/**
 * An assignment as the text of files, by name: a CSV file for each table and for the totals, and
 * `sections.geojson` if any section has coordinates at both ends.
 */
export function assignmentFiles(assignment: Assignment, network: Setting): Record<string, string> {
  const stations = new Map(network.stations.map((station) => [station.id, station]));
  const nameOf = (id: string): string => stations.get(id)?.name ?? id;
  const { riders, assigned, sameStation, unreachable, riderSeconds } = assignment;
  const map = sectionFeatures(assignment, network, stations);
  return {
    "totals.csv": csv(
      "riders,assigned,same_station,unreachable,ride_seconds,wait_seconds,walk_seconds",
      [
        [
          riders,
          assigned,
          sameStation,
          unreachable,
          riderSeconds.ride,
          riderSeconds.wait,
          riderSeconds.walk,
        ],
      ],
    ),
    "sections.csv": csv(
      "line,direction,from_id,to_id,riders,from_name,to_name",
      assignment.sections.map(({ line, direction, from, to, riders }) => [
        line,
        direction,
        from,
        to,
        riders,
        nameOf(from),
        nameOf(to),
      ]),
    ),
    "transfers.csv": csv(
      "station_id,to_station_id,from_line,from_direction,to_line,to_direction,riders,station_name,to_station_name",
      assignment.transfers.map(({ station, toStation, ...row }) => [
        ...[station, toStation, row.fromLine, row.fromDirection, row.toLine, row.toDirection],
        ...[row.riders, nameOf(station), nameOf(toStation)],
      ]),
    ),
    "stations.csv": csv(
      "id,entries,exits,transfers,name",
      assignment.stations.map(({ id, entries, exits, transfers }) => [
        id,
        entries,
        exits,
        transfers,
        nameOf(id),
      ]),
    ),
    "lines.csv": csv(
      "id,boardings,rider_seconds",
      assignment.lines.map(({ id, boardings, riderSeconds }) => [id, boardings, riderSeconds]),
    ),
    "walks.csv": csv(
      "from_id,to_id,riders,from_name,to_name",
      assignment.walks.map(({ from, to, riders }) => [from, to, riders, nameOf(from), nameOf(to)]),
    ),
    ...(map.length > 0 && { "sections.geojson": featureCollection(map, network.attribution) }),
  };
}

/** A ranking of closures as CSV. Stations and sections each have columns of their own. */
export function rankingCsv(rows: readonly ClosureHarm[]): string {
  const own: [title: string, field: keyof ClosureHarm][] = [
    ["cut_off_elsewhere", "cutOffElsewhere"],
    ["line", "line"],
    ["from_id", "from"],
    ["to_id", "to"],
  ];
  const more = own.filter(([, field]) => rows[0]?.[field] !== undefined);
  return csv(
    [
      "id,name,cut_off,slower,added_seconds,efficiency_loss",
      ...more.map(([title]) => title),
    ].join(),
    rows.map((row) => [
      ...[row.id, row.name, row.cutOff, row.slower, row.addedSeconds, row.efficiencyLoss],
      ...more.map(([, field]) => row[field]),
    ]),
  );
}

function csv(header: string, rows: Field[][]): string {
  const text = (field: Field): string =>
    typeof field === "string" ? csvField(field) : String(field ?? "");
  return `${[header, ...rows.map((row) => row.map(text).join())].join("\n")}\n`;
}

function sectionFeatures(
  { sections }: Assignment,
  { lines }: Setting,
  stations: Map<string, Station>,
): object[] {
  const colors = new Map(lines.map(({ id, color }) => [id, color]));
  return sections.flatMap((section) => {
    const ends = [stations.get(section.from), stations.get(section.to)];
    if (ends.some((end) => end?.lat === undefined || end.lon === undefined)) return [];
    const [fromName, toName] = ends.map((end) => end?.name ?? end?.id);
    return {
      type: "Feature",
      properties: { ...section, fromName, toName, color: colors.get(section.line) },
      geometry: { type: "LineString", coordinates: ends.map((end) => [end?.lon, end?.lat]) },
    };
  });
}

/** A feature to a line, which keeps the file easy to search and compare. */
function featureCollection(features: object[], attribution?: string): string {
  const head = JSON.stringify({ type: "FeatureCollection", attribution }).slice(0, -1);
  return `${head},"features":[\n${features.map((one) => JSON.stringify(one)).join(",\n")}\n]}\n`;
}
