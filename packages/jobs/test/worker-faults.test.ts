import { spawnWorker, stopChildren, until } from "@aten-transit/testing/service";
import { afterEach, expect, it } from "vitest";
import {
  expectCityResult,
  expectProblem,
  startHeldJob,
  startWithoutWorker,
  untilNoKeyOf,
} from "./service.fixture.js";

afterEach(stopChildren);

it("finishes a killed worker's job within a minute, on default locks", async () => {
  const { api, id, worker, settings } = await startHeldJob();
  await worker.stop("SIGKILL");
  const killedAt = Date.now();
  const heir = await spawnWorker(settings);
  await expectCityResult(api, id);
  expect(Date.now() - killedAt).toBeLessThan(60_000);
  expect(heir.output).toContain("took back a step");
});

it("changes nothing when a tile is stored a second time", async () => {
  const { api, id, worker, valve, settings } = await startHeldJob({ ATEN_LOCK_SECONDS: "2" });
  await spawnWorker(settings);
  await expectCityResult(api, id);
  const before = await api.job(id);
  valve.open();
  expect(await worker.stop("SIGTERM")).toBe(0);
  expect(await api.job(id)).toEqual(before);
  await expectCityResult(api, id);
  expect(await api.metric('aten_jobs_total{status="completed"}')).toBe(1);
});

it("counts no row twice when a half-done job is queued again from the start", async () => {
  const { api, id, worker, redis, settings } = await startHeldJob();
  await worker.stop("SIGKILL");
  await redis.use(async (client) => client.del(await client.keys("*:bull:*")));
  await spawnWorker(settings);
  await expectCityResult(api, id);
});

it("finishes a job when Redis has evicted some of its steps", async () => {
  const { api, redis, settings, networkId } = await startWithoutWorker();
  const id = await api.submit({ networkId });
  await redis.use(async (client) => {
    expect(await client.del(`{aten}:v1:bull:tiles:${id}-3`)).toBe(1);
    expect(await client.zrem("{aten}:v1:bull:tiles:prioritized", `${id}-5`)).toBe(1);
  });
  await spawnWorker(settings);
  await expectCityResult(api, id);
  await api.delete(`/v1/matrices/${id}`);
  await untilNoKeyOf(redis, id);
});

it("on SIGTERM finishes the tiles in hand, and takes no more", async () => {
  const { api, id, worker, valve, settings } = await startHeldJob({ ATEN_LOCK_SECONDS: "600" });
  const { done } = (await api.job(id)).progress;
  const exited = worker.stop("SIGTERM");
  await worker.waitFor(/worker stopping/);
  valve.open();
  expect(await exited).toBe(0);
  const { status, progress } = await api.job(id);
  expect([status, progress.done > done]).toEqual(["running", true]);
  expect(await api.metric('aten_queue_tiles{state="active"}')).toBe(0);
  await spawnWorker(settings);
  await expectCityResult(api, id);
});

it("on SIGTERM gives up a tile that it cannot store, and another worker takes it", async () => {
  const variables = { ATEN_LOCK_SECONDS: "2", ATEN_SHUTDOWN_SECONDS: "1" };
  const { api, id, worker, settings } = await startHeldJob(variables);
  expect(await worker.stop("SIGTERM")).toBe(0);
  await spawnWorker(settings);
  await expectCityResult(api, id);
});

it("fails a job whose tile has outlived worker after worker", async () => {
  const { api, redis, settings, networkId } = await startWithoutWorker();
  const id = await api.submit({ networkId });
  // BullMQ's count of the locks that ran out on this step.
  await redis.use((client) => client.hset(`{aten}:v1:bull:tiles:${id}-2`, "stc", 6));
  await spawnWorker(settings);
  const job = await api.poll(id);
  expect(job).toMatchObject({ status: "failed", errorCode: "tile_failed" });
  expect(job.error).toMatch(/Tile 2 .* 6 workers/);
  expect(job.progress.done).toBeLessThan(1400);
  await untilNoKeyOf(redis, id);
});

it("keeps nothing of a job cancelled while queued, or while a tile is on its way", async () => {
  const { api, id, worker, valve, redis, networkId } = await startHeldJob();
  const queued = await api.submit({ networkId });
  expect((await api.job(queued)).status).toBe("queued");
  for (const job of [queued, id]) await api.delete(`/v1/matrices/${job}`);
  expect(await redis.keys(`*${queued}*`)).toEqual([]);
  valve.open();
  await untilNoKeyOf(redis, id);
  await expectCityResult(api, await api.submit({ networkId }));
  await worker.stop("SIGTERM");
  for (const job of [queued, id]) {
    expect((await api.job(job)).status).toBe("cancelled");
    expect(await redis.keys(`*${job}*`)).toEqual([]);
  }
});

it("finishes the jobs of a network that is deleted under them", async () => {
  const { api, id, valve, networkId } = await startHeldJob();
  const queued = await api.submit({ networkId });
  expect((await api.delete(`/v1/networks/${networkId}`)).status).toBe(204);
  valve.open();
  for (const job of [id, queued]) await expectCityResult(api, job);
});

it("fails visibly when a tile goes: in mid-job, before a download, and during one", async () => {
  const { api, id, valve, redis, networkId } = await startHeldJob();
  const evict = (job, tile) =>
    until("the tile", () => redis.use((client) => client.del(`{aten}:v1:job:${job}:tile:${tile}`)));
  const expectLost = async (job, tile) => {
    const error = expect.stringContaining(`Tile ${tile} `);
    expect(await api.poll(job)).toMatchObject({ status: "failed", errorCode: "data_lost", error });
    await expectProblem(api.get(`/v1/matrices/${job}/result`), 410, "result_lost");
    await untilNoKeyOf(redis, job);
  };
  await evict(id, 0);
  valve.open();
  await expectLost(id, 0);

  const unread = await api.poll(await api.submit({ networkId }));
  await evict(unread.id, 20);
  await expectProblem(api.get(`${unread.resultUrl}?limit=1`), 410, "result_lost", /Tile 20/);
  await expectLost(unread.id, 20);

  const read = await api.poll(await api.submit({ networkId }));
  const download = await api.get(read.resultUrl);
  await evict(read.id, 23);
  await expect(download.arrayBuffer()).rejects.toThrow("terminated");
  await expectLost(read.id, 23);
});
