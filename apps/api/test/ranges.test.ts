import { gridCity } from "@aten-transit/testing";
import { beforeAll, describe, expect, it } from "vitest";
import {
  BACKENDS,
  expectProblem,
  oracleCells,
  sharedService,
} from "../../../packages/jobs/test/service.fixture.js";

const CITY = gridCity({ stations: 150, seed: 2 });
const FILE = Buffer.from(oracleCells(CITY).buffer);
const ROW = 4 * 150;

describe.each(BACKENDS)("results, %s", (backend) => {
  const service = sharedService(backend);
  let result: string;
  const get = (query, headers = {}) => service.api.get(`${result}?${query}`, headers);
  const bytesOf = async (response) => Buffer.from(await response.arrayBuffer());
  beforeAll(async () => {
    const { api } = service;
    const request = { networkId: await api.upload(CITY), measures: ["seconds", "walk"] };
    result = (await api.poll(await api.submit(request))).resultUrl;
  });
  const BIN = "format=bin&measures=seconds";

  it("bin has a length and ranges, even for a client that accepts gzip", async () => {
    const response = await get(BIN, { "accept-encoding": "gzip, br" });
    expect(response.headers.get("content-length")).toBe(String(FILE.length));
    expect(response.headers.get("accept-ranges")).toBe("bytes");
    expect((await bytesOf(response)).equals(FILE)).toBe(true);
    const head = await fetch(`${service.api.url}${result}?${BIN}`, { method: "HEAD" });
    for (const name of ["content-length", "etag"]) {
      expect(head.headers.get(name)).toBe(response.headers.get(name));
    }
  });

  it.each([
    ["0-0", 0, 1],
    [`${64 * ROW - 3}-${64 * ROW + 1}`, 64 * ROW - 3, 64 * ROW + 2],
    ["12345-", 12_345, FILE.length],
    ["7-99999999999999999999", 7, FILE.length],
    ["-5", FILE.length - 5, FILE.length],
    ["-9999999", 0, FILE.length],
  ])("sends bytes=%s", async (range, start, end) => {
    const response = await get(BIN, { range: `bytes=${range}` });
    expect(response.status).toBe(206);
    expect(response.headers.get("content-range")).toBe(`bytes ${start}-${end - 1}/${FILE.length}`);
    expect((await bytesOf(response)).equals(FILE.subarray(start, end))).toBe(true);
  });

  it("counts a range within the rows that were chosen", async () => {
    const response = await get(`${BIN}&offset=60&limit=10`, { range: "bytes=601-" });
    expect((await bytesOf(response)).equals(FILE.subarray(61 * ROW + 1, 70 * ROW))).toBe(true);
    expect(await bytesOf(await get(`${BIN}&offset=999`))).toHaveLength(0);
  });

  it("refuses a range beyond the end, and sends the whole for one that it cannot serve", async () => {
    const beyond = get(BIN, { range: `bytes=${FILE.length}-` });
    const { headers } = await expectProblem(beyond, 416, "range_not_satisfiable");
    expect(headers.get("content-range")).toBe(`bytes */${FILE.length}`);
    const other = (await get("format=bin&measures=walk")).headers.get("etag");
    for (const ignored of [
      { range: "bytes=0-1,5-6" },
      { range: "bytes=9-3" },
      { range: "rows=1-2" },
      { range: "bytes=4-", "if-range": other },
    ]) {
      const response = await get(BIN, ignored);
      expect([response.status, (await bytesOf(response)).length]).toEqual([200, FILE.length]);
    }
  });

  it("gives each file its own ETag, and 304 to whoever has it", async () => {
    const queries = [
      BIN,
      `${BIN}&limit=1`,
      "",
      "names",
      "offset=1",
      "format=omx",
      "format=parquet",
    ];
    const tags = [];
    for (const query of queries) {
      const response = await get(query);
      await response.arrayBuffer();
      tags.push(response.headers.get("etag"));
      const again = await get(query, { "if-none-match": tags.join(", ") });
      expect([again.status, again.headers.get("etag")]).toEqual([304, tags.at(-1)]);
    }
    expect(new Set(tags).size).toBe(queries.length);
    expect((await get("limit=1", { "if-none-match": tags.join(", ") })).status).toBe(200);
  });
});
