import { TOWN } from "@aten-transit/testing";
import { spawnApi, spawnWorker, stopChildren, until, Valve } from "@aten-transit/testing/service";
import { FlowProducer } from "bullmq";
import { afterEach, expect, it } from "vitest";
import {
  CITY,
  expectCells,
  expectCityResult,
  oracleCells,
  startHeldJob,
  startWithoutWorker,
  untilReady,
} from "./service.fixture.js";

afterEach(stopChildren);

it("queues a job at once after Redis has forgotten its scripts", async () => {
  const { api, child, redis, settings, networkId } = await startWithoutWorker();
  const worker = await spawnWorker(settings);
  for (let round = 0; round < 2; round++) {
    await expectCityResult(api, await api.submit({ networkId }));
    await redis.use((client) => client.script("FLUSH"));
  }
  expect(child.output + worker.output).not.toMatch(/"level":"(warn|error)"/);
});

it("queues a job at once when another application has brought back only some scripts", async () => {
  const { api, redis, networkId } = await startWithoutWorker();
  const waiting = () => api.metric('aten_queue_tiles{state="waiting"}');
  await api.submit({ networkId });
  const tiles = await waiting();
  await redis.use(async (connection) => {
    await connection.script("FLUSH");
    const step = { name: "step", queueName: "other" };
    await new FlowProducer({ connection }).add({ ...step, children: [step] });
  });
  await api.submit({ networkId });
  expect(await waiting()).toBe(2 * tiles);
});

it.each([
  ["OOM", "maxmemory", "1", "0"],
  ["NOREPLICAS", "min-replicas-to-write", "1", "0"],
])("spends none of a tile's attempts on %s", async (refusal, setting, during, after) => {
  const { api, id, redis, valve, worker } = await startHeldJob({ ATEN_LOCK_SECONDS: "2" });
  await redis.use((client) => client.config("SET", setting, during));
  valve.open();
  const refusals = async () => {
    const counts = await redis.use((client) => client.info("errorstats"));
    return Number(new RegExp(`${refusal}:count=(\\d+)`).exec(counts)?.[1] ?? 0);
  };
  await until("many refusals", async () => (await refusals()) > 25, 60, 200);
  await redis.use((client) => client.config("SET", setting, after));
  await expectCityResult(api, id);
  expect(await api.metric("aten_tile_failures_total")).toBe(0);
  expect(worker.output).toContain(refusal);
});

it("replaces connections that go silent: the API's, a busy worker's and an idle one's", async () => {
  const [busy, idle] = await Promise.all([startHeldJob(), startWithoutWorker()]);
  const valve = await Valve.before(idle.redis.port);
  const behind = { ...idle.settings, REDIS_URL: valve.url };
  const [{ api }] = await Promise.all([spawnApi(behind), spawnWorker(behind)]);
  await untilReady(api);
  const networkId = await api.upload(TOWN);
  await api.poll(await api.submit({ networkId }));

  for (const each of [valve, busy.valve]) each.silence();
  expect((await api.get("/readyz")).status).toBe(503);
  await untilReady(api);
  expectCells(await api.cells(await api.submit({ networkId })), oracleCells(TOWN));
  await expectCityResult(busy.api, busy.id);
});

it("queues a job with a lost step again while other work keeps the queue busy", async () => {
  const { api, child, redis, networkId } = await startWithoutWorker();
  const submit = (rows) =>
    api.submit({ networkId, origins: CITY.stations.slice(0, rows).map(({ id }) => id) });
  const [ofOneTile, ofTwo] = [await submit(1), await submit(65), await submit(200)];
  const steps = [ofOneTile, `${ofTwo}-0`, `${ofTwo}-1`];
  expect(await redis.use((client) => client.zrem("{aten}:v1:bull:tiles:prioritized", steps))).toBe(
    3,
  );
  for (const id of [ofOneTile, ofTwo])
    await child.waitFor(new RegExp(`${id}.*queueing a job again`));
});
