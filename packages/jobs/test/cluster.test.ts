import { expand, travelTimeBlocks } from "@aten-transit/core";
import { gridCity } from "@aten-transit/testing";
import {
  spawnApi,
  spawnWorker,
  startRedisCluster,
  stopChildren,
  until,
} from "@aten-transit/testing/service";
import { Cluster } from "ioredis";
import { afterAll, beforeAll, expect, it } from "vitest";
import {
  CITY,
  expectCells,
  expectCityResult,
  expectProblem,
  SMALL_TILES,
  untilNoKeyOf,
  untilReady,
} from "./service.fixture.js";

// The tests share one cluster of four nodes of 100 MB, and the last of them breaks it.

let nodes = [];
let home = null;
let api = null;
let settings = {};

beforeAll(async () => {
  nodes = await startRedisCluster({ maxmemory: "100mb" }, 4);
  const slot = await nodes[0].use((client) => client.cluster("KEYSLOT", "{aten}"));
  home = nodes[Math.floor(slot / 4096)];
  const seeds = nodes.filter((node) => node !== home).map(({ url }) => url);
  settings = { REDIS_URL: seeds.join(), ATEN_REDIS_CLUSTER: "true" };
  [{ api }] = await Promise.all([
    spawnApi(settings),
    spawnWorker({ ...settings, ATEN_THREADS: "1" }),
  ]);
  await untilReady(api);
});
afterAll(stopChildren);

const tilesOn = (id) =>
  Promise.all(nodes.map(async (node) => (await node.keys(`*${id}:tile:*`)).length));
const untilGone = (id) => Promise.all(nodes.map((node) => untilNoKeyOf(node, id)));
const startSmallTiles = async (variables = {}) => {
  const { api } = await spawnApi({ ...settings, ...SMALL_TILES, ...variables });
  await untilReady(api);
  return { api, networkId: await api.upload(CITY) };
};

it("takes and serves a matrix that is larger than any node", async () => {
  const city = gridCity({ stations: 8000, seed: 1 });
  const networkId = await api.upload(city);
  const id = await api.submit({ networkId });
  await expectProblem(api.post("/v1/matrices", { networkId }), 503, "storage_full", /of 360 MB/);
  const cells = await api.cells(id);
  // Every 61st row, which meets every tile.
  const rows = [...city.stations.keys()].filter((row) => row % 61 === 0);
  const origins = rows.map((row) => city.stations[row].id);
  let next = 0;
  for (const { seconds } of travelTimeBlocks(expand(city), { origins, rowsPerBlock: 1 })) {
    const start = rows[next++] * 8000;
    expectCells(cells.subarray(start, start + 8000), seconds);
  }
  expect([cells.length, next]).toEqual([64_000_000, rows.length]);
  expect(Math.min(...(await tilesOn(id)))).toBeGreaterThan(8);
  for (const node of nodes)
    expect(await node.use((client) => client.info())).not.toContain("errorstat_OOM");
  expect(await api.metric('aten_storage_bytes{kind="reserved"}')).toBe(0);
  await api.delete(`/v1/matrices/${id}`);
  await untilGone(id);
});

it("puts no tile on a node that is full, and has every tile expire with its job", async () => {
  const full = nodes.find((node) => node !== home);
  await full.use((client) => client.config("SET", "maxmemory", "1mb"));
  const { api, networkId } = await startSmallTiles({ ATEN_RESULT_TTL_SECONDS: "600" });
  const id = await api.submit({ networkId });
  await expectCityResult(api, id);
  expect((await tilesOn(id)).map(Boolean)).toEqual(nodes.map((node) => node !== full));
  await full.use((client) => client.config("SET", "maxmemory", "100mb"));
  for (const node of nodes) {
    for (const key of await node.keys(`*${id}:tile:*`)) {
      await until("its expiry", async () => (await node.use((client) => client.ttl(key))) <= 600);
    }
  }
});

it("frees every node of a job that is cancelled, or that has lost a tile", async () => {
  const { api, networkId } = await startSmallTiles();
  const origins = Array.from({ length: 20_000 }, (_, row) => CITY.stations[row % 1500].id);
  const cancelled = await api.submit({ networkId, origins });
  await api.poll(cancelled, ({ progress }) => progress.done > 0);
  await api.delete(`/v1/matrices/${cancelled}`);
  await untilGone(cancelled);

  const { id, resultUrl } = await api.poll(await api.submit({ networkId }));
  const away = nodes[(await tilesOn(id)).findIndex((tiles, at) => tiles > 0 && nodes[at] !== home)];
  const [key] = await away.keys(`*${id}:tile:*`);
  await away.use((client) => client.del(key));
  await expectProblem(api.get(resultUrl), 410, "result_lost");
  await untilGone(id);
  expect(await api.metric('aten_storage_bytes{kind="reserved"}')).toBe(0);
});

it("computes again the tiles that another node loses in mid-job", async () => {
  const { api, networkId } = await startSmallTiles({ ATEN_REDIS_PREFIX: "lossy" });
  const id = await api.submit({ networkId });
  // A mark that the first tile is stored, as if its node had then crashed without saving it.
  const cluster = new Cluster([home.url]);
  const job = JSON.parse(await cluster.hget("{lossy}:v1:jobs", id));
  expect(job.away[0].start).toBe(0);
  await cluster.hset("{lossy}:v1:jobs", id, JSON.stringify({ ...job, rowsDone: 64 }));
  await cluster.hset(`{lossy}:v1:job:${id}:input`, "tile:0", 1);
  await cluster.zrem("{lossy}:v1:bull:tiles:prioritized", `${id}-0`);
  cluster.disconnect();
  const worker = await spawnWorker({ ...settings, ...SMALL_TILES, ATEN_REDIS_PREFIX: "lossy" });
  await expectCityResult(api, id);
  expect(worker.output).toContain("computing lost tiles again");
  expect(await api.metric("aten_cells_total")).toBe(1500 ** 2);
});

it("says what is missing when it is not told that this is a cluster", async () => {
  const { api } = await spawnApi({ REDIS_URL: nodes.find((node) => node !== home).url });
  await expectProblem(api.get("/v1/networks"), 503, "storage_unavailable", /ATEN_REDIS_CLUSTER/);
});

it("answers 503 when the node with its records is down", async () => {
  await home.stop();
  await expectProblem(api.get("/readyz"), 503, "storage_unavailable");
});
