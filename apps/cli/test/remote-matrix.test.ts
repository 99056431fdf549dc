import { existsSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { ApiClient, spawnApi, stopChildren } from "@aten-transit/testing/service";
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from "vitest";
import { aten, inTown } from "./aten.fixture.js";

const KEY = "a-key-for-this-test-only";
const run = inTown();
const withKey = (line) => aten(line.split(" "), { cwd: run.cwd, env: { ATEN_API_KEY: KEY } });

describe("aten matrix --server", () => {
  let url: string;
  beforeAll(async () => {
    url = (await spawnApi({ ATEN_API_KEYS: KEY })).api.url;
  });
  afterAll(stopChildren);

  it.each([
    "--format csv",
    "--format bin --wait none --origins chatelet,W --destinations S",
    "--format json --measures transfers,ride --transfer-penalty 60",
    "--names --omit-unreachable --max-time 600 --close-station E",
  ])("gives the bytes of a local run, and leaves no job behind: %s", async (flags) => {
    const remote = await withKey(`matrix town.json -q ${flags} --server ${url}`);
    expect(remote).toEqual(await run(`matrix town.json -q ${flags}`));
    expect(remote.code).toBe(0);
    expect((await (await new ApiClient(url, KEY).get("/v1/matrices")).json()).items).toEqual([]);
  });

  it.each([
    [1, 1],
    [600, 0],
  ])("warns as a local run does if --max-time %d leaves no pair", async (seconds, count) => {
    const line = `matrix town.json --max-time ${seconds}`;
    const { stderr } = await withKey(`${line} --server ${url}`);
    expect(stderr).toBe((await run(line)).stderr);
    expect(stderr.match(/No pair is within/g) ?? []).toHaveLength(count);
  });

  it("says where the key goes", async () => {
    const { code, stderr } = await run(`matrix town.json --server ${url}`);
    expect([code, stderr]).toEqual([1, expect.stringMatching(/401.*ATEN_API_KEY/)]);
  });
});

describe("against a server that misbehaves", () => {
  async function serverThat(answer) {
    const server = createServer((request, response) => {
      request.resume().on("end", () => answer(request, response));
    });
    await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
    onTestFinished(() => void server.close());
    return { server, url: `http://127.0.0.1:${server.address().port}` };
  }
  const job = (status, error) =>
    JSON.stringify({ id: "j", status, error, progress: { done: 0, total: 5 } });

  it("fails, and writes no file, when the download is cut short", async () => {
    const { url } = await serverThat((request, response) => {
      if (!request.url.includes("/result")) response.end(job("completed"));
      else response.write("from_id,to_id,seconds\n", () => response.destroy());
    });
    const { code, stderr } = await run(`matrix town.json -o cut.csv --server ${url}`);
    expect([code, stderr]).toEqual([1, expect.stringContaining("broke off")]);
    expect(existsSync(join(run.cwd, "cut.csv"))).toBe(false);
  });

  it("waits out a busy server, and then reports why the job failed", async () => {
    let requests = 0;
    const { url } = await serverThat((_, response) => {
      if (++requests === 2) response.writeHead(503, { "retry-after": "1" }).end();
      else response.end(job("failed", "A tile kept failing."));
    });
    const { code, stderr } = await run(`matrix town.json -q --server ${url}`);
    expect([code, stderr]).toEqual([1, "error: The job failed: A tile kept failing.\n"]);
  });

  it("says at once that nothing is listening", async () => {
    const { server, url } = await serverThat(() => {});
    await new Promise((resolve) => server.close(resolve));
    const { code, stderr } = await run(`matrix town.json -q --server ${url}`);
    expect([code, stderr]).toEqual([1, `error: Cannot reach ${url}/: connection refused.\n`]);
  });
});
