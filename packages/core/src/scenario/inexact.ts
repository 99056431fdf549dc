import { quote } from "../errors.js";
import type { Network } from "../model.js";
import { routeNamesOf } from "./route-names.js";
import type { Scenario } from "./scenario.js";

const LINES_NAMED = 3;

/**
 * The warning for a scenario that was applied to the rows of a network from GTFS, and not to its
 * trips. Nothing if that makes no difference.
 *
 * @param reason why, if the network has stopping patterns that still match its rows
 * @param sharedLines the common lines that were changed by their routes' shares
 */
export function inexactWarning(
  network: Network,
  { closeSections = [], set: { sections = [], transfers = [] } = {} }: Scenario,
  sharedLines: string[],
  reason?: string,
): string | undefined {
  if (!network.lines.some(({ routes }) => routes)) return undefined;
  const named = new Set(transfers.flatMap(({ fromLine, toLine }) => [fromLine, toLine]));
  const routesOf = new Map(network.lines.map((line) => [line.id, routeNamesOf(line)]));
  const untouched = network.sections.filter(({ line, from, to }) => {
    const others = routesOf.get(line)?.filter((name) => name !== line) ?? [];
    const isAt = (station?: string): boolean => station === from || station === to;
    return (
      sections.some((row) => others.includes(row.line) && row.from === from && row.to === to) ||
      (others.some((name) => named.has(name)) &&
        transfers.some((row) => isAt(row.station) || isAt(row.toStation)))
    );
  });
  const list = (lines: string[]): string => {
    const all = [...new Set(lines)];
    return (
      all.slice(0, LINES_NAMED).map(quote).join(", ") + (all.length > LINES_NAMED ? ", …" : "")
    );
  };
  const effects = [
    sharedLines.length > 0 && `times on the common lines ${list(sharedLines)} are estimates`,
    closeSections.length > 0 && "trains that pass a closed section without stopping still run",
    untouched.length > 0 &&
      `the common lines ${list(untouched.map(({ line }) => line))} keep their old times`,
    sections.length > 0 && "a section that is set changes only its own line and direction",
    transfers.length > 0 && "rules for single lines and directions still beat those that are set",
  ].filter((effect) => effect !== false);
  if (effects.length === 0) return undefined;

  const outcome = `The scenario is applied to the network's rows, not to its trips: ${effects.join("; ")}.`;
  if (reason !== undefined) return `${reason}. ${outcome}`;
  return network.stoppingPatterns
    ? `The network's sections or rules were edited after its import, and those edits are kept. ${outcome} For exact times, import the feed again and put the edits in the scenario.`
    : `The network was saved without its stopping patterns. ${outcome} For exact times, import the feed again.`;
}
