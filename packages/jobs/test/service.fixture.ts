import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { expand, travelTimeMatrix, UNREACHABLE } from "@aten-transit/core";
import { bruteForce, gridCity } from "@aten-transit/testing";
import {
  spawnApi,
  spawnWorker,
  startRedis,
  stopChildren,
  until,
  Valve,
} from "@aten-transit/testing/service";
import { afterAll, beforeAll, expect } from "vitest";

export const BACKENDS = ["embedded", "redis"];

/** Tiles of 64 origins, so that even a small job has several. */
export const SMALL_TILES = { ATEN_TILE_CELLS: "1", ATEN_THREADS: "1" };

/** Has 24 small tiles, and is more CSV than a socket can buffer. */
export const CITY = gridCity({ stations: 1500, seed: 1 });
export const CITY_SECONDS = travelTimeMatrix(expand(CITY)).seconds;

const PRELOAD = fileURLToPath(new URL("slow-tiles.fixture.cjs", import.meta.url));
export const SLOW_TILES = { NODE_OPTIONS: `--require ${JSON.stringify(PRELOAD)}` };

/** A job on CITY that, with SLOW_TILES, cannot finish within a minute on any machine. */
export const SLOW_JOB = {
  origins: Array.from({ length: 100_000 }, (_, row) => CITY.stations[row % 1500].id),
  destinations: CITY.stations.slice(0, 64).map(({ id }) => id),
};

/** `aten serve`; and, for Redis, a server and an `aten worker`. */
export async function startService(backend, variables = {}, args = []) {
  if (backend === "embedded") return spawnApi({ ...SMALL_TILES, ...variables }, args);
  const redis = await startRedis();
  const settings = { ...SMALL_TILES, REDIS_URL: redis.url, ...variables };
  const [server, worker] = await Promise.all([spawnApi(settings, args), spawnWorker(settings)]);
  return { ...server, worker, redis, settings };
}

/** One service for all the tests of a `describe`. The object is filled in before they run. */
export function sharedService(backend, variables = {}, args = []) {
  const service = {};
  beforeAll(async () => void Object.assign(service, await startService(backend, variables, args)));
  afterAll(stopChildren);
  return service;
}

/** Redis and the API with CITY uploaded, and no worker yet. */
export async function startWithoutWorker(variables = {}, config = {}) {
  const redis = await startRedis({ config });
  const settings = { ...SMALL_TILES, REDIS_URL: redis.url, ...variables };
  const { api, child } = await spawnApi(settings);
  return { api, child, redis, settings, networkId: await api.upload(CITY) };
}

/** A job on CITY whose one worker has stored its first tiles, and is held while storing another. */
export async function startHeldJob(variables = {}, config = {}) {
  const service = await startWithoutWorker(variables, config);
  const valve = await Valve.before(service.redis.port);
  const held = valve.shutAt(/:tile:[6-9]\r\n/);
  const id = await service.api.submit({ networkId: service.networkId });
  const worker = await spawnWorker({ ...service.settings, REDIS_URL: valve.url });
  await held;
  await service.api.poll(id, ({ status, progress }) => status === "running" && progress.done > 0);
  return { ...service, id, valve, worker };
}

/** Names the first wrong cell, where `toEqual` would take minutes to print millions. */
export function expectCells(actual, expected) {
  expect(actual.length).toBe(expected.length);
  const cell = actual.findIndex((value, at) => value !== expected[at]);
  expect(actual[cell], `cell ${cell}`).toBe(expected[cell]);
}

export async function expectCityResult(api, id) {
  const done = { status: "completed", progress: { done: 1500, total: 1500 } };
  expect(await api.poll(id)).toMatchObject(done);
  expectCells(await api.cells(id), CITY_SECONDS);
}

export function oracleCells(network, { measure = "seconds", maxTime = Infinity, ...options } = {}) {
  return Uint32Array.from(bruteForce(network, options).flat(), (answer) =>
    answer && answer.seconds <= maxTime ? answer[measure] : UNREACHABLE,
  );
}

/** Checks for an RFC 9457 document with that status and code, and returns the response. */
export async function expectProblem(request, status, code, detail = "") {
  const response = await request;
  expect(await response.json()).toMatchObject({
    status,
    code,
    detail: expect.stringMatching(detail),
  });
  expect(response.status).toBe(status);
  expect(response.headers.get("content-type")).toContain("application/problem+json");
  return response;
}

export const untilNoKeyOf = (redis, id) =>
  until(`the keys of job ${id} to go`, async () => (await redis.keys(`*${id}*`)).length === 0);

export const untilReady = (api) => until("/readyz", async () => (await api.get("/readyz")).ok);

export const jsonOf = async (request) => (await request).json();

export const readReleased = (file) =>
  JSON.parse(readFileSync(new URL(`released/${file}`, import.meta.url), "utf8"));

export async function restore(client, { keys }) {
  for (const [key, [command, ...values]] of Object.entries(keys)) {
    await client.call(command, key, ...values.map(restoredValue));
  }
}

/** A value of a file in `released/`. Its jobs' deadlines have passed since the file was written. */
const restoredValue = (value) =>
  value.base64
    ? Buffer.from(value.base64, "base64")
    : value.replace(/"deadline":\d+/, `"deadline":${Date.now() + 3_600_000}`);
