import { accessibility, expand, travelTimeMatrix } from "@aten-transit/core";
import { onMap, osmFile, Random, RIVER_TOWN } from "@aten-transit/testing";
import { describe, expect, it } from "vitest";
import {
  BACKENDS,
  expectProblem,
  jsonOf,
  sharedService,
} from "../../../packages/jobs/test/service.fixture.js";

const LIMITS = {
  ATEN_TILE_CELLS: "10000",
  ATEN_MAX_PLACES: "300",
  ATEN_MAX_WALKS: "30000",
  ATEN_MAX_STREET_POINTS: "1000",
};
const network = RIVER_TOWN["town.json"];

describe.each(BACKENDS)("places, %s", (backend) => {
  const service = sharedService(backend, LIMITS);
  const upload = async (type, file) => jsonOf(service.api.post(`/v1/${type}`, Buffer.from(file)));
  const town = async () => ({
    networkId: await service.api.upload(network),
    placesId: (await upload("places", RIVER_TOWN["zones.csv"])).id,
    streetsId: (await upload("streets", RIVER_TOWN["town.osm.pbf"])).id,
    walkSpeed: 3.6,
  });
  const run = async (path, request) => {
    const job = await jsonOf(service.api.post(`/v1/${path}`, request, { prefer: "wait=60" }));
    return { job, result: (query) => service.api.get(`${job.resultUrl}?${query}`) };
  };

  it("gives a matrix on streets, and says who is out of reach", async () => {
    const { job, result } = await run("matrices", { ...(await town()), maxWalk: 1150 });
    expect(job.warnings).toEqual([
      expect.stringMatching(/1 of 3 places is out of reach.*far bank/),
    ]);
    expect(await (await result("format=wide")).text()).toMatch(
      /\nwork,0,660,\nhome,660,0,1100\n'=far bank,,1100,0\n$/,
    );
    await expectProblem(result("format=geojson"), 400, "invalid_request");
  });

  it("maps the times from a point that is written in the request", async () => {
    const { placesId, ...rest } = await town();
    const originPlaces = [{ id: "here", ...onMap(50) }];
    const { result } = await run("matrices", {
      ...rest,
      originPlaces,
      destinationPlacesId: placesId,
    });
    const response = await result("format=geojson");
    const { features, attribution } = await response.json();
    expect([response.headers.get("content-type"), attribution]).toEqual([
      "application/geo+json",
      expect.stringContaining("OpenStreetMap"),
    ]);
    expect(features.map(({ properties }) => properties.seconds)).toEqual([610, 50, 1150]);
    expect(features[1].geometry).toEqual({ type: "Point", coordinates: [-51, -30] });
  });

  it("routes from a southern point along the streets", async () => {
    const { networkId, streetsId } = await town();
    const query = `from=${Object.values(onMap(-300))}&to=Bay&streetsId=${streetsId}&walkSpeed=3.6`;
    const { legs } = await jsonOf(service.api.get(`/v1/networks/${networkId}/route?${query}`));
    expect(legs.map(({ type, seconds }) => `${type} ${seconds}`)).toEqual([
      "walk 1200",
      "wait 60",
      "ride 300",
    ]);
  });

  it("compares accessibility before and after a scenario", async () => {
    const question = { opportunities: ["jobs"], within: [900], scenario: { closeStations: ["B"] } };
    const { result } = await run("accessibility", { ...(await town()), ...question });
    expect(await (await result("format=csv")).text()).toBe(
      "id,opportunity,cutoff_seconds,before,after,change\nwork,jobs,900,905,900,-5\nhome,jobs,900,905,5,-900\n'=far bank,jobs,900,40,40,0\n",
    );
    const { features } = await jsonOf(result("format=geojson"));
    expect(features[1].properties).toMatchObject({ id: "home", jobs: 5, jobs_15min_change: -900 });
  });

  it("takes walks from an access table", async () => {
    const { id: accessId } = await upload("access", "place,station,seconds\nx,A,70\ny,Bay,90");
    const job = await service.api.submit({
      networkId: await service.api.upload(network),
      accessId,
    });
    expect([...(await service.api.cells(job))]).toEqual([0, 520, 520, 0]);
  });

  const random = new Random(1);
  const crowd = (length) =>
    Array.from({ length }, (_, n) => ({
      id: `z${n}`,
      ...onMap(6000 * random.fraction()),
      properties: { jobs: n },
    }));

  it("agrees with the library over many tiles", async () => {
    const places = crowd(300);
    const walking = { places, maxWalk: 600 };
    const request = { networkId: await service.api.upload(network), ...walking };
    const graph = expand(network);
    expect(await service.api.cells(await service.api.submit(request))).toEqual(
      travelTimeMatrix(graph, walking).seconds,
    );

    const question = { opportunities: ["jobs"], within: [600, 1200], decay: "logistic" };
    const { scores } = await jsonOf(
      (await run("accessibility", { ...request, ...question })).result(""),
    );
    expect(scores.map((score) => score.accessibility)).toEqual(
      accessibility(graph, { ...walking, ...question }).scores.map((score) =>
        Array.from(score.accessibility, (sum) => expect.closeTo(sum, 6)),
      ),
    );
  });

  it("refuses what is wrong or too large when it is sent", async () => {
    const { api } = service;
    const request = await town();
    const refusal = async (path, body) =>
      (await (await api.post(`/v1/${path}`, body)).json()).detail;
    const table = (places) =>
      Buffer.from(["id,lat,lon", ...places.map(({ id, lat, lon }) => [id, lat, lon])].join("\n"));
    const { networkId } = request;
    expect(await refusal("places", table(crowd(301)))).toContain("ATEN_MAX_PLACES");
    expect(await refusal("places", table(crowd(900)))).toContain("ATEN_MAX_PLACES");
    expect(await refusal("places", Buffer.from("id,lat,lon\na,1,2\na,1,2"))).toContain("row 3");
    expect(await refusal("streets", table(crowd(1)))).toContain("not an OpenStreetMap PBF file");
    expect(await refusal("streets", osmFile([{ points: crowd(1001) }]))).toContain(
      "ATEN_MAX_STREET_POINTS",
    );
    expect(await refusal("matrices", { networkId, places: crowd(300), maxWalk: 9000 })).toContain(
      "ATEN_MAX_WALKS",
    );
    expect(await refusal("matrices", { ...request, places: crowd(1) })).toContain(
      "places or placesId",
    );
    expect(await refusal("matrices", { ...request, placesId: request.streetsId })).toContain(
      "no upload",
    );
    expect(
      await refusal("accessibility", { ...request, within: [60], opportunities: ["beds"] }),
    ).toContain('no column "beds"');
  });
});
