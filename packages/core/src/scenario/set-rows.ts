import type { Network } from "../model.js";
import { keyOfRule, keyOfSection } from "../pooling/pool-of.js";
import { validateNetwork } from "../validate.js";
import { refuse } from "./problems.js";
import { findRoutes } from "./route-names.js";
import type { Scenario } from "./scenario.js";

export type Tables = NonNullable<Scenario["set"]>;

/** Adds rows, or replaces those with the same key. Refuses any that make the network invalid. */
export function setRows(network: Network, set: Tables): Network {
  if (Object.values(set).every((rows) => !rows?.length)) return network;
  const edited: Network = {
    ...network,
    stations: upsert(network.stations, set.stations, ({ id }) => id),
    lines: upsert(network.lines, set.lines, ({ id }) => id),
    sections: upsert(network.sections, set.sections, keyOfSection),
    ...(set.transfers && { transfers: upsert(network.transfers ?? [], set.transfers, keyOfRule) }),
  };
  refuse(
    validateNetwork(edited).map(({ path: [table, row, ...field], message }) => {
      const rows: unknown[] = edited[table as keyof Tables] ?? [];
      const given: unknown[] = set[table as keyof Tables] ?? [];
      return { path: ["set", table, given.indexOf(rows[Number(row)]), ...field], message };
    }),
  );
  return edited;
}

/** A replaced row keeps its place. Rows given twice are both kept, for validation to judge. */
function upsert<Row>(rows: Row[], given: Row[] = [], keyOf: (row: Row) => unknown): Row[] {
  if (given.length === 0) return rows;
  const byKey = new Map<string, Row[]>();
  for (const row of given) {
    const key = JSON.stringify(keyOf(row));
    byKey.set(key, [...(byKey.get(key) ?? []), row]);
  }
  const kept = rows.flatMap((row) => byKey.get(JSON.stringify(keyOf(row)))?.splice(0) ?? [row]);
  return [...kept, ...[...byKey.values()].flat()];
}

/**
 * The same rows, with each route that goes by its route_id or another name under the id of its
 * line. A route whose trains are all on common lines has none, and gets one.
 */
export function withLineIds(set: Tables, network: Network): Tables {
  const routes = network.stoppingPatterns?.routes;
  if (routes === undefined) return set;
  const lines = [...(set.lines ?? [])];
  const ids = new Set([...network.lines, ...lines].map(({ id }) => id));
  const idOf = (name: string): string => {
    if (typeof name !== "string" || ids.has(name)) return name;
    const found = new Set(findRoutes(routes, [], name)?.map(({ line }) => line));
    const [id = name] = found.size === 1 ? found : [];
    if (found.size === 1 && !ids.has(id)) lines.push({ id });
    if (found.size === 1) ids.add(id);
    return id;
  };
  const sections = set.sections?.map((section) => ({ ...section, line: idOf(section.line) }));
  const transfers = set.transfers?.map((rule) => ({
    ...rule,
    ...(rule.fromLine !== undefined && { fromLine: idOf(rule.fromLine) }),
    ...(rule.toLine !== undefined && { toLine: idOf(rule.toLine) }),
  }));
  return { ...set, lines, sections, transfers };
}
