import { gzipSync } from "node:zlib";
import { gridCity, TOWN } from "@aten-transit/testing";
import { ApiClient, spawnWorker, stopChildren, until } from "@aten-transit/testing/service";
import { zipSync } from "fflate";
import { afterEach, describe, expect, it } from "vitest";
import {
  BACKENDS,
  CITY,
  expectCityResult,
  expectProblem,
  jsonOf,
  SLOW_JOB,
  SLOW_TILES,
  sharedService,
  startService,
  startWithoutWorker,
  untilNoKeyOf,
} from "../../../packages/jobs/test/service.fixture.js";

const many = (length, make) => Array.from({ length }, (_, at) => make(at));

/** TOWN with more lines, from X to W. */
const withLines = (count) => ({
  ...TOWN,
  lines: [...TOWN.lines, ...many(count, (at) => ({ id: `L${at}` }))],
  sections: [...TOWN.sections, ...many(count, (at) => ({ ...TOWN.sections[1], line: `L${at}` }))],
});

describe.each(BACKENDS)("limits on a request, %s", (backend) => {
  const service = sharedService(backend, {
    ATEN_API_KEYS: "sizes,networks,rate",
    ATEN_MAX_UPLOAD_BYTES: "64kb",
    ATEN_MAX_UNPACKED_BYTES: "128kb",
    ATEN_MAX_BODY_BYTES: "1kb",
    ATEN_MAX_STATIONS: "20",
    ATEN_MAX_STATION_LINES: "6",
    ATEN_MAX_STATION_RULES: "3",
    ATEN_MAX_CELLS: "50",
    ATEN_MAX_NETWORKS: "2",
    ATEN_MAX_REQUESTS_PER_MINUTE: "30",
  });
  const clientOf = (key) => new ApiClient(service.api.url, key);
  const rules = ["W", "E", "S", "007"].map((toStation) => ({
    station: "X",
    toStation,
    seconds: 9,
  }));

  it.each([
    ["UPLOAD_BYTES", new Uint8Array(8 * 2 ** 20), 413, "body_too_large"],
    ["STATIONS", gridCity({ stations: 21, seed: 1 }), 422, "limit_exceeded"],
    ["STATION_LINES", withLines(5), 422, "limit_exceeded"],
    ["STATION_RULES", { ...TOWN, transfers: rules }, 422, "limit_exceeded"],
  ])("refuses a network over ATEN_MAX_%s", async (limit, network, status, code) => {
    const response = clientOf("sizes").post("/v1/networks", network);
    await expectProblem(response, status, code, `ATEN_MAX_${limit}`);
  });

  it("refuses an upload that does not declare its size, or that unpacks to too much", async () => {
    const chunked = fetch(`${service.api.url}/v1/networks`, {
      method: "POST",
      headers: { authorization: "Bearer sizes" },
      body: new Blob([new Uint8Array(2 ** 20)]).stream(),
      duplex: "half",
    });
    await expectProblem(chunked, 413, "body_too_large", /ATEN_MAX_UPLOAD_BYTES/);
    const padded = Buffer.from(JSON.stringify(TOWN) + " ".repeat(2 ** 20));
    for (const packed of [gzipSync(padded), zipSync({ "stops.txt": padded })]) {
      const response = clientOf("sizes").post("/v1/networks", packed);
      await expectProblem(response, 422, "limit_exceeded", /131,072 .*ATEN_MAX_UNPACKED_BYTES/);
    }
  });

  it("refuses a job that is too large, by itself or by its scenario", async () => {
    const api = clientOf("sizes");
    const networkId = await api.upload(TOWN);
    const submit = (request) => api.post("/v1/matrices", { networkId, ...request });
    expect((await submit({ measures: ["ride", "wait"] })).status).toBe(202);
    const measures = ["ride", "wait", "walk"];
    await expectProblem(submit({ measures }), 422, "limit_exceeded", /75 cells.*ATEN_MAX_CELLS/);
    const origins = Array(500).fill("W");
    await expectProblem(submit({ origins }), 413, "body_too_large", /ATEN_MAX_BODY_BYTES/);
    const scenario = { set: { transfers: rules } };
    await expectProblem(submit({ scenario }), 422, "limit_exceeded", /ATEN_MAX_STATION_RULES/);
  });

  it("stores no more networks for a key than it may", async () => {
    const api = clientOf("networks");
    const [first] = await Promise.all(["a", "b"].map((name) => api.upload({ ...TOWN, name })));
    expect((await api.post("/v1/networks", { ...TOWN, name: "a" })).status).toBe(200);
    await expectProblem(api.post("/v1/networks", TOWN), 422, "too_many_networks", /MAX_NETWORKS/);
    await api.delete(`/v1/networks/${first}`);
    expect((await api.post("/v1/networks", TOWN)).status).toBe(201);
  });

  it("limits each key's rate, and not the probes'", async () => {
    const api = clientOf("rate");
    const answers = await Promise.all(many(30, () => api.get("/v1/networks")));
    expect(answers.filter(({ ok }) => ok)).toHaveLength(30);
    const refusal = await expectProblem(api.get("/v1/networks"), 429, "rate_limited", /PER_MINUTE/);
    expect(Number(refusal.headers.get("retry-after"))).toBeGreaterThan(0);
    expect((await api.get("/readyz")).status).toBe(200);
    expect((await clientOf("sizes").get("/v1/networks")).status).toBe(200);
  });
});

