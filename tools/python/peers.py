"""The benchmark's Python peers. It speaks the protocol of src/bench/protocol.ts."""

import json
import resource
import sys
import time

ORIGINS_AT_ONCE = 500


def scipy_search(graph):
    import numpy
    from scipy.sparse import csgraph, csr_matrix

    shape = (graph["nodeCount"], graph["nodeCount"])
    weights = numpy.array(graph["seconds"], dtype=float)
    matrix = csr_matrix((weights, (graph["tail"], graph["head"])), shape=shape)
    return lambda sources: csgraph.dijkstra(matrix, indices=sources)


def igraph_search(graph):
    import igraph

    arcs = list(zip(graph["tail"], graph["head"]))
    built = igraph.Graph(n=graph["nodeCount"], edges=arcs, directed=True)
    built.es["seconds"] = [float(seconds) for seconds in graph["seconds"]]
    return lambda sources: built.distances(source=sources, weights="seconds", mode="out")


def answer(request, graph, search):
    sources = [graph["firstStation"] + origin for origin in request["origins"]]
    if request["task"] == "rows":
        rows = [
            [min(row[node] + seconds for node, seconds in ways) for ways in graph["endings"]]
            for row in search(sources)
        ]
        return [[None if cell == float("inf") else int(cell) for cell in row] for row in rows]
    start = time.perf_counter()
    for first in range(0, len(sources), ORIGINS_AT_ONCE):
        search(sources[first : first + ORIGINS_AT_ONCE])
    seconds = time.perf_counter() - start
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss
    return {"seconds": seconds, "peakBytes": peak * (1 if sys.platform == "darwin" else 1024)}


def main(name, folder):
    with open(f"{folder}/section-graph.json", encoding="utf-8") as file:
        graph = json.load(file)
    search = {"scipy": scipy_search, "igraph": igraph_search}[name](graph)
    for line in sys.stdin:
        print(json.dumps(answer(json.loads(line), graph, search)), flush=True)


main(*sys.argv[1:])
