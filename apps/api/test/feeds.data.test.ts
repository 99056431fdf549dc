import { readFileSync } from "node:fs";
import { join } from "node:path";
import { UNREACHABLE } from "@aten-transit/core";
import { aten, dataPath, folderWith, plainSearch, Random } from "@aten-transit/testing";
import { expect, it } from "vitest";
import { expectCells, jsonOf, sharedService } from "../../../packages/jobs/test/service.fixture.js";

const service = sharedService("redis");

it.each([
  "gtfs/bart",
  "gtfs/berlin-vbb-us-bahn",
  "gtfs/buenos-aires-subte",
  "gtfs/caltrain",
  "gtfs/madrid-metro",
  "gtfs/nyc-subway",
  "gtfs/paris-metro",
  "gtfs/sao-paulo",
  "gtfs/spec-sample",
  "gtfs/wmata-rail",
  "porto-alegre/poa_eptc",
  "porto-alegre/poa_trensurb",
  "wider-gtfs/amtrak",
  "wider-gtfs/brooklyn-bus",
  "wider-gtfs/cairns",
  "wider-gtfs/kochi",
  "wider-gtfs/lirr",
  "wider-gtfs/trenord",
  "wider-gtfs/via-rail",
  "wider-gtfs/vilnius",
])(
  "gives the whole matrix of every mode of %s, on default limits",
  async (feed) => {
    const { api } = service;
    const zip = readFileSync(dataPath(`${feed}.zip`));
    const summary = await jsonOf(api.post("/v1/networks?modes=all", zip));
    expect(summary).toMatchObject({ report: { kind: "gtfs" } });
    const { network } = await jsonOf(api.get(`/v1/networks/${summary.id}`));
    const cells = await api.cells(await api.submit({ networkId: summary.id }));

    const cwd = folderWith({ "network.json": network });
    expect(await aten(["matrix", "network.json", "-o", "m.bin"], { cwd })).toMatchObject({
      code: 0,
    });
    expectCells(new Uint32Array(new Uint8Array(readFileSync(join(cwd, "m.bin"))).buffer), cells);

    const width = network.stations.length;
    for (const origin of new Random(1).sample([...network.stations.keys()], 3)) {
      const expected = plainSearch(network, network.stations[origin].id);
      const row = cells.subarray(origin * width, (origin + 1) * width);
      expectCells(
        row,
        Uint32Array.from(expected, (seconds) => seconds ?? UNREACHABLE),
      );
    }
  },
  300_000,
);