describe.each(BACKENDS)("limits on what is held, %s", (backend) => {
  afterEach(stopChildren);

  it("bounds unfinished jobs, stored bytes, and downloads that nobody reads", async () => {
    const { api } = await startService(backend, {
      ...SLOW_TILES,
      ATEN_MAX_JOBS: "1",
      ATEN_MAX_STORE_BYTES: "200mb",
      ATEN_MAX_DOWNLOADS: "1",
      ATEN_STALL_SECONDS: "4",
    });
    const networkId = await api.upload(CITY);
    const submit = (request) => api.post("/v1/matrices", { networkId, ...request });
    const slow = await api.submit({ networkId, ...SLOW_JOB });
    await expectProblem(submit(), 429, "too_many_jobs", /ATEN_MAX_JOBS/);
    await api.delete(`/v1/matrices/${slow}`);
    const full = await expectProblem(submit({ origins: SLOW_JOB.origins }), 503, "storage_full");
    expect(full.headers.get("retry-after")).toBe("30");

    const { resultUrl } = await api.poll(await api.submit({ networkId }));
    const unread = await api.get(resultUrl);
    await expectProblem(api.get(resultUrl), 429, "too_many_downloads", /ATEN_MAX_DOWNLOADS/);
    await until("the stall", async () => (await api.metric("aten_downloads")) === 0);
    await expect(unread.arrayBuffer()).rejects.toThrow("terminated");
  });

  it("fails a job that takes too long, and forgets jobs when they expire", async () => {
    const variables = { ATEN_JOB_TIMEOUT_SECONDS: "1", ATEN_RESULT_TTL_SECONDS: "4" };
    const { api, redis } = await startService(backend, { ...SLOW_TILES, ...variables });
    const id = await api.submit({ networkId: await api.upload(CITY), ...SLOW_JOB });
    expect(await api.poll(id)).toMatchObject({ status: "failed", errorCode: "timed_out" });
    await until("the expiry", async () => (await api.get(`/v1/matrices/${id}`)).status === 404);
    expect((await jsonOf(api.get("/v1/matrices"))).items).toEqual([]);
    if (redis) await untilNoKeyOf(redis, id);
  });
});

describe("a job's deadline in Redis", () => {
  afterEach(stopChildren);

  it.each([
    ["before its first routine check", 4],
    ["between two routine checks", 9],
  ])("is when the job is looked at, if it falls %s", async (_, seconds) => {
    const variables = { ATEN_JOB_TIMEOUT_SECONDS: `${seconds}` };
    const { api, redis, networkId } = await startWithoutWorker(variables);
    const id = await api.submit({ networkId });
    await redis.use(async (client) => {
      const { deadline } = JSON.parse(await client.hget("{aten}:v1:jobs", id));
      const nextCheck = async () => Number(await client.zscore("{aten}:v1:due", id));
      await until("the last check", async () => (await nextCheck()) >= deadline);
      expect(await nextCheck()).toBe(deadline);
    });
    expect(await api.poll(id)).toMatchObject({ status: "failed", errorCode: "timed_out" });
  });
});

describe("Redis's maxmemory", () => {
  afterEach(stopChildren);

  it("is never reached: jobs are refused first, and those accepted all finish", async () => {
    const { api, redis, settings, networkId } = await startWithoutWorker({}, { maxmemory: "48mb" });
    const answers = await Promise.all(
      many(8, () => jsonOf(api.post("/v1/matrices", { networkId }))),
    );
    const accepted = answers.filter(({ id }) => id);
    expect(accepted).toHaveLength(3);
    expect(answers.filter(({ code }) => code === "storage_full")).toHaveLength(5);

    await spawnWorker(settings);
    for (const { id } of accepted) await expectCityResult(api, id);
    const info = await redis.use((client) => client.info());
    expect(info).not.toContain("errorstat_OOM");
    expect(Number(/used_memory_peak:(\d+)/.exec(info)[1])).toBeLessThan(48 * 2 ** 20);
    const tileBytes = redis.use((client) =>
      client.strlen(`{aten}:v1:job:${accepted[0].id}:tile:0`),
    );
    expect(await tileBytes).toBe(64 * 1500 * 2);
    // Finished in 16 bits, they need less than was reserved, which makes room for another.
    await expectCityResult(api, await api.submit({ networkId }));
  });
});
