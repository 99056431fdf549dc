import type { Network } from "@aten-transit/core";

/** The text of a network file, with one row on each line so that it reads and diffs well. */
export function formatNetwork(network: Network): string {
  const { formatVersion, name, attribution, defaultTransferSeconds } = network;
  const { stations, lines, sections, transfers } = network;
  const heading = { formatVersion, name, attribution, defaultTransferSeconds };
  const members = Object.entries({ ...heading, stations, lines, sections, transfers })
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => `  "${key}": ${formatValue(value)}`);
  return `{\n${members.join(",\n")}\n}\n`;
}

function formatValue(value: unknown): string {
  if (!Array.isArray(value) || value.length === 0) return JSON.stringify(value);
  return `[\n${value.map((row) => `    ${JSON.stringify(row)}`).join(",\n")}\n  ]`;
}
