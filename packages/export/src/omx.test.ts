import { execFile } from "node:child_process";
import { readdirSync } from "node:fs";
import { promisify } from "node:util";
import { tempFolder } from "@aten-transit/testing";
import { afterEach, expect, test, vi } from "vitest";
import { encodeMatrix } from "./index.js";
import { readOmx } from "./readers.fixture.js";
import { chunksOf, fileOf, ids, rowsOf, sample } from "./source.fixture.js";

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
])("stopping %s leaves no file, descriptor or thread", async (_, shouldStop) => {
  const folder = tempFolder();
  vi.stubEnv("TMPDIR", folder);
  const openFiles = () => readdirSync("/dev/fd").length;
  // The first thread of a process opens descriptors that Node keeps.
  await chunksOf(sample(), OMX);
  const before = openFiles();
  let during = 0;
  for await (const chunk of encodeMatrix(big, OMX)) {
    // Already nameless, so not even a killed process would leave it behind.
    expect(readdirSync(folder)).toEqual([]);
    during = openFiles();
    if (shouldStop(chunk)) break;
  }
  expect(during).toBeGreaterThan(before);
  // A live thread would show here too: its event loop holds descriptors.
  await expect.poll(openFiles).toBe(before);
});

test("a file that cannot be written is an error, and the next export works", async () => {
  const script = `
    import { encodeMatrix } from ${JSON.stringify(new URL("../dist/index.js", import.meta.url))};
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
  expect(stdout).toMatch(/^Could not write the temporary OMX file: File too large\nwritten\n$/);
});
