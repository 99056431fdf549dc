import { type Graph, shortestPath } from "@aten-transit/core";
import { Random } from "@aten-transit/testing";
import createGraph from "ngraph.graph";
import { aStar, nba } from "ngraph.path";
import { medianSeconds, secondsTaken } from "./measure.js";
import { atenWithEnds } from "./peer-graphs.js";
import type { Result } from "./report.js";

const PAIRS = 200;

type Search = (from: number, to: number) => number | undefined;

/** The mean time of one route, over the same seeded pairs and the same graph. */
export async function* routes(graph: Graph): AsyncGenerator<Result> {
  const { stations } = graph.network;
  const random = new Random(1);
  const draw = (): number => random.between(0, stations.length - 1);
  const pairs = Array.from({ length: PAIRS }, () => [draw(), draw()]);
  const ours: Search = (from, to) =>
    shortestPath(graph, stations[from].id, stations[to].id)?.seconds;
  const answersOf = (search: Search): string => pairs.map(([from, to]) => search(from, to)).join();

  const searches = { shortestPath: ours, ...ngraphSearches(graph) };
  for (const [label, search] of Object.entries(searches)) {
    if (answersOf(search) !== answersOf(ours)) throw new Error(`${label} gives different times.`);
    const seconds = await medianSeconds(() => secondsTaken(() => answersOf(search)), 3);
    yield { label, seconds: seconds / PAIRS };
  }
}

function ngraphSearches(graph: Graph): Record<string, Search> {
  const { tail, head, seconds, firstSource, firstSink } = atenWithEnds(graph);
  const peer = createGraph<unknown, number>();
  for (const [arc, weight] of seconds.entries()) peer.addLink(tail[arc], head[arc], weight);
  const searchBy = (algorithm: typeof aStar): Search => {
    const finder = algorithm(peer, { oriented: true, distance: (_from, _to, link) => link.data });
    return (from, to) => {
      const path = finder.find(firstSource + from, firstSink + to).reverse();
      if (path.length === 0) return undefined;
      const links = path.slice(1).map((node, at) => peer.getLink(path[at].id, node.id));
      return links.reduce((sum, link) => sum + (link?.data ?? Number.NaN), 0);
    };
  };
  return { "ngraph.path aStar": searchBy(aStar), "ngraph.path nba": searchBy(nba) };
}
