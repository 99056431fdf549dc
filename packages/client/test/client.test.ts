import { readFileSync } from "node:fs";
import { buffer } from "node:stream/consumers";
import { TOWN } from "@aten-transit/testing";
import { spawnApi } from "@aten-transit/testing/service";
import { beforeAll, describe, expect, it } from "vitest";
import { listen } from "../../../apps/api/test/listen.fixture.js";
import { openPage } from "../../../apps/web/test/browser.fixture.js";
import { oracleCells, startWithoutWorker } from "../../jobs/test/service.fixture.js";
import { ApiError, AtenClient } from "../src/index.js";

const KEY = "a-key-for-this-test-only";
const CELLS = Buffer.from(oracleCells(TOWN).buffer);

let url: string;
let aten: AtenClient;
let networkId: string;
beforeAll(async () => {
  url = (await spawnApi({ ATEN_API_KEYS: KEY, ATEN_CORS_ORIGINS: "*" })).api.url;
  aten = new AtenClient(url, { key: KEY });
  networkId = (await aten.networks.upload(TOWN)).id;
});

it("uploads a file with options, asks about it and deletes it", async () => {
  const table = new Blob(["line,from,to,time\nred,A,B,2\nred,B,C,3\n"]);
  const { id } = await aten.networks.upload(table, { timeUnit: "minutes", fileName: "a&b.csv" });
  expect((await aten.networks.list()).map((network) => network.id)).toEqual([id, networkId]);
  expect((await aten.networks.get(id)).network.stations).toHaveLength(3);
  expect((await aten.networks.route({ networkId: id, from: "A", to: "C" })).seconds).toBe(300);
  expect(await aten.networks.route({ networkId, from: "W", to: "Island" })).toBeNull();
  expect(await aten.networks.stations({ networkId: id, search: "b" })).toMatchObject([{ id: "B" }]);
  const scenario = { closeStations: ["C"] };
  expect((await aten.networks.impact({ networkId: id, scenario })).cutOff).toBe(4);
  await aten.networks.remove(id);
  await expect(aten.networks.get(id)).rejects.toMatchObject({ code: "network_not_found" });
});

it("runs a job with progress, and gives its result as an object or as bytes", async () => {
  const seen = [];
  const request = { networkId, measures: ["seconds", "transfers"] };
  const { id } = await aten.matrices.run(request, { onProgress: (job) => seen.push(job.progress) });
  expect(seen.at(-1)).toEqual({ done: 5, total: 5 });
  const bytes = aten.matrices.download(id, { format: "bin", measures: ["seconds"] });
  expect(await buffer(bytes)).toEqual(CELLS);
  expect((await aten.matrices.result(id, { limit: 1 })).transfers).toEqual([[0, 0, 0, 1, null]]);
  await aten.matrices.cancel(id);
  expect((await aten.matrices.get(id)).status).toBe("completed");
  await aten.matrices.remove(id);
  expect(await aten.matrices.list()).toEqual([]);
});

it("says what was refused, and where", async () => {
  const wrong = aten.matrices.submit({ networkId, measures: ["speed"] });
  await expect(wrong).rejects.toBeInstanceOf(ApiError);
  await expect(wrong).rejects.toMatchObject({ status: 400, problems: [{ path: ["measures", 0] }] });
  await expect(new AtenClient(url).networks.list()).rejects.toMatchObject({ code: "unauthorized" });
  await expect(aten.matrices.get("a/../b?")).rejects.toThrow('no job "a/../b?"');
  await expect(aten.networks.upload("feed.zip")).rejects.toThrow(/not its path/);
  expect(() => new AtenClient("localhost:3000")).toThrow(/is a URL such as/);
  expect(() => new AtenClient(url, { key: "two\nlines" })).toThrow(/^An API key is/);
});

it("aborting a run cancels its job, and whoever waits for it is told", async () => {
  const { api, networkId } = await startWithoutWorker();
  const { matrices } = new AtenClient(api.url);
  const stop = new AbortController();
  const onProgress = () => stop.abort("enough");
  await expect(matrices.run({ networkId }, { signal: stop.signal, onProgress })).rejects.toBe(
    "enough",
  );
  await expect
    .poll(async () => (await matrices.list())[0].status, { timeout: 60_000 })
    .toBe("cancelled");
  const [{ id }] = await matrices.list();
  await expect(matrices.wait(id)).rejects.toMatchObject({ code: "job_cancelled" });
});

