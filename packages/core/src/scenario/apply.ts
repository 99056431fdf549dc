import { AtenError, type Problem, plural, quote } from "../errors.js";
import type { Network, Section, TransferRule } from "../model.js";
import { StationFinder } from "../station-names.js";
import { assertValidNetwork, validateNetwork } from "../validate.js";
import { closeStations } from "./close-stations.js";
import { LineChanges } from "./line-changes.js";
import { findShapeProblems, type Scenario } from "./scenario.js";

type Tables = NonNullable<Scenario["set"]>;

/**
 * The network as it would be under a scenario; the original is left as it is. `set` applies first,
 * then scaling and closures. Throws `invalid_scenario`, listing every name that matches nothing.
 */
export function applyScenario(network: Network, scenario: Scenario): Network {
  assertValidNetwork(network);
  refuse(findShapeProblems(scenario));
  const edited = setRows(network, scenario.set ?? {});

  const problems: Problem[] = [];
  /** Runs `use` on each entry, and notes what it throws as a problem with that entry. */
  const each = <Entry>(key: string, entries: Entry[] = [], use: (entry: Entry) => void): void => {
    entries.forEach((entry, row) => {
      try {
        use(entry);
      } catch (error) {
        if (!(error instanceof AtenError)) throw error;
        problems.push({ path: [key, row], message: error.message });
      }
    });
  };
  const finder = new StationFinder(edited.stations);
  const idOf = (name: string): string => edited.stations[finder.indexOf(name)].id;

  const closedStations = new Set<string>();
  const changes = new LineChanges(edited);
  each("closeStations", scenario.closeStations, (name) => closedStations.add(idOf(name)));
  each("closeLines", scenario.closeLines, (name) => changes.close(name, () => true));
  each("scale", scenario.scale, ({ line, seconds = 1, headway = 1 }) => {
    changes.scale(line, seconds, headway);
  });
  each("closeSections", scenario.closeSections, ({ line, from, to, direction }) => {
    const [a, b] = [idOf(from), idOf(to)];
    const isClosed = (section: Section): boolean =>
      ((section.from === a && section.to === b) || (section.from === b && section.to === a)) &&
      (direction === undefined || section.direction === direction);
    if (changes.close(line, isClosed) > 0) return;
    const way = direction === undefined ? "" : ` in direction ${quote(direction)}`;
    const message = `Line ${quote(line)} has no section between ${quote(from)} and ${quote(to)}${way}.`;
    throw new AtenError("invalid_scenario", message);
  });
  refuse(problems);

  const changed = closeStations(withSections(edited, changes.sections()), closedStations);
  // Only scaling can still have broken it, by making a time too long.
  refuse(validateNetwork(changed).map(({ message }) => ({ path: ["scale"], message })));
  return changed;
}

function setRows(network: Network, set: Tables): Network {
  const ruleKey = (rule: TransferRule): unknown[] => {
    const { station, toStation = station, fromLine, fromDirection, toLine, toDirection } = rule;
    return [station, toStation, fromLine, fromDirection, toLine, toDirection];
  };
  const sectionKey = ({ line, direction, from, to }: Section): unknown[] => [
    line,
    direction,
    from,
    to,
  ];
  const edited: Network = {
    ...network,
    stations: upsert(network.stations, set.stations, ({ id }) => id),
    lines: upsert(network.lines, set.lines, ({ id }) => id),
    sections: upsert(network.sections, set.sections, sectionKey),
    ...(set.transfers && { transfers: upsert(network.transfers ?? [], set.transfers, ruleKey) }),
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

/** Drops the rules that name a direction which no longer has any section. */
function withSections(network: Network, sections: Section[]): Network {
  const directions = new Map(network.lines.map(({ id }) => [id, new Set<string>()]));
  for (const { line, direction } of sections) directions.get(line)?.add(direction);
  const runs = (line = "", direction?: string): boolean =>
    direction === undefined || directions.get(line)?.has(direction) === true;
  const transfers = network.transfers?.filter(
    (rule) => runs(rule.fromLine, rule.fromDirection) && runs(rule.toLine, rule.toDirection),
  );
  return { ...network, sections, ...(transfers && { transfers }) };
}

function refuse(problems: Problem[]): void {
  if (problems.length === 0) return;
  const summary = `The scenario has ${plural(problems.length, "problem")}:`;
  throw new AtenError("invalid_scenario", summary, problems);
}
