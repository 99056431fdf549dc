import { expect, it } from "vitest";
import { ROOT, run } from "./installs.fixture.js";

// The benchmark fails by itself if a contender's travel times differ from the kernel's.
it("the benchmark runs, and accounts for every peer", () => {
  const parts = "blocks,cores,measures,dijkstra,scipy,igraph,graphology,fill,routes,redis";
  const table = run(process.execPath, ["tools/dist/bench/main.js", "60", "--only", parts], ROOT);
  for (const peer of ["SciPy", "igraph", "graphology", "ngraph.path nba", "submit to completed"]) {
    expect(table).toMatch(new RegExp(`^ {2}${peer}.* (\\d[\\d.,]* [mµ]?s |missing: install)`, "m"));
  }
});