describe("through a proxy that misbehaves", () => {
  /** `meddle` gets the real server's answer to each request, and returns true if it has replied. */
  async function proxied(meddle, options = {}) {
    let count = 0;
    const proxy = await listen(async (request, response) => {
      const { method, headers } = request;
      const body = method === "POST" ? await buffer(request) : undefined;
      const answer = await fetch(url + request.url, { method, headers, body });
      const bytes = Buffer.from(await answer.arrayBuffer());
      const begin = () => response.writeHead(answer.status, Object.fromEntries(answer.headers));
      if (!meddle({ count: ++count, request, response, begin, bytes })) begin().end(bytes);
    });
    return new AtenClient(proxy, { key: KEY, ...options });
  }
  const cutAfter = (length, { begin, bytes, response }) =>
    begin().write(bytes.subarray(0, length), () => response.socket.end()) || true;

  it("a submit whose answers are lost makes one job", async () => {
    const { matrices } = await proxied((call) => {
      if (call.count === 1) return call.response.writeHead(502).end("Bad Gateway");
      if (call.count === 2) return call.response.destroy();
      return call.count === 3 && cutAfter(9, call);
    });
    const { id } = await matrices.submit({ networkId });
    expect((await matrices.list()).map((job) => job.id)).toEqual([id]);
  });

  it("keeps to Retry-After, and gives up at once if that is beyond its patience", async () => {
    const times = [];
    const { networks } = await proxied(({ count, response }) => {
      times.push(performance.now());
      const pause = [undefined, "1", undefined, new Date(Date.now() + 3e6).toUTCString()][count];
      return pause && response.writeHead(429, { "retry-after": pause }).end();
    });
    await networks.list();
    expect(times[1] - times[0]).toBeGreaterThan(990);
    await expect(networks.list()).rejects.toMatchObject({ status: 429 });
    expect(times).toHaveLength(3);
  });

  it("resumes bin as often as it is cut, and never passes off another format as whole", async () => {
    const { id } = await aten.matrices.run({ networkId });
    const ranges = [];
    const { matrices } = await proxied((call) => {
      ranges.push(call.request.headers.range);
      return call.bytes.length > 33 && cutAfter(33, call);
    });
    expect(await buffer(matrices.download(id, { format: "bin" }))).toEqual(CELLS);
    expect(ranges.filter(Boolean).length).toBeGreaterThanOrEqual(3);
    await expect(buffer(matrices.download(id))).rejects.toMatchObject({ code: "broken_off" });
  });

  it("does not join a file to the start of another", async () => {
    const { id } = await aten.matrices.run({ networkId });
    const { matrices } = await proxied((call) =>
      call.count === 1 ? cutAfter(33, call) : call.response.end(CELLS),
    );
    const bytes = buffer(matrices.download(id, { format: "bin" }));
    await expect(bytes).rejects.toMatchObject({ code: "broken_off" });
  });
});

it("works in a browser, on a page of another origin", async () => {
  const site = await listen((request, response) => {
    const [, file] = /^\/(\w+\.js)$/.exec(request.url) ?? [];
    response.setHeader("content-type", file ? "text/javascript" : "text/html");
    response.end(file ? readFileSync(new URL(`../dist/${file}`, import.meta.url)) : "");
  });
  const page = await (await openPage({ url: site })).context().browser().newPage();
  await page.goto(site);
  // As text, because the test runner would rewrite the import.
  const bytes = await page.evaluate(`(async () => {
    const { AtenClient } = await import("/index.js");
    const aten = new AtenClient("${url}", { key: "${KEY}" });
    const network = await aten.networks.upload(new Blob([${JSON.stringify(JSON.stringify(TOWN))}]));
    const { id } = await aten.matrices.run({ networkId: network.id });
    const bytes = [];
    for await (const chunk of aten.matrices.download(id, { format: "bin" })) bytes.push(...chunk);
    await aten.matrices.remove(id);
    return bytes;
  })()`);
  expect(Buffer.from(bytes)).toEqual(CELLS);
});
