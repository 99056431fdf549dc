import {
  spawnApi,
  spawnWorker,
  startRedis,
  startRedisCluster,
  stopChildren,
} from "@aten-transit/testing/service";
import { Cluster, Redis } from "ioredis";
import { afterEach, expect, it } from "vitest";
import {
  expectCells,
  expectProblem,
  jsonOf,
  oracleCells,
  readReleased,
  restore,
  untilNoKeyOf,
  untilReady,
} from "./service.fixture.js";

// Operators upgrade with data in Redis. If this fails, mend the code and not the stored files.

afterEach(stopChildren);

async function startOn(file, nodes, variables = {}) {
  const stored = readReleased(file);
  const [{ url }] = nodes;
  const client = nodes.length > 1 ? new Cluster([url]) : new Redis(url);
  await restore(client, stored);
  client.disconnect();
  const settings = {
    REDIS_URL: url,
    ATEN_REDIS_CLUSTER: String(nodes.length > 1),
    ATEN_LOCK_SECONDS: "2",
    ...variables,
  };
  const [{ api }] = await Promise.all([spawnApi(settings), spawnWorker(settings)]);
  await untilReady(api);
  return { api, ...stored };
}

/** Every stored job asks for the town's five stations 128 times over. */
async function expectTown({ api, network }, id, options = {}) {
  const once = [...oracleCells(network, options)];
  expectCells(await api.cells(id, options.measure), Array(128).fill(once).flat());
  expect((await api.job(id)).progress).toEqual({ done: 640, total: 640 });
}

it.each([
  ["one Redis", async () => [await startRedis()]],
  ["a cluster", () => startRedisCluster()],
])(
  "serves the first release's result, and ends its half-done and queued jobs, on %s",
  async (_, start) => {
    const service = await startOn("layout-v1-half-done.json", await start(), {
      ATEN_MAX_KEY_BYTES: "30kb",
    });
    const { api, jobs } = service;
    await expectTown(service, jobs.completed);
    await expectTown(service, jobs.running);
    await expectTown(service, jobs.queued, { wait: "transfers", measure: "transfers" });
    expect(await api.metric('aten_storage_bytes{kind="reserved"}')).toBe(0);

    // What that release stored counts in the quota, until it is deleted.
    const { networkId } = await api.job(jobs.completed);
    await expectProblem(api.post("/v1/matrices", { networkId }), 429, "quota_exceeded");
    for (const id of Object.values(jobs)) await api.delete(`/v1/matrices/${id}`);
    expect((await api.post("/v1/matrices", { networkId })).status).toBe(202);
  },
);

it("opens spread tiles, an upload and a document, on a cluster that has since grown", async () => {
  const nodes = await startRedisCluster({}, 4);
  const service = await startOn("layout-v1-cluster.json", nodes);
  const { api, jobs, placesId } = service;
  for (const id of [jobs.completed, jobs.queued]) await expectTown(service, id);
  expect((await jsonOf(api.get("/v1/places"))).items).toMatchObject([{ id: placesId, places: 2 }]);
  const scores = await api.get(`/v1/accessibility/${jobs.document}/result?format=csv`);
  expect(await scores.text()).toMatch(/west,jobs,300,10\s+west,jobs,1800,15\s/);
  await api.delete(`/v1/matrices/${jobs.completed}`);
  for (const node of nodes) await untilNoKeyOf(node, jobs.completed);
});
