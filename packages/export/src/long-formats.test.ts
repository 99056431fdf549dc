import { describe, expect, test } from "vitest";
import type { EncodeOptions, MatrixSource } from "./index.js";
import { queryParquet, readCsv } from "./readers.fixture.js";
import { fileOf, ids, pairsOf, sample } from "./source.fixture.js";

describe.each(["csv", "parquet"] as const)("%s", (format) => {
  async function linesOf(source: MatrixSource, options: Omit<EncodeOptions, "format">) {
    const path = await fileOf(source, { format, ...options });
    if (format === "csv") return (await readCsv(path)).map((row) => row.join("|"));
    const { names, rows } = await queryParquet(path);
    return [names, ...rows].map((row) => row.join("|"));
  }

  test("names follow their ids, and a station without one goes by its id", async () => {
    const source = sample({ origins: ["a", "b"], destinations: ["c"], cell: (_, row) => row });
    const names = new Map(Object.entries({ a: "Times Sq, 42 St", c: "国贸" }));
    expect(await linesOf(source, { names })).toEqual([
      "from_id|from_name|to_id|to_name|seconds",
      "a|Times Sq, 42 St|c|国贸|0",
      "b|b|c|国贸|1",
    ]);
  });

  test("omitUnreachable leaves out exactly the pairs without a journey", async () => {
    const source = sample({
      origins: ids(9),
      destinations: ids(20_000),
      layers: ["seconds", "walk"],
    });
    const reachable = pairsOf(source).filter((pair) => pair[2] !== null);
    const lines = await linesOf(source, { omitUnreachable: true });
    expect(lines.slice(1)).toEqual(reachable.map((pair) => pair.join("|")));
  });

  test("omitUnreachable keeps a pair that a scenario cuts off or connects", async () => {
    const values = { before: [60, null, null], after: [null, null, 90] };
    const source = sample({
      origins: ["a"],
      destinations: ["cut", "never", "new"],
      layers: ["before", "after", "change"],
      cell: (layer, _, column) =>
        layer === "before" || layer === "after" ? values[layer][column] : null,
    });
    const lines = await linesOf(source, { omitUnreachable: true });
    expect(lines.slice(1)).toEqual(["a|cut|60||", "a|new||90|"]);
  });

  test("with nothing reachable, omitUnreachable leaves the header", async () => {
    const lines = await linesOf(sample({ cell: () => null }), { omitUnreachable: true });
    expect(lines).toEqual(["from_id|to_id|seconds"]);
  });
});

describe("parquet row groups", async () => {
  // The second row group has no value at all, so its dictionary is empty.
  const cell = (_: unknown, row: number, column: number) =>
    row >= 1000 && row < 2000 ? null : row * 1000 + column;
  const source = sample({ origins: ids(2100), destinations: ids(1000, "站"), cell });
  const path = await fileOf(source, { format: "parquet" });

  test("hold every pair once, in order", async () => {
    const { rows } = await queryParquet(
      path,
      `SELECT count(*), count(seconds), count(*) FILTER (
         from_id = 's' || (file_row_number // 1000) AND to_id = '站' || (file_row_number % 1000)
         AND coalesce(seconds = file_row_number, true))
       FROM read_parquet($file, file_row_number = true)`,
    );
    expect(rows).toEqual([[2_100_000, 1_100_000, 2_100_000]]);
  });

  test("state their true bounds, which readers use to skip them", async () => {
    const { rows } = await queryParquet(
      path,
      `SELECT num_values, stats_min_value, stats_max_value, stats_null_count
       FROM parquet_metadata($file) ORDER BY column_id, row_group_id`,
    );
    expect(rows).toEqual([
      [1_000_000, "s0", "s999", 0],
      [1_000_000, "s1000", "s1999", 0],
      [100_000, "s2000", "s2099", 0],
      [1_000_000, "站0", "站999", 0],
      [1_000_000, "站0", "站999", 0],
      [100_000, "站0", "站999", 0],
      [1_000_000, "0", "999999", 0],
      [1_000_000, null, null, 1_000_000],
      [100_000, "2000000", "2099999", 0],
    ]);
  });
});
