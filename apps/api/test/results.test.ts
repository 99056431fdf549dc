import { get } from "node:http";
import { buffer } from "node:stream/consumers";
import { brotliDecompressSync, gunzipSync } from "node:zlib";
import { inTown, TOWN } from "@aten-transit/testing";
import { until } from "@aten-transit/testing/service";
import { beforeAll, describe, expect, it } from "vitest";
import {
  BACKENDS,
  CITY,
  CITY_SECONDS,
  expectCells,
  expectProblem,
  sharedService,
} from "../../../packages/jobs/test/service.fixture.js";

/** Origins enough that, even compressed, the result is more than a socket can buffer. */
const THRICE = [1, 2, 3].flatMap(() => CITY.stations.map(({ id }) => id));

describe.each(BACKENDS)("results, %s", (backend) => {
  const service = sharedService(backend);
  const paths = {};
  const resultPath = async (network, request = {}) => {
    const { api } = service;
    const id = await api.submit({ networkId: await api.upload(network), ...request });
    return (await api.poll(id)).resultUrl;
  };
  const untilNoDownload = () =>
    until("the download to end", async () => (await service.api.metric("aten_downloads")) === 0);
  beforeAll(async () => {
    paths.town = await resultPath(TOWN, { measures: ["seconds", "transfers"] });
    paths.city = await resultPath(CITY);
    paths.large = await resultPath(CITY, { origins: THRICE });
  });

  it.each([
    ["csv", "seconds,transfers", "text/csv; charset=utf-8", "csv"],
    ["wide", "transfers", "text/csv; charset=utf-8", "csv"],
    ["json", "seconds,transfers", "application/json; charset=utf-8", "json"],
    ["bin", "transfers", "application/octet-stream", "bin"],
    ["parquet", "seconds,transfers", "application/vnd.apache.parquet", "parquet"],
    ["omx", "seconds,transfers", "application/x-hdf5", "omx"],
  ])("sends the %s file that the command writes", async (format, measures, type, extension) => {
    const response = await service.api.get(`${paths.town}?format=${format}&measures=${measures}`);
    expect(response.headers.get("content-type")).toBe(type);
    expect(response.headers.get("content-disposition")).toMatch(
      new RegExp(`^attachment; filename="matrix-[\\da-f-]{36}\\.${extension}"$`),
    );
    const sent = Buffer.from(await response.arrayBuffer());
    const { bytes } = await inTown()(`matrix town.json --format ${format} --measures ${measures}`);
    expect(sent.length).toBe(bytes.length);
    // HDF5 records when each of its objects was made: in four bytes, a few times over.
    const differences = sent.filter((byte, at) => byte !== bytes[at]).length;
    expect(differences).toBeLessThanOrEqual(format === "omx" ? 128 : 0);
  });

  it("adds names, and leaves out unreachable pairs", async () => {
    const response = await service.api.get(`${paths.town}?names&omitUnreachable=true&offset=3`);
    expect((await response.text()).trimEnd().split(/\r?\n/)).toEqual([
      "from_id,from_name,to_id,to_name,seconds,transfers",
      "S,'=South,W,Gare de l'Ouest,795,1",
      "S,'=South,X,Châtelet,500,0",
      `S,'=South,E,"East, Far",795,1`,
      "S,'=South,S,'=South,0,0",
      "007,Island,007,Island,0,0",
    ]);
  });

  it.each([
    [0, 1],
    [63, 2],
    [100, 300],
    [1499, 10],
    [2000, 1],
  ])("sends the rows from %i, at most %i of them", async (offset, limit) => {
    const response = await service.api.get(
      `${paths.city}?format=bin&offset=${offset}&limit=${limit}`,
    );
    const expected = CITY_SECONDS.subarray(offset * 1500, (offset + limit) * 1500);
    expect(Number(response.headers.get("content-length"))).toBe(expected.byteLength);
    expectCells(new Uint32Array(await response.arrayBuffer()), expected);
  });

  it.each([
    ["gzip", gunzipSync],
    ["br", brotliDecompressSync],
  ])("compresses with %s when asked", async (encoding, decompress) => {
    const path = `${paths.city}?limit=200`;
    const options = { headers: { "accept-encoding": encoding } };
    const response = await new Promise((resolve) => get(service.api.url + path, options, resolve));
    expect(response.headers).toMatchObject({
      "content-encoding": encoding,
      vary: "accept-encoding",
    });
    const plain = Buffer.from(await (await service.api.get(path)).arrayBuffer());
    expect(decompress(await buffer(response)).equals(plain)).toBe(true);
  });

  it.each([
    ["format=xls", "invalid_request", /format/],
    ["offset=", "invalid_request", /offset/],
    ["format=bin", "invalid_option", /one value for each pair/],
    ["format=json&names", "invalid_option", /csv or parquet/],
    ["measures=walk", "invalid_option", /not walk/],
  ])("refuses ?%s", async (query, code, detail) => {
    await expectProblem(service.api.get(`${paths.town}?${query}`), 400, code, detail);
  });

  it.each([
    ["csv", 1],
    ["parquet", 5],
    ["omx", 10],
  ])("lets go of a download (%s) whose client has vanished", async (format, weight) => {
    await untilNoDownload();
    const request = get(`${service.api.url}${paths.large}?format=${format}`, () => {});
    await until(
      "the download",
      async () => (await service.api.metric("aten_downloads")) === weight,
    );
    request.on("error", () => {}).destroy();
    await untilNoDownload();
  });

  it.each(["identity", "gzip"])(
    "breaks off a download (%s) when its job is deleted",
    async (encoding) => {
      const path = await resultPath(CITY, { origins: THRICE });
      const response = await service.api.get(path, { "accept-encoding": encoding });
      expect(response.status).toBe(200);
      await service.api.delete(path.replace("/result", ""));
      await expect(response.arrayBuffer()).rejects.toThrow("terminated");
      await untilNoDownload();
    },
  );
});
