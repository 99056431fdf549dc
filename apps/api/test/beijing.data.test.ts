import { readFileSync } from "node:fs";
import { WAIT_MODES } from "@aten-transit/core";
import { dataPath, expectedMatrix } from "@aten-transit/testing";
import { spawnWorker } from "@aten-transit/testing/service";
import { beforeAll, describe, it } from "vitest";
import {
  BACKENDS,
  expectCells,
  sharedService,
} from "../../../packages/jobs/test/service.fixture.js";

describe.each(BACKENDS)("Beijing, %s", (backend) => {
  const service = sharedService(backend);
  beforeAll(async () => {
    if (service.redis) await spawnWorker(service.settings);
  });

  it.each(WAIT_MODES)("matches the expected matrix in every cell with wait %s", async (wait) => {
    const { api } = service;
    const networkId = await api.upload(readFileSync(dataPath("networks", "beijing.json")));
    const cells = await api.cells(await api.submit({ networkId, wait }));
    expectCells(cells, expectedMatrix("beijing", wait).seconds);
  });
});
