import { text } from "node:stream/consumers";
import { TOWN } from "@aten-transit/testing";
import { spawnApi, stopChildren } from "@aten-transit/testing/service";
import { afterAll, expect, it } from "vitest";
import { AtenClient } from "../src/index.js";

afterAll(stopChildren);

it("uploads demand, assigns it, ranks closures and counts riders in an impact", async () => {
  const aten = new AtenClient((await spawnApi({})).api.url);
  const { id: networkId } = await aten.networks.upload(TOWN);
  const { id: demandId } = await aten.demand.upload(new Blob([",W,S\nW,0,0\nS,7,0\n"]), {
    transpose: true,
  });
  const request = { networkId, demandId };

  const { id } = await aten.assignments.run(request);
  expect((await aten.assignments.result(id)).stations[0]).toMatchObject({ id: "W", entries: 7 });
  expect(await text(aten.assignments.download(id, { format: "csv", table: "lines" }))).toContain(
    "\nblue,7,1400\n",
  );
  const ranking = await aten.rankings.run({ ...request, close: "sections" });
  expect((await aten.rankings.result(ranking.id)).map(({ cutOff }) => cutOff)).toEqual([7, 7, 0]);
  const { riders } = await aten.networks.impact({ ...request, scenario: { closeLines: ["red"] } });
  expect(riders.cutOff).toBe(7);
});
