import { UNREACHABLE } from "@aten-transit/core";
import { spawnApi, spawnWorker, startRedis, stopChildren } from "@aten-transit/testing/service";
import { afterAll, beforeAll, expect, it } from "vitest";
import { jsonOf, readReleased, restore } from "./service.fixture.js";

// Operators upgrade with data in Redis. If this fails, mend the code and not the stored file.

const stored = readReleased("layout-v1.json");
const { completed, cancelled, queued } = stored.jobs;
const service = {};

beforeAll(async () => {
  const redis = await startRedis();
  await redis.use((client) => restore(client, stored));
  service.settings = { REDIS_URL: redis.url };
  Object.assign(service, await spawnApi(service.settings));
});
afterAll(stopChildren);

it("opens a stored network, which still has the id that an upload would get", async () => {
  const { api } = service;
  const { networkId } = stored.request;
  expect((await jsonOf(api.get("/v1/networks"))).items).toMatchObject([{ id: networkId }]);
  expect((await jsonOf(api.get(`/v1/networks/${networkId}`))).network).toEqual(stored.network);
  expect((await api.post("/v1/networks", stored.network)).status).toBe(200);
});

it("lists stored jobs, and knows a stored Idempotency-Key", async () => {
  const { api } = service;
  const { items } = await jsonOf(api.get("/v1/matrices"));
  expect(items).toMatchObject([
    { id: queued },
    { id: cancelled, status: "cancelled" },
    { id: completed, status: "completed" },
  ]);
  const repeat = api.post("/v1/matrices", stored.request, { "idempotency-key": "first" });
  expect((await jsonOf(repeat)).id).toBe(completed);
});

it("reads stored tiles of both widths", async () => {
  const response = await service.api.get(`/v1/matrices/${completed}/result?offset=63&names`);
  expect((await response.text()).trimEnd().split(/\r?\n/).slice(1)).toEqual([
    "B,B,A,北,,",
    "B,B,B,B,0,0",
    "B,B,C,C,0,160",
    "A,北,A,北,0,0",
    "A,北,B,B,0,70060",
    "A,北,C,C,1,70250",
  ]);
});

it("computes a job that was left in the queue", async () => {
  await spawnWorker(service.settings);
  const none = UNREACHABLE;
  expect([...(await service.api.cells(queued))]).toEqual([
    0,
    none,
    none,
    none,
    0,
    200,
    none,
    none,
    0,
  ]);
});
