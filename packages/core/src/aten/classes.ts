import { buildChangeGraph } from "../changes/change-graph.js";
import type { Prices } from "../movements.js";
import { NONE } from "../network-index.js";
import type { DigraphBuilder } from "../search/digraph.js";
import type { Ports } from "./layout.js";

/**
 * Lays out whole interchanges in the directed form: a node for each arrival and each departure,
 * joined through the hubs of the change graph. Returns the new number of nodes.
 */
export function layOutByClasses(
  prices: Prices,
  isWanted: (station: number) => boolean,
  ports: { readonly start: Ports; readonly end: Ports },
  arcs: DigraphBuilder,
  firstNode: number,
): number {
  const { sectionCount, sectionFrom, sectionTo } = prices.index;
  const { start, end } = ports;
  const changes = buildChangeGraph(prices, isWanted);
  let nodeCount = firstNode + changes.nodeCount - sectionCount;
  const attach = ({ platform, through }: Ports, section: number): void => {
    platform[section] = nodeCount++;
    through[section] = NONE;
  };
  for (let section = 0; section < sectionCount; section++) {
    if (isWanted(sectionFrom[section])) attach(start, section);
    if (isWanted(sectionTo[section])) attach(end, section);
  }
  const nodeOf = (node: number, { platform }: Ports): number =>
    node < sectionCount ? platform[node] : firstNode + node - sectionCount;
  const { tail, head, weight, tieBreak } = changes;
  for (let arc = 0; arc < tail.length; arc++) {
    arcs.add(nodeOf(tail[arc], end), nodeOf(head[arc], start), weight[arc], tieBreak[arc], NONE);
  }
  return nodeCount;
}
