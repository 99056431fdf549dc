import type { TransferRule } from "@aten-transit/core";
import { DEFAULT_TRANSFER_SECONDS } from "@aten-transit/core/options";
import { lineKey } from "./finders.js";
import type { Placed } from "./hops.js";
import { withoutPointZero } from "./numbers.js";
import type { Row } from "./sheet.js";
import type { Table } from "./table.js";
import { readTimes } from "./times.js";
import type { Field } from "./vocabulary.js";

const UP = /^(1|up|upward|上行)$/i;
const DOWN = /^(2|down|downward|下行)$/i;
const EITHER = /^(0|any|all|both|either|\*|-|双向|雙向|不限)$/i;

/** Reads transfer rules as written; `settleDirection` reads their directions. */
export function readTransfers(table: Table): Placed<TransferRule>[] {
  const times = readTimes(table, "seconds");
  const isUntimed = !table.columns.has("seconds") && !table.columns.has("forbidden");
  if (isUntimed) {
    table.findings.report.warnings.push(
      `${table.label} has no times, so its changes take the default. --default-transfer sets that.`,
    );
  }
  const fallback = isUntimed ? defaultTransferOf(table) : undefined;
  return table.rows.flatMap((row) => {
    const optional = (field: Field): string | undefined => table.text(row, field) || undefined;
    const value = {
      station: table.required(row, "station"),
      toStation: optional("toStation"),
      fromLine: optional("fromLine"),
      fromDirection: optional("fromDirection"),
      toLine: optional("toLine"),
      toDirection: optional("toDirection"),
      seconds: times.get(row) ?? fallback,
      forbidden: table.flag(row, "forbidden"),
      stayOnBoard: table.flag(row, "stayOnBoard"),
    };
    const saysNothing = isUntimed && value.toStation === undefined;
    return value.station === "" || saysNothing ? [] : { value, table, row };
  });
}

/** The time of a change or a walk for which the tables give none. */
export function defaultTransferOf({ options }: Table): number {
  return options.defaultTransferSeconds ?? DEFAULT_TRANSFER_SECONDS;
}

/** The stations at which a table has riders change from a line to the same line: its likely forks. */
export function forksIn(tables: Table[], line: string): string[] {
  const key = lineKey(line);
  const isWithinLine = (table: Table, row: Row): boolean =>
    lineKey(table.text(row, "fromLine")) === key &&
    lineKey(table.text(row, "toLine")) === key &&
    table.text(row, "fromDirection") + table.text(row, "toDirection") === "";
  return tables.flatMap((table) =>
    table.rows
      .filter((row) => key !== "" && isWithinLine(table, row))
      .map((row) => table.text(row, "station")),
  );
}

/**
 * The direction that a rule means, given its line's `directions`; undefined for either. The codes
 * 0, 1 and 2 are either, up and down, except where they are the network's own labels, as the 0 and
 * 1 of tables made from GTFS are.
 */
export function settleDirection(
  cell: string | undefined,
  directions: readonly string[],
  isZeroALabel: boolean,
): string | undefined {
  if (cell === undefined || directions.includes(cell)) return cell;
  const written = withoutPointZero(cell);
  if (directions.includes(written)) return written;
  const isUpOrDown = directions.some(
    (label) => /^\D/.test(label) && (UP.test(label) || DOWN.test(label)),
  );
  if (written === "0" && isZeroALabel && !isUpOrDown) return written;
  if (EITHER.test(written)) return undefined;
  const sense = [UP, DOWN].find((pattern) => pattern.test(written));
  return (isUpOrDown && directions.find((label) => sense?.test(label))) || written;
}
