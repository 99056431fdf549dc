import type { Network } from "@aten-transit/core";

/** The text of a network file, with one row on each line so that it reads and diffs well. */
export function formatNetwork(network: Network): string {
  const { formatVersion, name, attribution, defaultTransferSeconds } = network;
  const { stations, lines, sections, transfers, stoppingPatterns, leftOut, timetable } = network;
  const heading = { formatVersion, name, attribution, defaultTransferSeconds };
  const tables = { stations, lines, sections, transfers };
  return `${formatObject({ ...heading, ...tables, leftOut, stoppingPatterns, timetable }, "")}\n`;
}

function formatObject(object: object, indent: string): string {
  const members = Object.entries(object)
    .filter(([, value]) => value !== undefined)
    .map(
      ([key, value]) => `${indent}  ${JSON.stringify(key)}: ${formatValue(value, `${indent}  `)}`,
    );
  return `{\n${members.join(",\n")}\n${indent}}`;
}

function formatValue(value: unknown, indent: string): string {
  if (typeof value !== "object" || value === null) return JSON.stringify(value);
  if (!Array.isArray(value)) return formatObject(value, indent);
  // Only objects are rows. A list of numbers, or of short lists, stays on one line.
  if (typeof value[0] !== "object" || Array.isArray(value[0])) return JSON.stringify(value);
  return `[\n${value.map((row) => `${indent}  ${JSON.stringify(row)}`).join(",\n")}\n${indent}]`;
}
