import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { tempFolder } from "@aten-transit/testing";
import {
  spawnApi,
  spawnAten,
  spawnWorker,
  startRedis,
  stopChildren,
} from "@aten-transit/testing/service";
import { afterEach, expect, it } from "vitest";
import {
  CITY,
  expectCityResult,
  expectProblem,
  jsonOf,
  SMALL_TILES,
  untilReady,
} from "./service.fixture.js";

afterEach(stopChildren);

async function runJob(variables) {
  const settings = { ...SMALL_TILES, ATEN_LOG_LEVEL: "debug", ...variables };
  const [{ api, child }, worker] = await Promise.all([spawnApi(settings), spawnWorker(settings)]);
  await untilReady(api);
  const id = await api.submit({ networkId: await api.upload(CITY) });
  await expectCityResult(api, id);
  return { api, id, logs: child.output + worker.output };
}

it("shares a job between two worker processes", async () => {
  const settings = { ...SMALL_TILES, REDIS_URL: (await startRedis()).url, ATEN_LOG_LEVEL: "debug" };
  const [{ api }, ...workers] = await Promise.all([
    spawnApi(settings),
    spawnWorker(settings),
    spawnWorker(settings),
  ]);
  const networkId = await api.upload(CITY);
  const bothHaveWorked = () => workers.every(({ output }) => output.includes("tile stored"));
  for (let job = 0; job < 20 && !bothHaveWorked(); job++) {
    await expectCityResult(api, await api.submit({ networkId }));
  }
  expect(bothHaveWorked()).toBe(true);
});

it("works over TLS with a password, and checks the certificate", async () => {
  const [certificate, key] = ["redis.crt", "redis.key"].map((name) => join(tempFolder(), name));
  const request =
    "req -x509 -newkey rsa:2048 -nodes -subj /CN=redis -addext subjectAltName=IP:127.0.0.1";
  execFileSync("openssl", [...request.split(" "), "-keyout", key, "-out", certificate], {
    stdio: "pipe",
  });
  const password = "hush,p@ss/word%";
  const { port } = await startRedis({
    tls: { certificate, key },
    config: { requirepass: password },
  });
  const urlWith = (secret) => `rediss://:${encodeURIComponent(secret)}@127.0.0.1:${port}/2`;
  const trusting = { NODE_EXTRA_CA_CERTS: certificate };

  const { logs } = await runJob({ REDIS_URL: urlWith(password), ...trusting });
  expect(logs).not.toContain("hush");
  for (const [settings, reason] of [
    [{ REDIS_URL: urlWith(password) }, /self-signed/],
    [{ REDIS_URL: urlWith("hush-wrong"), ...trusting }, /WRONGPASS/],
  ]) {
    const { api, child } = await spawnApi(settings);
    await expectProblem(api.get("/readyz"), 503, "storage_unavailable");
    await child.waitFor(reason);
    expect(child.output).not.toContain("hush");
  }
});

it("keeps two services on one Redis apart by their prefixes", async () => {
  const redis = await startRedis({ config: { "maxmemory-policy": "allkeys-lru" } });
  const { id, logs } = await runJob({ REDIS_URL: redis.url, ATEN_REDIS_PREFIX: "east" });
  expect((await redis.keys()).filter((key) => !key.startsWith("{east}:v1:"))).toEqual([]);
  expect(logs).toContain("set its maxmemory-policy to noeviction");
  const { api } = await spawnApi({ REDIS_URL: redis.url, ATEN_REDIS_PREFIX: "west" });
  await untilReady(api);
  await expectProblem(api.get(`/v1/matrices/${id}`), 404, "job_not_found");
  expect((await jsonOf(api.get("/v1/networks"))).items).toEqual([]);
});

it("refuses to start in a database that Redis does not have, and never falls back to 0", async () => {
  const redis = await startRedis();
  const settings = { REDIS_URL: `${redis.url}/99` };
  for (const command of [["serve", "--port", "0"], ["worker"]]) {
    const child = spawnAten(command, settings);
    expect(await child.exited).not.toBe(0);
    expect(child.output).toContain("REDIS_URL names database 99");
  }

  await redis.stop();
  const [{ api, child }, worker] = await Promise.all([spawnApi(settings), spawnWorker(settings)]);
  await redis.start();
  for (const process of [child, worker]) await process.waitFor(/DB index is out of range/);
  await expectProblem(api.post("/v1/networks", CITY), 503, "storage_unavailable");
  expect(await redis.keys()).toEqual([]);
});
