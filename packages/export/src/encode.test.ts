import { expand, travelTimeBlocks } from "@aten-transit/core";
import { bruteForce, randomNetwork } from "@aten-transit/testing";
import { describe, expect, test } from "vitest";
import { type Block, encodeMatrix, FORMATS } from "./index.js";
import { bytesOf, chunksOf, ids, sample } from "./source.fixture.js";

describe.each(FORMATS)("%s", (format) => {
  const row = (id: string, length = 2): Block => ({
    origins: [id],
    seconds: new Uint32Array(length),
  });
  const giving = (...blocks: Block[]) => ({
    ...sample({ origins: ["a", "b"], destinations: ["x", "y"] }),
    blocks: () => blocks,
  });

  test.each([
    ["is short", giving(row("a")), /ended after 1 of its 2 rows/],
    ["is too long", giving(row("a"), row("b"), row("c")), /more than its 2 rows/],
    ["is out of order", giving(row("b"), row("a")), /Row 1 .* "b", not "a"/],
    ["has a short row", giving(row("a"), row("b", 1)), /"seconds" as Uint32Array\(2\)/],
    ["lacks a layer", giving(row("a"), { origins: ["b"] }), /needs "seconds"/],
  ])("throws when the source %s", async (_, source, message) => {
    await expect(chunksOf(source, { format })).rejects.toThrow(message);
  });

  test("throws what the source throws", async () => {
    const failure = new Error("the tile has expired");
    async function* blocks() {
      yield row("a");
      throw failure;
    }
    await expect(chunksOf({ ...giving(), blocks }, { format })).rejects.toBe(failure);
  });

  test("a caller that stops early stops the source, which was not read to its end", async () => {
    const source = sample({ origins: ids(3000), destinations: ids(1000) });
    let rowsRead = 0;
    let isClosed = false;
    async function* blocks() {
      try {
        for await (const block of source.blocks(source.layers)) {
          rowsRead += block.origins.length;
          yield block;
        }
      } finally {
        isClosed = true;
      }
    }
    for await (const _ of encodeMatrix({ ...source, blocks }, { format })) break;
    expect(isClosed).toBe(true);
    expect(rowsRead).toBeLessThan(1100);
  });

  test("one huge block and a huge id still give small chunks", async () => {
    const source = sample({ origins: ids(900), destinations: ids(900), rowsPerBlock: 900 });
    const hugeId = sample({ origins: ["a"], destinations: ["x".repeat(3_000_000)] });
    for (const chunks of [await chunksOf(source, { format }), await chunksOf(hugeId, { format })]) {
      expect(Math.max(...chunks.map(({ length }) => length))).toBeLessThanOrEqual(2 ** 20);
    }
  });

  test("lets the event loop turn in the middle of one block", async () => {
    const size = 3000;
    const origins = ids(size);
    let hasTurned = false;
    let turnedInBlock = false;
    function* blocks() {
      setImmediate(() => {
        hasTurned = true;
      });
      yield { origins, seconds: new Uint32Array(size * size) };
      turnedInBlock = hasTurned;
    }
    await chunksOf({ origins, destinations: origins, layers: ["seconds"], blocks }, { format });
    expect(turnedInBlock).toBe(true);
  });
});

test.each(FORMATS)(
  "%s gives the same bytes whatever the block size, with several running at once",
  async (format) => {
    const shape = { origins: ids(300), destinations: ids(400) };
    const [first, ...others] = await Promise.all(
      [1, 64, 300].map((rowsPerBlock) => bytesOf(sample({ ...shape, rowsPerBlock }), { format })),
    );
    expect(others.map((bytes) => bytes.equals(first))).toEqual([true, true]);
  },
);

test("core's blocks are a source as they come", async () => {
  const network = randomNetwork(7);
  const graph = expand(network);
  const stations = network.stations.map(({ id }) => id);
  const source = {
    origins: stations,
    destinations: stations,
    layers: ["seconds"] as const,
    blocks: () => travelTimeBlocks(graph),
  };
  const { seconds } = JSON.parse(String(await bytesOf(source, { format: "json" })));
  expect(seconds).toEqual(
    bruteForce(network).map((row) => row.map((cell) => cell?.seconds ?? null)),
  );
});
