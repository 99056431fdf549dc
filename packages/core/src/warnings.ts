import { plural, quote } from "./errors.js";
import { connectedParts, groupByKey, groupSize } from "./grouping.js";
import type { Network } from "./model.js";
import { type Movements, priceMovements } from "./movements.js";
import { indexNetwork, type NetworkIndex, NONE } from "./network-index.js";
import { foldName } from "./station-names.js";
import { assertValidNetwork } from "./validate.js";
import { transfersOf } from "./weights.js";

const EXAMPLES = 5;

export interface NetworkWarning {
  code: "disconnected" | "default_transfer" | "idle_rule" | "similar_directions";
  message: string;
}

/** What is legal in a network but often a mistake. */
export function networkWarnings(network: Network): NetworkWarning[] {
  assertValidNetwork(network);
  const index = indexNetwork(network);
  const movements = priceMovements(index, { wait: "none", transferPenalty: 0 });
  return [
    disconnectedParts(network, index),
    defaultTransfers(network, index, movements),
    idleRules(network, index),
    similarDirections(network),
  ].filter((warning) => warning !== undefined);
}

function disconnectedParts(network: Network, index: NetworkIndex): NetworkWarning | undefined {
  function* links(): Generator<[number, number]> {
    for (let section = 0; section < index.sectionCount; section++) {
      yield [index.sectionFrom[section], index.sectionTo[section]];
    }
    for (const [station, byTarget] of index.rules.entries()) {
      for (const [target, rules] of byTarget) {
        if (rules.some((rule) => Number.isFinite(rule.seconds))) yield [station, target];
      }
    }
  }
  const partOf = connectedParts(index.stationCount, links());
  const members = groupByKey(partOf, index.stationCount);
  const parts = [...new Set(partOf)].sort((a, b) => groupSize(members, b) - groupSize(members, a));
  if (parts.length <= 1) return undefined;
  const listed = examples(
    parts,
    (part) => `${plural(groupSize(members, part), "station")} with ${label(network, part)}`,
  );
  return {
    code: "disconnected",
    message: `The network is in ${parts.length} parts with no journey between them: ${listed}.`,
  };
}

function defaultTransfers(
  network: Network,
  index: NetworkIndex,
  { tail, head, weight, rule }: Movements,
): NetworkWarning | undefined {
  const stations = new Set<number>();
  let count = 0;
  for (let movement = 0; movement < tail.length; movement++) {
    if (rule[movement] !== NONE || transfersOf(weight[movement]) === 0) continue;
    // Nobody writes a rule for turning back, which is possible at nearly every station.
    if (index.sectionFrom[tail[movement]] === index.sectionTo[head[movement]]) continue;
    stations.add(index.sectionTo[tail[movement]]);
    count++;
  }
  if (count === 0) return undefined;
  const where = examples([...stations], (station) => label(network, station));
  return {
    code: "default_transfer",
    message:
      `The default of ${index.defaultTransferSeconds} s prices ${plural(count, "change")} ` +
      `that no rule covers, at ${plural(stations.size, "station")}: ${where}.`,
  };
}

function idleRules(network: Network, index: NetworkIndex): NetworkWarning | undefined {
  const serves = (line: number, station: number): boolean =>
    line === NONE ||
    [index.arrivals, index.departures].some(({ first, items }) => {
      for (let at = first[station]; at < first[station + 1]; at++) {
        if (index.sectionLine[items[at]] === line) return true;
      }
      return false;
    });
  const idle: string[] = [];
  for (const [station, byTarget] of index.rules.entries()) {
    for (const [target, rules] of byTarget) {
      for (const { fromLine, toLine } of rules) {
        const [line, at] = serves(fromLine, station) ? [toLine, target] : [fromLine, station];
        if (!serves(line, at))
          idle.push(`${quote(network.lines[line].id)} at ${label(network, at)}`);
      }
    }
  }
  if (idle.length === 0) return undefined;
  return {
    code: "idle_rule",
    message:
      `${plural(idle.length, "transfer rule")} can never apply, because the line does not call ` +
      `at the station: ${examples([...new Set(idle)], String)}.`,
  };
}

/** One section labelled "Up" among the "up" makes every rider change trains twice. */
function similarDirections({ lines, sections }: Network): NetworkWarning | undefined {
  const labelsOf = new Map(lines.map(({ id }) => [id, new Set<string>()]));
  for (const { line, direction } of sections) labelsOf.get(line)?.add(direction);
  const similar: string[] = [];
  for (const [line, labels] of labelsOf) {
    const seen = new Map<string, string>();
    for (const direction of labels) {
      const plain = foldName(direction).replace(/ |[.。]$/g, "");
      const other = seen.get(plain);
      if (other === undefined) seen.set(plain, direction);
      else similar.push(`${quote(other)} and ${quote(direction)} on line ${quote(line)}`);
    }
  }
  if (similar.length === 0) return undefined;
  return {
    code: "similar_directions",
    message: `These directions look alike, but riders must change between them: ${examples(similar, String)}.`,
  };
}

function label(network: Network, station: number): string {
  const { id, name = id } = network.stations[station];
  return quote(name);
}

function examples<Item>(items: Item[], describe: (item: Item) => string): string {
  const shown = items.slice(0, EXAMPLES).map(describe).join(", ");
  return items.length > EXAMPLES ? `${shown} and ${items.length - EXAMPLES} more` : shown;
}
