import {
  applyScenario,
  assignDemand,
  differenceBlocks,
  expand,
  rankClosures,
  summariseImpact,
} from "@aten-transit/core";
import { gridCity, Random, TOWN } from "@aten-transit/testing";
import { describe, expect, it } from "vitest";
import { randomDemand } from "../../../packages/core/src/demand/demand.fixture.js";
import {
  BACKENDS,
  expectProblem,
  jsonOf,
  sharedService,
} from "../../../packages/jobs/test/service.fixture.js";

const city = gridCity({ stations: 40, seed: 1 });
const demand = randomDemand(city.stations, new Random(1));
const table = `from,to,riders\n${demand.map((row) => Object.values(row)).join("\n")}`;

describe.each(BACKENDS)("demand, %s", (backend) => {
  const service = sharedService(backend, { ATEN_TILE_CELLS: "5000", ATEN_MAX_CELLS: "10000" });
  const upload = async (file, query = "") =>
    (await jsonOf(service.api.post(`/v1/demand?${query}`, Buffer.from(file)))).id;
  const submit = (path, request) => service.api.post(`/v1/${path}`, request, { prefer: "wait=60" });
  const run = async (path, request) => {
    const job = await jsonOf(submit(path, request));
    return { job, result: (query = "") => service.api.get(`${job.resultUrl}?${query}`) };
  };

  it("gives the library's loads, ranks and impact, over several tiles", async () => {
    const scenario = { closeStations: [city.stations[7].id] };
    const ids = { networkId: await service.api.upload(city), demandId: await upload(table) };
    const [open, closed] = [city, applyScenario(city, scenario)].map((one) =>
      expand(one, { wait: "none" }),
    );
    const request = { ...ids, scenario, wait: "none" };

    const loads = await run("assignments", request);
    expect(loads.job.progress).toEqual({ done: 40, total: 40 });
    expect(await jsonOf(loads.result())).toEqual(assignDemand(closed, demand));
    const ranks = await run("rankings", { ...request, close: "stations" });
    expect(await jsonOf(ranks.result())).toEqual(
      rankClosures(closed, { close: "stations", demand }),
    );
    const { networkId, ...body } = request;
    expect(await jsonOf(service.api.post(`/v1/networks/${networkId}/impact`, body))).toEqual(
      summariseImpact(differenceBlocks(open, closed, { demand })),
    );
  });

  it("reads a table as it is told to, warns, and gives files", async () => {
    const stations = TOWN.stations.map((station, lat) => ({ ...station, lat, lon: 0 }));
    const networkId = await service.api.upload({ ...TOWN, stations });
    const demandId = await upload(",west,S\nwest,NA,0\nS,7,0", "transpose=true&fileName=od.csv");
    const { job, result } = await run("assignments", { networkId, demandId, codes: { west: "W" } });
    expect(job.warnings).toEqual(["od.csv: 1 pair with no figure counted as 0."]);
    expect(await (await result("format=csv&table=transfers")).text()).toContain(
      "\nX,X,red,out,blue,out,7,",
    );
    expect((await jsonOf(result("format=geojson"))).features[0].properties.riders).toBe(7);
    const ranks = await run("rankings", { networkId, close: "lines" });
    expect(await (await ranks.result("format=csv")).text()).toMatch(
      /^id,name,cut_off,.*\nred,Red line,10,/,
    );
  });

  it("takes rows in the request, between places", async () => {
    const networkId = await service.api.upload(TOWN);
    const access = Buffer.from("place,station,seconds\nhome,W,60\nwork,S,30\n");
    const accessId = (await jsonOf(service.api.post("/v1/access", access))).id;
    const travellers = { accessId, demand: [{ from: "home", to: "work", riders: 8 }] };
    const loads = await run("assignments", { networkId, ...travellers });
    expect(await jsonOf(loads.result())).toMatchObject({
      assigned: 8,
      riderSeconds: { walk: 8 * 135 },
    });
    await expectProblem(loads.result("format=geojson"), 400, "invalid_request");
    const body = { ...travellers, scenario: { closeLines: ["blue"] } };
    const impact = await jsonOf(service.api.post(`/v1/networks/${networkId}/impact`, body));
    expect(impact).toMatchObject({ pairs: 2, riders: { cutOff: 8 } });
  });

  it("refuses bad demand, and too much work, on submitting", async () => {
    const networkId = await service.api.upload(TOWN);
    const demandId = await upload("from,to,riders\nW,X,1\nW,Nowhere,2", "fileName=od.csv");
    const detail = async (path, request) =>
      (await (await submit(path, { networkId, ...request })).json()).detail;
    expect(await detail("assignments", { demandId })).toContain(
      'od.csv, row 3: Unknown station "Nowhere"',
    );
    expect(await detail("assignments", {})).toContain("Give demand or demandId");
    expect(
      await detail("rankings", { close: "lines", demand: [{ from: "W", to: "?", riders: 1 }] }),
    ).toContain("demand[0].to");
    const large = await service.api.upload(gridCity({ stations: 120, seed: 1 }));
    expect(await detail("rankings", { networkId: large, close: "stations" })).toContain(
      "ATEN_MAX_CELLS",
    );
  });
});
