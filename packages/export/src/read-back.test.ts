import { MEASURES } from "@aten-transit/core";
import { describe, expect, test } from "vitest";
import type { Layer } from "./index.js";
import { queryParquet, readCsv, readOmx } from "./readers.fixture.js";
import { bytesOf, fileOf, ids, pairsOf, rowsOf, sample } from "./source.fixture.js";

const ODD_IDS = [
  "007",
  "NA",
  "北土城",
  "a,b",
  'say "hi"',
  "two\nlines",
  " pad ",
  "__proto__",
  "🚇",
];
const MEASURE_COLUMNS = ["seconds", "ride_seconds", "wait_seconds", "walk_seconds", "transfers"];

const SHAPES = [
  { name: "one cell", origins: ["a"], destinations: ["a"] },
  { name: "odd ids", origins: ODD_IDS, destinations: ODD_IDS.toReversed() },
  { name: "repeated ids", origins: ["a", "b", "a"], destinations: ["b", "b"] },
  { name: "no origins", origins: [] },
  { name: "no destinations", destinations: [] },
  { name: "rows longer than a chunk", origins: ids(2), destinations: ids(131_073) },
  { name: "many short rows", origins: ids(17_000), destinations: ids(2), rowsPerBlock: 999 },
  { name: "one big block", origins: ids(301), destinations: ids(233), rowsPerBlock: 301 },
];
const DIFFERENCES: Layer[] = ["before", "after", "change"];
const CASES = [
  ...SHAPES.map((shape) => ({ ...shape, layers: ["seconds"] as Layer[], columns: ["seconds"] })),
  { name: "every measure", layers: [...MEASURES], columns: MEASURE_COLUMNS, origins: ids(99) },
  {
    name: "differences",
    layers: DIFFERENCES,
    columns: ["before_seconds", "after_seconds", "change_seconds"],
    origins: ids(99),
  },
];

const asText = (rows: unknown[][]) => rows.map((row) => row.map((value) => String(value ?? "")));

describe.each(CASES)("$name", ({ columns, ...shape }) => {
  const source = sample(shape);
  const { origins, destinations } = source;
  const matrices = Object.fromEntries(source.layers.map((layer) => [layer, rowsOf(source, layer)]));
  const layer = source.layers[source.layers.length - 1];
  const oneLayer = { ...source, layers: [layer] };

  test("csv is read back by Python", async () => {
    const rows = await readCsv(await fileOf(source, { format: "csv" }));
    expect(rows).toEqual([["from_id", "to_id", ...columns], ...asText(pairsOf(source))]);
  });

  test("wide is read back by Python", async () => {
    const rows = await readCsv(await fileOf(oneLayer, { format: "wide" }));
    const expected = matrices[layer].map((cells, row) => [origins[row], ...cells]);
    expect(rows).toEqual([["from_id", ...destinations], ...asText(expected)]);
  });

  test("json is read back by JSON.parse", async () => {
    const text = String(await bytesOf(source, { format: "json" }));
    expect(JSON.parse(text)).toEqual({ origins, destinations, ...matrices });
  });

  test("bin is little-endian words", async () => {
    const bytes = await bytesOf(oneLayer, { format: "bin" });
    const words = Array.from({ length: bytes.length / 4 }, (_, at) =>
      layer === "change" ? bytes.readInt32LE(4 * at) : bytes.readUInt32LE(4 * at),
    );
    const missing = layer === "change" ? -2147483648 : 4294967295;
    expect(words).toEqual(matrices[layer].flat().map((cell) => cell ?? missing));
  });

  test("parquet is read back by DuckDB", async () => {
    expect(await queryParquet(await fileOf(source, { format: "parquet" }))).toEqual({
      names: ["from_id", "to_id", ...columns],
      types: ["VARCHAR", "VARCHAR", ...columns.map(() => "BIGINT")],
      rows: pairsOf(source),
    });
  });

  test("omx is read back by PyTables", async () => {
    const omx = await readOmx(await fileOf(source, { format: "omx" }));
    expect(omx).toEqual({
      version: "0.2",
      shape: [origins.length, destinations.length],
      lookups: expect.objectContaining({ origins, destinations }),
      matrices,
      storage: source.layers.map(() => ["float64", "zlib", true]),
    });
  });
});
