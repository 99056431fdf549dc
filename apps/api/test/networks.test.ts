import { readdirSync, readFileSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { gzipSync } from "node:zlib";
import { gridCity, TOWN } from "@aten-transit/testing";
import { zipSync } from "fflate";
import { describe, expect, it } from "vitest";
import writeExcelFile from "write-excel-file/node";
import {
  BACKENDS,
  expectProblem,
  jsonOf,
  sharedService,
} from "../../../packages/jobs/test/service.fixture.js";

const text = (...lines) => Buffer.from(lines.join("\n"));

const FEED = zipSync({
  "stops.txt": text(
    "stop_id,stop_name,stop_lat,stop_lon",
    "A,Alpha,50,8",
    "B,Beta,50.1,8",
    "C,Gamma,51,8",
  ),
  "routes.txt": text("route_id,route_short_name,route_type", "r,1,3"),
  "calendar_dates.txt": text("service_id,date,exception_type", "s,20240506,1"),
  "trips.txt": text("route_id,service_id,trip_id", "r,s,t"),
  "stop_times.txt": text(
    "trip_id,arrival_time,departure_time,stop_id,stop_sequence",
    "t,21:00:00,21:00:00,A,1",
    "t,21:05:00,21:05:00,B,2",
  ),
});

const TABLES = new URL("../../../examples/tables/", import.meta.url);
const ROWS = [
  ["line", "from", "to", "time"],
  ["1", "A", "B", 5],
];

describe.each(BACKENDS)("networks, %s", (backend) => {
  const service = sharedService(backend);
  const upload = (body, query = "") => service.api.post(`/v1/networks${query}`, body);
  const route = (id, query) => service.api.get(`/v1/networks/${id}/route?${query}`);

  it("stores a network once, under a hash of its content", async () => {
    const network = { ...TOWN, name: "<b>北京</b> {x}\r\n" };
    const first = await upload(network);
    const summary = await first.json();
    expect(first.status).toBe(201);
    expect(first.headers.get("location")).toBe(`/v1/networks/${summary.id}`);
    expect(summary).toMatchObject({ name: network.name, stations: 5, lines: 2, sections: 6 });

    const reordered = Object.fromEntries(Object.entries(network).reverse());
    const again = await upload(gzipSync(JSON.stringify(reordered, null, 2)));
    expect([again.status, (await again.json()).id]).toEqual([200, summary.id]);
    const whole = await jsonOf(service.api.get(`/v1/networks/${summary.id}`));
    expect(whole).toEqual({ ...summary, network });
  });

  it("lists in pages, newest first, and forgets what is deleted", async () => {
    const { api } = service;
    const ids = [];
    for (const name of ["a", "b", "c"]) ids.unshift(await api.upload({ ...TOWN, name }));
    const page = await jsonOf(api.get("/v1/networks?limit=2"));
    expect(page.items.map(({ id }) => id)).toEqual(ids.slice(0, 2));
    expect((await api.delete(`/v1/networks/${ids[1]}`)).status).toBe(204);
    const rest = await jsonOf(api.get(`/v1/networks?cursor=${page.nextCursor}`));
    expect([rest.items[0].id, rest.nextCursor]).toEqual([ids[2], null]);
    await expectProblem(api.get(`/v1/networks/${ids[1]}`), 404, "network_not_found");
    await expectProblem(api.delete(`/v1/networks/${ids[1]}`), 404, "network_not_found");
    await expectProblem(route(ids[1], "from=W&to=E"), 404, "network_not_found");
  });

  it("imports a GTFS zip with the options given, and reports on it", async () => {
    await expectProblem(upload(FEED, "?modes=rail"), 400, "invalid_option", /bus/);
    const options = "?modes=bus&date=2024-05-06&window=20:00-22:00&walkRadius=0&defaultTransfer=9";
    const { id, report } = await jsonOf(upload(FEED, options));
    expect(report.kind).toBe("gtfs");
    expect(JSON.stringify(report)).toContain("2024-05-06");
    expect((await jsonOf(route(id, "from=Alpha&to=Beta&wait=none"))).seconds).toBe(300);
  });

  it("lists and searches stations, and says why one of a feed is missing", async () => {
    const { id, report } = await jsonOf(upload(FEED));
    expect(report.summary).toContain("2024-05-06, 21:00-21:05, modes all (bus)");
    const stations = (query) => service.api.get(`/v1/networks/${id}/stations${query}`);
    expect(await jsonOf(stations(""))).toHaveLength(2);
    expect(await jsonOf(stations("?search=bet"))).toEqual([
      { id: "B", name: "Beta", lat: 50.1, lon: 8, lines: ["1"] },
    ]);
    await expectProblem(stations("?text=bet"), 400, "invalid_request", /text/);
    await expectProblem(
      route(id, "from=A&to=Gamma"),
      422,
      "unknown_station",
      /no trip stops there/,
    );
  });

  it("imports a workbook and a CSV file as the same network", async () => {
    const workbook = await writeExcelFile([{ sheet: "sections", data: ROWS }]).toBuffer();
    for (const file of [workbook, text(...ROWS.map((row) => row.join(";")))]) {
      const { id, report } = await jsonOf(upload(file, "?timeUnit=minutes"));
      expect(report.kind).toBe("tables");
      expect((await jsonOf(route(id, "from=B&to=A"))).seconds).toBe(300);
    }
  });

  it("imports a zip of tables, and names it after its file", async () => {
    const files = readdirSync(TABLES).map((name) => [name, readFileSync(new URL(name, TABLES))]);
    const { id, name } = await jsonOf(
      upload(zipSync(Object.fromEntries(files)), "?fileName=t.zip"),
    );
    expect(name).toBe("t.zip");
    expect((await jsonOf(route(id, "from=Ferry&to=Market&wait=none"))).seconds).toBe(120);
  });

  it("lists every fault of a bad network, each with its place", async () => {
    const sections = [{ ...TOWN.sections[0], to: "Nowhere", seconds: -1 }];
    const response = await upload({ ...TOWN, sections, transfers: [] });
    const { code, problems } = await response.json();
    expect([response.status, code]).toEqual([422, "invalid_network"]);
    const places = problems.map(({ path }) => path.join("."));
    expect(places.sort()).toEqual(["sections.0.seconds", "sections.0.to"]);
  });

  it("says what is wrong with an upload that it cannot read", async () => {
    const cut = FEED.slice(0, 200);
    await expectProblem(upload(cut, "?fileName=feed.zip"), 400, "unreadable_input", /feed\.zip/);
    await expectProblem(upload(new Uint8Array()), 400, "invalid_request", /as the body/);
    await expectProblem(upload(TOWN, "?dat=2024-05-06"), 400, "invalid_request", /dat/);
    const form = fetch(`${service.api.url}/v1/networks`, { method: "POST", body: new FormData() });
    await expectProblem(form, 415, "unsupported_media_type", /--data-binary/);
  });

  it("finds a journey, under a scenario too", async () => {
    const id = await service.api.upload(TOWN);
    const journey = await jsonOf(route(id, "from=gare de l'ouest&to=S"));
    expect(journey).toMatchObject({ from: "W", to: "S", seconds: 795, transfers: 1 });
    expect(journey.legs.map(({ type }) => type).join()).toBe("wait,ride,walk,wait,ride");
    await expectProblem(route(id, "from=W&to=S&maxTime=794"), 404, "no_journey", /794 s/);
    await expectProblem(route(id, "from=W&to=Chatelot"), 422, "unknown_station", /Châtelet/);

    const scenario = { scale: [{ line: "blue", seconds: 2 }] };
    const slower = service.api.post(`/v1/networks/${id}/route`, { from: "W", to: "S", scenario });
    expect((await jsonOf(slower)).seconds).toBe(995);
  });

  it("measures a scenario's impact, as a summary and as a file", async () => {
    const path = `/v1/networks/${await service.api.upload(TOWN)}/impact`;
    const scenario = { closeLines: ["blue"] };
    expect(await jsonOf(service.api.post(path, { scenario }))).toMatchObject({ cutOff: 6 });
    const pairs = { scenario, origins: ["W"], destinations: ["E", "S"] };
    const file = await service.api.post(`${path}?format=csv`, pairs);
    expect((await file.text()).split(/\r?\n/).slice(1, 3)).toEqual(["W,E,350,350,0", "W,S,795,,"]);
  });

  // A share and not a time: were the work on the main thread, the silence would be nearly all of it.
  it("answers other requests while it reads and expands a large network", async () => {
    const town = await service.api.upload(TOWN);
    const longestSilence = async (work) => {
      const times = [performance.now()];
      let isDone = false;
      const done = work.finally(() => {
        isDone = true;
      });
      while (!isDone) {
        expect((await jsonOf(route(town, "from=W&to=S"))).seconds).toBe(795);
        times.push(performance.now());
        await sleep(10);
      }
      const gaps = times.slice(1).map((time, at) => time - times[at]);
      return { value: await done, share: Math.max(...gaps) / (times.at(-1) - times[0]) };
    };
    // Two at once start a second thread, which would otherwise start while being timed.
    await Promise.all(["all", "none"].map((wait) => route(town, `from=W&to=S&wait=${wait}`)));
    // A busy machine can only lengthen a silence, so the best of a few networks counts.
    const best = { reading: 1, expanding: 1 };
    for (let seed = 2; seed < 7 && Math.max(best.reading, best.expanding) >= 0.5; seed++) {
      const city = gridCity({ stations: 8000, seed });
      const [from, to] = city.stations;
      const read = await longestSilence(jsonOf(upload(Buffer.from(JSON.stringify(city)))));
      const expanded = await longestSilence(route(read.value.id, `from=${from.id}&to=${to.id}`));
      expect(expanded.value.status).toBe(200);
      best.reading = Math.min(best.reading, read.share);
      best.expanding = Math.min(best.expanding, expanded.share);
    }
    expect(best.reading).toBeLessThan(0.5);
    expect(best.expanding).toBeLessThan(0.5);
  });
});
