import { connect } from "node:net";
import { join } from "node:path";
import { inTown, TOWN } from "@aten-transit/testing";
import {
  spawnApi,
  spawnWorker,
  startRedis,
  stopChildren,
  until,
} from "@aten-transit/testing/service";
import { afterEach, expect, it } from "vitest";
import {
  BACKENDS,
  CITY,
  expectCells,
  expectCityResult,
  expectProblem,
  jsonOf,
  oracleCells,
  SMALL_TILES,
  startHeldJob,
  startService,
  untilReady,
} from "./service.fixture.js";

afterEach(stopChildren);

async function expectUnavailable(api, networkId = "0".repeat(32)) {
  const requests = [
    api.get("/readyz"),
    api.get("/v1/networks"),
    api.get("/v1/matrices"),
    api.post("/v1/networks", TOWN),
    api.post("/v1/matrices", { networkId }),
  ];
  for (const request of requests) {
    const response = await expectProblem(request, 503, "storage_unavailable", /Redis/);
    expect(response.headers.get("retry-after")).toBe("2");
  }
  expect((await api.get("/healthz")).status).toBe(200);
  expect(await api.metric("aten_storage_up")).toBe(0);
}

it("carries a job through a crash of Redis, answering 503 meanwhile", async () => {
  const { api, id, redis, valve, networkId } = await startHeldJob(
    { ATEN_LOCK_SECONDS: "3" },
    { appendonly: "yes" },
  );
  await redis.stop();
  valve.open();
  await expectUnavailable(api, networkId);
  await redis.start();
  await untilReady(api);
  await expectCityResult(api, id);
  await expectCityResult(api, await api.submit({ networkId }));
});

it("lets a stopping worker and API exit when Redis goes away under them", async () => {
  const { api, child, worker, redis, networkId } = await startHeldJob({
    ATEN_SHUTDOWN_SECONDS: "2",
  });
  const exited = worker.stop("SIGTERM");
  await worker.waitFor(/worker stopping/);
  await redis.stop();
  await expectUnavailable(api, networkId);
  expect(await Promise.all([exited, child.stop("SIGTERM")])).toEqual([0, 0]);
});

it("answers 503 while Redis is frozen, and goes on afterwards", async () => {
  const { api, redis } = await startService("redis");
  const networkId = await api.upload(CITY);
  redis.signal("SIGSTOP");
  await expectUnavailable(api, networkId);
  redis.signal("SIGCONT");
  await untilReady(api);
  await expectCityResult(api, await api.submit({ networkId }));
});

it("starts while Redis is down, and works once it is up", async () => {
  const redis = await startRedis();
  await redis.stop();
  const settings = { ...SMALL_TILES, REDIS_URL: redis.url };
  const [{ api }, , idle] = await Promise.all([
    spawnApi(settings, [join(inTown().cwd, "town.json")]),
    spawnWorker(settings),
    spawnWorker(settings),
  ]);
  await expectUnavailable(api);
  expect(await idle.stop("SIGTERM")).toBe(0);

  await redis.start();
  await untilReady(api);
  const [{ id: networkId }] = (await jsonOf(api.get("/v1/networks"))).items;
  expectCells(await api.cells(await api.submit({ networkId })), oracleCells(TOWN));
});

it("lets any API process serve a job, even after the one that took it is killed", async () => {
  const { api, child, id, valve, settings, networkId } = await startHeldJob();
  const submitTo = (client) =>
    jsonOf(client.post("/v1/matrices", { networkId }, { "idempotency-key": "once" }));
  const second = await spawnApi(settings);
  const twins = await Promise.all([api, second.api].map(submitTo));
  expect(twins[0].id).toBe(twins[1].id);
  await child.stop("SIGKILL");
  expect((await second.api.job(id)).status).toBe("running");
  valve.open();
  for (const job of [id, twins[0].id]) await expectCityResult(second.api, job);
});

it.each(BACKENDS)("finishes its downloads on SIGTERM, %s", async (backend) => {
  const { api, child } = await startService(backend, { ATEN_SHUTDOWN_SECONDS: "600" });
  // A browser's spare connection, which must not hold the process up.
  connect(new URL(api.url).port, "127.0.0.1").on("error", () => {});
  const { resultUrl } = await api.poll(await api.submit({ networkId: await api.upload(CITY) }));
  const whole = Buffer.from(await (await api.get(resultUrl)).arrayBuffer());
  const download = await api.get(resultUrl);
  const exited = child.stop("SIGTERM");
  await until("the port to close", () =>
    api.get("/healthz").then(
      () => false,
      () => true,
    ),
  );
  expect(whole.equals(Buffer.from(await download.arrayBuffer()))).toBe(true);
  expect(await exited).toBe(0);
});

it("breaks off a download when Redis goes away", async () => {
  const { api, redis } = await startService("redis");
  const { resultUrl } = await api.poll(await api.submit({ networkId: await api.upload(CITY) }));
  const download = await api.get(resultUrl);
  await redis.stop();
  await expect(download.arrayBuffer()).rejects.toThrow("terminated");
});

it("leaves nothing in Redis of a job that has expired", async () => {
  const { api, redis } = await startService("redis", { ATEN_RESULT_TTL_SECONDS: "1" });
  const networkId = await api.upload(CITY);
  const submitted = api.post("/v1/matrices", { networkId }, { "idempotency-key": "k" });
  expect((await submitted).status).toBe(202);
  await until("the job", () => api.metric('aten_jobs_total{status="completed"}'));
  await api.delete(`/v1/networks/${networkId}`);
  const permanent = /:(counts|bull:tiles:(events|id|meta|pc|marker|stalled-check))$/;
  const leftOver = async () => (await redis.keys()).filter((key) => !permanent.test(key));
  await expect.poll(leftOver, { timeout: 60_000 }).toEqual([]);
});
