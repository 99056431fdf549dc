import type { Assignment, ClosureHarm, Network, RiderImpact } from "@aten-transit/core";
import { formatCount } from "@aten-transit/core/text";
import { stationNames } from "./name-lists.js";
import { formatDuration, formatFacts } from "./terminal.js";

const ROWS_SHOWN = 10;

/** Whole riders, but a few tenths are not shown as nobody. */
export function formatRiders(riders: number): string {
  return Math.abs(riders) < 10
    ? String(Number(riders.toPrecision(2)))
    : formatCount(Math.round(riders));
}

function withShare(riders: number, all: number): string {
  return `${formatRiders(riders)} (${((100 * riders) / (all || 1)).toFixed(1)}%)`;
}

/** Figures lined up on the right, and then a name, which may be of any width. */
function formatFigures(rows: string[][]): string {
  const last = rows[0].length - 1;
  const widths = rows[0].map((_, column) =>
    rows.reduce((most, row) => Math.max(most, row[column].length), 0),
  );
  const pad = (cell: string, column: number): string =>
    column === last ? cell : cell.padStart(widths[column]);
  return rows.map((row) => row.map(pad).join("  ")).join("\n");
}

export function formatAssignment(assignment: Assignment, network: Network): string {
  const { riders, assigned, riderSeconds } = assignment;
  const stations = stationNames(network);
  const lines = new Map(network.lines.map(({ id, name = id }) => [id, name]));
  const lineName = (id: string): string => lines.get(id) ?? id;
  const mean = (seconds: number): string => formatDuration(Math.round(seconds / (assigned || 1)));
  const { ride, wait, walk } = riderSeconds;
  const transfers = assignment.stations.reduce((sum, station) => sum + station.transfers, 0);
  const facts = formatFacts([
    ["Riders", formatRiders(riders)],
    ["Assigned", withShare(assigned, riders)],
    ["Same station", withShare(assignment.sameStation, riders)],
    ["Unreachable", withShare(assignment.unreachable, riders)],
    ["Rider-hours", formatRiders((ride + wait + walk) / 3600)],
    [
      "Mean journey",
      `${mean(ride + wait + walk)} (ride ${mean(ride)}, wait ${mean(wait)}, walk ${mean(walk)})`,
    ],
    [
      "Transfers",
      `${formatRiders(transfers)} (${(transfers / (assigned || 1)).toFixed(2)} a journey)`,
    ],
  ]);

  const busiest = <Row>(
    title: string,
    header: string[],
    rows: Row[],
    cells: (row: Row) => [number[], string],
    sizeOf: (row: Row) => number,
  ): string[] => {
    const used = rows.filter((row) => sizeOf(row) > 0).sort((a, b) => sizeOf(b) - sizeOf(a));
    const shown = used.slice(0, ROWS_SHOWN).map(cells);
    const table = [header, ...shown.map(([figures, name]) => [...figures.map(formatRiders), name])];
    return used.length === 0 ? [] : [`Busiest ${title}:\n${formatFigures(table)}`];
  };
  return [
    facts,
    ...busiest(
      "sections",
      ["riders", "section"],
      assignment.sections,
      ({ line, from, to, riders }) => [
        [riders],
        `${lineName(line)}: ${stations.get(from)} → ${stations.get(to)}`,
      ],
      (section) => section.riders,
    ),
    ...busiest(
      "transfers",
      ["riders", "transfer"],
      assignment.transfers,
      (row) => {
        const place = [...new Set([row.station, row.toStation].map((id) => stations.get(id)))].join(
          " → ",
        );
        const change = `${lineName(row.fromLine)} (${row.fromDirection}) → ${lineName(row.toLine)} (${row.toDirection})`;
        return [[row.riders], `${place}: ${change}`];
      },
      (transfer) => transfer.riders,
    ),
    ...busiest(
      "stations",
      ["entries", "exits", "transfers", "station"],
      assignment.stations,
      ({ id, entries, exits, transfers }) => [[entries, exits, transfers], stations.get(id) ?? id],
      ({ entries, exits, transfers }) => entries + exits + transfers,
    ),
    ...busiest(
      "lines",
      ["boardings", "rider-hours", "line"],
      assignment.lines,
      ({ id, boardings, riderSeconds }) => [[boardings, riderSeconds / 3600], lineName(id)],
      (line) => line.boardings,
    ),
  ].join("\n\n");
}

export function formatRiderImpact(impact: RiderImpact): string {
  const { compared, addedSeconds } = impact;
  return formatFacts([
    ["Riders", formatRiders(compared)],
    ["Riders slower", withShare(impact.slower, compared)],
    ["Riders faster", withShare(impact.faster, compared)],
    ["Riders cut off", withShare(impact.cutOff, compared)],
    ["Riders connected", withShare(impact.connected, compared)],
    [
      `Rider-hours ${addedSeconds < 0 ? "saved" : "added"}`,
      formatRiders(Math.abs(addedSeconds) / 3600),
    ],
  ]);
}

export function formatRanking(rows: ClosureHarm[], counted: "pairs" | "riders"): string {
  const ofStations = rows[0]?.cutOffElsewhere !== undefined;
  const cells = (row: ClosureHarm): string[] => [
    `${(100 * row.efficiencyLoss).toFixed(2)}%`,
    formatRiders(row.cutOff),
    ...(ofStations ? [formatRiders(row.cutOffElsewhere ?? 0)] : []),
    formatRiders(row.slower),
    formatRiders(row.addedSeconds / 3600),
    ofStations && row.name !== row.id ? `${row.name} (${row.id})` : row.name,
  ];
  const elsewhere = ofStations ? ["elsewhere"] : [];
  const header = [
    "efficiency lost",
    `${counted} cut off`,
    ...elsewhere,
    "slower",
    "hours added",
    "closed",
  ];
  return formatFigures([header, ...rows.map(cells)]);
}
