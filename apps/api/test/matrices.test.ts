import { MEASURES, UNREACHABLE, WAIT_MODES } from "@aten-transit/core";
import { gridCity, randomNetwork, TOWN } from "@aten-transit/testing";
import { until } from "@aten-transit/testing/service";
import { describe, expect, it } from "vitest";
import {
  BACKENDS,
  CITY,
  expectCells,
  expectCityResult,
  expectProblem,
  jsonOf,
  oracleCells,
  SLOW_JOB,
  SLOW_TILES,
  sharedService,
  untilNoKeyOf,
} from "../../../packages/jobs/test/service.fixture.js";

/** Each hop takes `seconds`. */
const oneWay = (seconds) => ({
  formatVersion: 1,
  stations: ["A", "B", "C"].map((id) => ({ id })),
  lines: [{ id: "1" }],
  sections: ["AB", "BC"].map(([from, to]) => ({ line: "1", direction: "up", from, to, seconds })),
});

describe.each(BACKENDS)("matrix jobs, %s", (backend) => {
  const service = sharedService(backend, SLOW_TILES);
  const submit = async (network, request = {}) =>
    service.api.submit({ networkId: await service.api.upload(network), ...request });
  const untilIdle = () =>
    until("the queue to empty", async () => {
      const tiles = (state) => service.api.metric(`aten_queue_tiles{state="${state}"}`);
      return (await tiles("waiting")) + (await tiles("active")) === 0;
    });

  it("accepts a job, reports on it, and forgets it when it is deleted", async () => {
    const { api } = service;
    const response = await api.post("/v1/matrices", { networkId: await api.upload(CITY) });
    const { id, ...job } = await response.json();
    expect([response.status, response.headers.get("location")]).toEqual([
      202,
      `/v1/matrices/${id}`,
    ]);
    expect(id).toMatch(/^[\da-f]{8}-[\da-f]{4}-4[\da-f]{3}-[\da-f]{4}-[\da-f]{12}$/);
    expect(job).toMatchObject({ status: "queued", progress: { done: 0, total: 1500 } });
    expect(job).not.toHaveProperty("resultUrl");

    await expectCityResult(api, id);
    const [listed] = (await jsonOf(api.get("/v1/matrices?limit=1"))).items;
    expect(listed).toMatchObject({ id, resultUrl: `/v1/matrices/${id}/result` });
    expect((await api.delete(`/v1/matrices/${id}`)).status).toBe(204);
    await expectProblem(api.get(`/v1/matrices/${id}`), 404, "job_not_found");
    if (service.redis) await untilNoKeyOf(service.redis, id);
  });

  it("agrees with the oracle in every measure, whatever the options", async () => {
    for (let seed = 1; seed <= 12; seed++) {
      const network = seed === 1 ? gridCity({ stations: 70, seed }) : randomNetwork(seed);
      const closed = seed % 4 === 0 ? [network.stations[0].id] : [];
      const options = {
        wait: WAIT_MODES[seed % 3],
        transferPenalty: seed % 2 === 0 ? 0 : 300,
        ...(seed % 5 === 0 && { maxTime: 400 }),
      };
      const scenario = closed.length > 0 ? { closeStations: closed } : undefined;
      const measures = MEASURES.toReversed();
      const id = await submit(network, { ...options, scenario, measures });
      for (const measure of measures) {
        const expected = oracleCells(network, { ...options, closed, measure });
        expectCells(await service.api.cells(id, measure), expected);
      }
    }
  });

  it.each([65_534, 65_535, 65_536])("is exact for a journey of %i s", async (seconds) => {
    // The first tile has only short journeys, so the two may be stored at different widths.
    const origins = [...Array(64).fill("C"), "A"];
    const id = await submit(oneWay(seconds), { origins, destinations: ["A", "B"] });
    expect([...(await service.api.cells(id))].slice(-3)).toEqual([UNREACHABLE, 0, seconds]);
  });

  it.each([
    [{ origins: ["W", "Chatelot"] }, 422, "unknown_station", /Châtelet/],
    [{ destinations: ["Atlantis"] }, 422, "unknown_station", /Atlantis/],
    [{ scenario: { closeLines: ["green"] } }, 422, "invalid_scenario", /green/],
    [{ origins: [] }, 400, "invalid_request", /origins/],
    [{ orgins: ["W"] }, 400, "invalid_request", /orgins/],
    [{ measures: ["fare"] }, 400, "invalid_request", /measures/],
    [{ maxTime: "600" }, 400, "invalid_request", /maxTime/],
    [{ networkId: "0".repeat(32) }, 404, "network_not_found", /000/],
  ])("refuses %j at once", async (request, ...problem) => {
    const networkId = await service.api.upload(TOWN);
    await expectProblem(service.api.post("/v1/matrices", { networkId, ...request }), ...problem);
  });

  it("returns the same job for the same Idempotency-Key, even in a race", async () => {
    const { api } = service;
    const networkId = await api.upload(TOWN);
    const send = (request) => api.post("/v1/matrices", request, { "idempotency-key": "k {1}:%s" });
    const jobs = await Promise.all(Array.from({ length: 8 }, () => jsonOf(send({ networkId }))));
    expect(jobs.map(({ id }) => id)).toEqual(Array(8).fill(expect.stringContaining(jobs[0].id)));
    await expectProblem(send({ networkId, wait: "none" }), 422, "idempotency_key_reused");

    await api.poll(jobs[0].id);
    await api.delete(`/v1/matrices/${jobs[0].id}`);
    expect((await send({ networkId, wait: "none" })).status).toBe(202);
  });

  it("lets a small job overtake a large one, and cancels that while it runs", async () => {
    const { api } = service;
    const large = await submit(CITY, SLOW_JOB);
    await api.poll(large, ({ progress }) => progress.done > 0);
    expectCells(await api.cells(await submit(TOWN)), oracleCells(TOWN));
    await expectProblem(
      api.get(`/v1/matrices/${large}/result`),
      409,
      "job_not_completed",
      /running/,
    );

    await api.delete(`/v1/matrices/${large}`);
    const cancelled = await api.job(large);
    expect(cancelled.status).toBe("cancelled");
    await untilIdle();
    expect(await api.job(large)).toEqual(cancelled);
    expect(await api.metric('aten_storage_bytes{kind="reserved"}')).toBe(0);
    await expectProblem(api.get(`/v1/matrices/${large}/result`), 409, "job_not_completed");
    if (service.redis) await untilNoKeyOf(service.redis, large);
  });

  it("fails a job whose tile keeps throwing, and frees the rest of it", async () => {
    const { api } = service;
    // Only the journey from A is too long for a cell, and A is in the second of many tiles.
    const origins = Array(100_000).fill("B").fill("A", 64, 65);
    const id = await submit(oneWay(4_000_000_000), { origins });
    const job = await api.poll(id);
    expect(job).toMatchObject({ status: "failed", errorCode: "tile_failed" });
    expect(job.error).toMatch(/^Tile 1 kept failing: A to C takes 8000000000 s/);
    await expectProblem(api.get(`/v1/matrices/${id}/result`), 409, "job_not_completed", /Tile 1/);
    await untilIdle();
    expect(await api.metric("aten_tile_failures_total")).toBe(3);
    expect(await api.metric('aten_storage_bytes{kind="reserved"}')).toBe(0);
    if (service.redis) await untilNoKeyOf(service.redis, id);
  });

  it("counts its work in the metrics", async () => {
    const names = ["cells_total", 'jobs_total{status="completed"}', "job_seconds_count"];
    const read = () => Promise.all(names.map((name) => service.api.metric(`aten_${name}`)));
    const before = await read();
    await service.api.poll(await submit(TOWN, { measures: ["seconds", "walk"] }));
    await untilIdle();
    expect((await read()).map((value, at) => value - before[at])).toEqual([50, 1, 1]);
    expect(await service.api.metric('aten_tile_seconds_bucket{le="+Inf"}')).toBeGreaterThan(0);
  });
});
