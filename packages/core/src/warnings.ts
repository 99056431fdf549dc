import { countUnruledChanges } from "./changes/unruled.js";
import { plural, quote } from "./errors.js";
import { connectedParts, groupByKey, groupSize } from "./grouping.js";
import type { Network } from "./model.js";
import { Prices } from "./movements.js";
import { indexNetwork, type NetworkIndex, NONE } from "./network-index.js";
import { foldName } from "./station-names.js";
import { assertValidNetwork } from "./validate.js";

const EXAMPLES = 5;

export interface NetworkWarning {
  code: "disconnected" | "default_transfer" | "idle_rule" | "similar_directions";
  message: string;
}

/** What is legal in a network but often a mistake. */
export function networkWarnings(network: Network): NetworkWarning[] {
  assertValidNetwork(network);
  const index = indexNetwork(network);
  return [
    disconnectedParts(network, index),
    defaultTransfers(network, index),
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

function defaultTransfers(network: Network, index: NetworkIndex): NetworkWarning | undefined {
  // Feeds leave most changes untimed, and their import reports the default as an assumption.
  if (network.stoppingPatterns) return undefined;
  const prices = new Prices(index, { wait: "none", transferPenalty: 0, minTransfer: 0 });
  const stations: number[] = [];
  let count = 0;
  for (let station = 0; station < index.stationCount; station++) {
    const here = countUnruledChanges(prices, station);
    if (here > 0) stations.push(station);
    count += here;
  }
  if (count === 0) return undefined;
  const where = examples(stations, (station) => label(network, station));
  return {
    code: "default_transfer",
    message:
      `The default of ${index.defaultTransferSeconds} s prices ${plural(count, "change")} ` +
      `that no rule covers, at ${plural(stations.length, "station")}: ${where}.`,
  };
}

function idleRules(network: Network, index: NetworkIndex): NetworkWarning | undefined {
  const linesAt = network.stations.map((): Set<number> | undefined => undefined);
  const serves = (line: number, station: number): boolean => {
    if (line === NONE) return true;
    if (!linesAt[station]) {
      linesAt[station] = new Set();
      for (const { first, items } of [index.arrivals, index.departures]) {
        for (let at = first[station]; at < first[station + 1]; at++) {
          linesAt[station].add(index.sectionLine[items[at]]);
        }
      }
    }
    return linesAt[station].has(line);
  };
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
