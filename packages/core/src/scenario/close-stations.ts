import type { Network, Section, TransferRule } from "../model.js";
import { indexNetwork } from "../network-index.js";
import { winningRule } from "../rules.js";

/** Trains still pass through, but nobody boards, alights or walks at these stations. */
export function closeStations(network: Network, closed: ReadonlySet<string>): Network {
  if (closed.size === 0) return network;
  const sections = network.sections.map(
    (section): Section => ({
      ...section,
      ...(closed.has(section.from) && { noBoarding: true }),
      ...(closed.has(section.to) && { noAlighting: true }),
    }),
  );
  const leadsInOrOut = ({ station, toStation = station }: TransferRule): boolean =>
    station !== toStation && (closed.has(station) || closed.has(toStation));
  const rules = network.transfers ?? [];
  const kept = rules.filter((rule) => !leadsInOrOut(rule));
  const throughRuns = throughRunsIn({ ...network, transfers: rules.filter(leadsInOrOut) });
  return { ...network, sections, transfers: [...kept, ...throughRuns] };
}

/**
 * The stay-on-board rules that win, spelt out in full. Merely keeping them would revive those that
 * a dropped walk outranked.
 */
function throughRunsIn(network: Network): TransferRule[] {
  const { sections, transfers = [] } = network;
  if (!transfers.some((rule) => rule.stayOnBoard)) return [];
  const index = indexNetwork(network);
  const { first, items } = index.departures;
  return sections.flatMap(({ line: fromLine, direction: fromDirection }, arrival) =>
    [...index.rules[index.sectionTo[arrival]]].flatMap(([target, rules]) =>
      [...items.subarray(first[target], first[target + 1])].flatMap((departure) => {
        const winner = winningRule(index, rules, arrival, departure);
        if (!winner?.stayOnBoard) return [];
        const { line: toLine, direction: toDirection } = sections[departure];
        return [{ ...transfers[winner.row], fromLine, fromDirection, toLine, toDirection }];
      }),
    ),
  );
}
