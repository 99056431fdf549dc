import type { Line, Network, Section, Station, TransferRule } from "@aten-transit/core";
import { isLeftOut } from "@aten-transit/core/text";

/*
 * Importing zod takes longer than loading and routing a whole city. So a file first meets this
 * check, which can only say yes; `networkSchema` judges and explains every file that it does not
 * pass. A test holds the two together.
 */

type Check = (value: unknown) => boolean;

const validated: Check = () => true;
const isText: Check = (value) => typeof value === "string";

function within(limit: number): Check {
  return (value) => typeof value === "number" && Math.abs(value) <= limit;
}

function listOf(check: Check): Check {
  return (value) => Array.isArray(value) && value.every(check);
}

function rowOf<Row>(fields: Record<keyof Row, Check>): Check {
  const checks = new Map<string, Check>(Object.entries(fields));
  return (row) => {
    for (const key in row as object) {
      const check = checks.get(key);
      if (check !== validated && !check?.((row as Record<string, unknown>)[key])) return false;
    }
    return true;
  };
}

const isStation = rowOf<Station>({
  id: validated,
  name: isText,
  aliases: listOf(isText),
  lat: within(90),
  lon: within(180),
  x: Number.isFinite,
  y: Number.isFinite,
});

const isRoute: Check = (value) => {
  const { name, share, ...others } = (value ?? {}) as Record<string, unknown>;
  const isShare = typeof share === "number" && share > 0 && share <= 1;
  return isText(name) && isShare && Object.keys(others).length === 0;
};

const isLine = rowOf<Line>({ id: validated, name: isText, color: isText, routes: listOf(isRoute) });

const isSection = rowOf<Section>({
  line: validated,
  direction: validated,
  from: validated,
  to: validated,
  seconds: validated,
  headway: validated,
  noBoarding: validated,
  noAlighting: validated,
});

const isTransfer = rowOf<TransferRule>({
  station: validated,
  toStation: validated,
  fromLine: validated,
  fromDirection: validated,
  toLine: validated,
  toDirection: validated,
  seconds: validated,
  forbidden: validated,
  stayOnBoard: validated,
});

/** Of parsed JSON that passes `validateNetwork`: true only if `networkSchema` accepts it too. */
export const isWellFormed = rowOf<Network & { $schema?: string }>({
  $schema: isText,
  formatVersion: validated,
  name: isText,
  attribution: isText,
  defaultTransferSeconds: validated,
  stations: listOf(isStation),
  lines: listOf(isLine),
  sections: listOf(isSection),
  transfers: listOf(isTransfer),
  timetable: validated,
  leftOut: isLeftOut,
  stoppingPatterns: (value) => (value as { version?: unknown } | null)?.version === 1,
});
