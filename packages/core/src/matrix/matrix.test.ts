import { execFileSync } from "node:child_process";
import { bruteForce, gridCity, randomNetwork } from "@aten-transit/testing";
import { describe, expect, it } from "vitest";
import { expand, MEASURES, travelTimeBlocks, travelTimeMatrix, UNREACHABLE } from "../index.js";
import { cellsOf, crossing, networkOf, seeds, twoWay } from "../networks.fixture.js";
import { borrowMatrix } from "./matrix.js";

describe("travelTimeMatrix", () => {
  const graph = expand(crossing());

  it("takes every station in file order by default", () => {
    const stations = ["W", "X", "E", "N", "S"];
    const seconds = cellsOf(bruteForce(crossing()));
    expect(travelTimeMatrix(graph)).toEqual({ origins: stations, destinations: stations, seconds });
  });

  it("keeps the order and the repeats of the stations given", () => {
    const matrix = travelTimeMatrix(graph, { origins: ["s", "W", "S"], destinations: ["X", "S"] });
    expect(matrix.origins).toEqual(["S", "W", "S"]);
    expect([...matrix.seconds]).toEqual([500, 0, 250, 795, 500, 0]);
  });

  it("is empty for an empty list, and for an empty network", () => {
    expect(travelTimeMatrix(graph, { origins: [] }).seconds).toHaveLength(0);
    expect(travelTimeMatrix(expand(networkOf([]))).seconds).toHaveLength(0);
  });

  it("handles stations that have no sections", () => {
    const lonely = expand({ ...networkOf([]), stations: [{ id: "A" }, { id: "B" }] });
    expect([...travelTimeMatrix(lonely).seconds]).toEqual([0, UNREACHABLE, UNREACHABLE, 0]);
  });

  it("blanks every measure of a journey past maxTime", () => {
    const pairs = { origins: ["W"], destinations: ["E", "S"] };
    const matrix = travelTimeMatrix(graph, { ...pairs, measures: MEASURES, maxTime: 350 });
    expect(MEASURES.map((measure) => [...matrix[measure]])).toEqual(
      [350, 200, 150, 0, 0].map((value) => [value, UNREACHABLE]),
    );
  });

  it.each([
    [{ origins: "W" }, "origins must be a list"],
    [{ origins: ["Q"] }, 'Unknown station "Q"'],
    [{ measures: ["fare"] }, 'not "fare"'],
    [{ transferPenalty: 60 }, "Give it to expand()"],
  ])("refuses %j", (options, message) => {
    expect(() => travelTimeMatrix(graph, options)).toThrow(message);
  });
});

it("gives the same cells in borrowed memory, whatever was there before", () => {
  for (const seed of seeds(20)) {
    const graph = expand(randomNetwork(seed));
    const options = { measures: MEASURES.slice(0, 1 + (seed % MEASURES.length)) };
    const borrowed = borrowMatrix(graph, options);
    expect(borrowed).toEqual(travelTimeMatrix(graph, options));
    borrowed.seconds.fill(7);
  }
});

describe("journeys that outgrow a lane", () => {
  // Each hop is on a line of its own, so the far end is that many changes away.
  const chain = (hops, seconds) =>
    networkOf(
      seeds(hops).flatMap((hop) => twoWay(`L${hop}`, [`S${hop - 1}`, `S${hop}`], seconds)),
      { defaultTransferSeconds: 0 },
    );
  const endToEnd = (hops, seconds, measures) =>
    travelTimeMatrix(expand(chain(hops, seconds)), {
      origins: ["S0"],
      destinations: [`S${hops}`],
      measures,
    });

  it.each([
    [2, 32_767],
    [3, 21_845],
    [4, 16_384],
    [8, 2 ** 15],
    [4, 2 ** 21],
    [5, 2 ** 21],
    [2, 2 ** 31 - 1],
    [70, 10],
    [300, 1],
  ])("are exact over %i hops of %i s", (hops, seconds) => {
    expect(endToEnd(hops, seconds).seconds[0]).toBe(hops * seconds);
    const counted = endToEnd(hops, seconds, ["transfers"]);
    expect([counted.seconds[0], counted.transfers[0]]).toEqual([hops * seconds, hops - 1]);
    if (seconds < 2 ** 22) expect(endToEnd(hops, seconds, MEASURES).ride[0]).toBe(hops * seconds);
  });

  it("are an error when they outgrow a cell", () => {
    expect(() => endToEnd(3, 2 ** 31)).toThrow("S0 to S3 takes 6442450944 s");
  });
});

describe("travelTimeBlocks", () => {
  const graph = expand(gridCity({ stations: 150, seed: 1 }));

  it("hands out the same rows in blocks", () => {
    const blocks = [...travelTimeBlocks(graph, { rowsPerBlock: 64 })];
    expect(blocks.map(({ origins }) => origins.length)).toEqual([64, 64, 22]);
    expect(blocks.map(({ seconds }) => seconds.join()).join()).toBe(
      travelTimeMatrix(graph).seconds.join(),
    );
  });

  it("is not disturbed by another graph's matrix between blocks", () => {
    const rows = [];
    for (const block of travelTimeBlocks(graph, { rowsPerBlock: 50 })) {
      travelTimeMatrix(expand(crossing()));
      rows.push(block.seconds.join());
    }
    expect(rows.join()).toBe(travelTimeMatrix(graph).seconds.join());
  });
});

describe.each([
  ["WebAssembly", "delete globalThis.WebAssembly;"],
  ["SIMD", "WebAssembly.Module = function () { throw new WebAssembly.CompileError(); };"],
])("without %s", (_, preamble) => {
  it("falls back to Dijkstra", () => {
    const program = `${preamble}
      const core = await import(${JSON.stringify(new URL("../../dist/index.js", import.meta.url))});
      console.log(core.travelTimeMatrix(core.expand(${JSON.stringify(crossing())})).seconds.join());`;
    const output = execFileSync(process.execPath, ["--input-type=module", "-e", program]);
    expect(String(output).trim()).toBe(cellsOf(bruteForce(crossing())).join());
  });
});
