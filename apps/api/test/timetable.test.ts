import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { expand, lastTrains, shortestPath, travelTimeMatrix } from "@aten-transit/core";
import { loadNetwork } from "@aten-transit/loader";
import { describe, expect, it } from "vitest";
import { BACKENDS, jsonOf, sharedService } from "../../../packages/jobs/test/service.fixture.js";
import { zipOf } from "../../../packages/loader/src/inputs.fixture.js";

const FEED = fileURLToPath(new URL("../../../examples/valley", import.meta.url));
const zip = Buffer.from(
  zipOf(
    Object.fromEntries(readdirSync(FEED).map((name) => [name, readFileSync(join(FEED, name))])),
  ),
);
const network = await loadNetwork(FEED, { timetable: true });

describe.each(BACKENDS)("timetables, %s", (backend) => {
  const service = sharedService(backend, { ATEN_TILE_CELLS: "1000", ATEN_MAX_CALLS: "500" });
  const post = (path, body) => service.api.post(`/v1/${path}`, body, { prefer: "wait=60" });
  const upload = async (query = "?timetable=true") =>
    (await jsonOf(post(`networks${query}`, zip))).id;

  it("computes a window's measures in tiles, as the library does", async () => {
    const origins = Array.from({ length: 150 }, (_, row) => "ABCDE"[row % 5]);
    const question = { origins, arrive: "09:00-11:00", maxTransfers: 1, measures: ["mean", "p90"] };
    const job = await jsonOf(
      post("matrices", { networkId: await upload(), minTransfer: 400, ...question }),
    );
    const { mean, p90 } = travelTimeMatrix(expand(network, { minTransfer: 400 }), question);
    expect(await service.api.cells(job.id, "mean")).toEqual(mean);
    expect(await service.api.cells(job.id, "p90")).toEqual(p90);
  });

  it("gives last trains, and warns of a question past the timetable's end", async () => {
    const networkId = await upload();
    const job = await jsonOf(
      post("matrices", { networkId, measures: ["lastDeparture"], by: "02:00" }),
    );
    expect(await service.api.cells(job.id, "lastDeparture")).toEqual(
      lastTrains(expand(network), { by: "02:00" }).lastDeparture,
    );
    expect(await (await service.api.get(job.resultUrl)).text()).toContain("\nA,D,24:30:00\n");
    const late = await jsonOf(post("matrices", { networkId, depart: "35:00" }));
    expect(late.warnings).toEqual([expect.stringContaining("runs past the timetable's end")]);
  });

  it("finds journeys and impacts", async () => {
    const id = await upload();
    const journey = await jsonOf(
      service.api.get(`/v1/networks/${id}/route?from=A&to=E&depart=08:15&maxTransfers=1`),
    );
    expect(journey).toEqual(shortestPath(expand(network), "A", "E", { depart: "08:15" }));
    const body = { scenario: { closeLines: ["Branch"] }, depart: "08:00-09:00" };
    expect(await jsonOf(post(`networks/${id}/impact`, body))).toMatchObject({ cutOff: 8 });
  });

  it("refuses by name what a timetable cannot answer, and one that is too large", async () => {
    const detailOf = async (path, body) => (await (await post(path, body)).json()).detail;
    const [networkId, plainId] = [await upload(), await upload("")];
    expect(await detailOf("matrices", { networkId: plainId, depart: "08:00" })).toContain(
      "?timetable=true",
    );
    expect(await detailOf("matrices", { networkId, depart: "08:00", wait: "none" })).toContain(
      "wait is for headways",
    );
    expect(await detailOf("networks?days=3", zip)).toContain("ATEN_MAX_CALLS");
  });
});
