import { execFile } from "node:child_process";
import { readdirSync } from "node:fs";
import { promisify } from "node:util";
import { tempFolder } from "@aten-transit/testing";
import { File, ready } from "h5wasm/node";
import { afterEach, expect, test, vi } from "vitest";
import { encodeMatrix } from "../index.js";
import { python, readOmx } from "../readers.fixture.js";
import { chunksOf, fileOf, ids, rowsOf, sample } from "../source.fixture.js";

const OMX = { format: "omx" } as const;
const big = sample({ origins: ids(500), destinations: ids(500) });

afterEach(() => vi.unstubAllEnvs());

test.each([
  ["ids that are numbers", ["127", "5"], ["127", "5"], [127, 5]],
  ["other ids", ["127", "007"], ["127", "007"], [1, 2]],
  ["repeated ids", ["5", "5"], ["5", "5"], [1, 2]],
  ["rows unlike the columns", ["1", "2"], ["2", "1"], undefined],
])("zone numbers for %s", async (_, origins, destinations, zones) => {
  const { lookups } = await readOmx(await fileOf(sample({ origins, destinations }), OMX));
  expect(lookups).toEqual({ origins, destinations, zones });
});

test("an id that would blow up the lookup is refused", async () => {
  const source = sample({ destinations: [...ids(1000), "x".repeat(100_000)] });
  await expect(chunksOf(source, OMX)).rejects.toThrow(/"xxx.*too long .* 1,001 stations/);
});

test("exports that run at once stay apart, and one that fails harms no other", async () => {
  const sources = (["seconds", "ride", "change"] as const).map((layer) =>
    sample({ origins: ids(300), destinations: ids(400), layers: [layer] }),
  );
  const short = { ...big, origins: ids(501) };
  const [paths] = await Promise.all([
    Promise.all(sources.map((source) => fileOf(source, OMX))),
    expect(chunksOf(short, OMX)).rejects.toThrow(/ended after 500/),
  ]);
  for (const [index, source] of sources.entries()) {
    const [layer] = source.layers;
    expect((await readOmx(paths[index])).matrices).toEqual({ [layer]: rowsOf(source, layer) });
  }
});

test.each([
  ["while the file is built", (chunk: Uint8Array) => chunk.length === 0],
  ["while it is sent", (chunk: Uint8Array) => chunk.length > 0],
])("stopping %s leaves no file or descriptor", async (_, shouldStop) => {
  const folder = tempFolder();
  vi.stubEnv("TMPDIR", folder);
  const openFiles = () => readdirSync("/dev/fd").length;
  const before = openFiles();
  let during = 0;
  for await (const chunk of encodeMatrix(big, OMX)) {
    // Already nameless, so not even a killed process would leave it behind.
    expect(readdirSync(folder)).toEqual([]);
    during = openFiles();
    if (shouldStop(chunk)) break;
  }
  expect(during).toBeGreaterThan(before);
  await expect.poll(openFiles).toBe(before);
});

test("a file that cannot be written is an error, and the next export works", async () => {
  const script = `
    import { encodeMatrix } from ${JSON.stringify(new URL("../../dist/index.js", import.meta.url))};
    for (const size of [1000, 10]) {
      const origins = Array.from({ length: size }, (_, index) => "s" + index);
      const seconds = new Uint32Array(size * size).map((_, index) => Math.imul(index, index) >>> 9);
      const source = { origins, destinations: origins, layers: ["seconds"], blocks: () => [{ origins, seconds }] };
      try {
        for await (const _ of encodeMatrix(source, { format: "omx" }));
        console.log("written");
      } catch (error) {
        console.log(error.message);
      }
    }`;
  const limited = 'ulimit -f 400 && exec "$0" --input-type=module -e "$1"';
  const { stdout } = await promisify(execFile)("sh", ["-c", limited, process.execPath, script]);
  expect(stdout).toMatch(/^Could not write the temporary OMX file: file too large\nwritten\n$/);
});

/** The steps of AequilibraE's `load` and `create_from_omx`, on the PyTables that is under both. */
const AS_AEQUILIBRAE = `
import json, sys, numpy, tables
with tables.open_file(sys.argv[1], "a") as file:
    file.root._v_attrs["OMX_CREATED_WITH"] = b"another program"
    lookups = file.list_nodes("/lookup")
    index = numpy.zeros((file.root._v_attrs.SHAPE[0], len(lookups)), dtype=int)
    for column, lookup in enumerate(lookups):
        index[:, column] = numpy.array(list(dict.fromkeys(lookup.read())))
    file.create_carray("/data", "added", obj=file.root.data.seconds.read() + 1)
with tables.open_file(sys.argv[1]) as file:
    ids = [id.decode() for id in file.root.ids.origins.read()]
    print(json.dumps([index.tolist(), ids, file.root.data.added.read().tolist()]))
`;

test("with numeric lookups, every lookup is integers and the file can be added to", async () => {
  const stations = ["R16", "北土城"];
  const source = sample({
    origins: stations,
    destinations: stations,
    cell: (_, r, c) => 2 * r + c,
  });
  const numeric = await fileOf(source, { ...OMX, numericLookups: true });
  expect(await python(AS_AEQUILIBRAE, numeric)).toEqual([
    [[1], [2]],
    stations,
    [
      [1, 2],
      [3, 4],
    ],
  ]);
  await expect(python(AS_AEQUILIBRAE, await fileOf(source, OMX))).rejects.toThrow(
    /invalid literal/,
  );
});

test("numeric lookups need OMX and a square matrix", async () => {
  const numericLookups = true;
  await expect(chunksOf(sample(), { ...OMX, numericLookups })).rejects.toThrow(/the same list/);
  expect(() => encodeMatrix(big, { format: "csv", numericLookups })).toThrow(/omx format, not csv/);
});

test("a newer HDF5 finds each chunk of an index of two levels, in rows of two chunks", async () => {
  const [rows, width] = [70, 2 ** 17 + 5];
  const origins = ids(rows);
  const cell = (row, column) => (Math.imul(row * width + column, 2_654_435_761) >>> 19) + row;
  const blocks = function* () {
    for (const [row, id] of origins.entries()) {
      yield {
        origins: [id],
        seconds: new Uint32Array(width).map((_, column) => cell(row, column)),
      };
    }
  };
  const path = await fileOf(
    { origins, destinations: ids(width), layers: ["seconds"], blocks },
    OMX,
  );
  await ready;
  const file = new File(path, "r");
  const columns = [(width - 1) / 2, (width + 1) / 2];
  expect([...file.get("data/seconds").slice([[], [columns[0], columns[1] + 1]])]).toEqual(
    origins.flatMap((_, row) => columns.map((column) => cell(row, column))),
  );
  file.close();
});
