import { fileURLToPath } from "node:url";
import { loadNetwork } from "@aten-transit/loader";
import { describe, expect, it } from "vitest";
import { jsonOf, sharedService } from "../../../packages/jobs/test/service.fixture.js";

const FEED = fileURLToPath(new URL("../../../examples/valley", import.meta.url));
const timetabled = await loadNetwork(FEED, { timetable: true });
const { stoppingPatterns: _, ...withoutPatterns } = await loadNetwork(FEED);
const scenario = { closeSections: [{ line: "Branch", from: "C", to: "E" }] };
const estimate = expect.stringContaining("saved without its stopping patterns");
const rare = expect.stringContaining("--depart");

describe("warnings in answers", () => {
  const service = sharedService("memory");
  const post = (path, body) => jsonOf(service.api.post(`/v1/${path}`, body, { prefer: "wait=60" }));
  const upload = async (network) => (await post("networks", network)).id;

  it.each([
    ["matrices", {}],
    ["accessibility", { within: [1800] }],
    ["rankings", { close: "lines" }],
    ["assignments", { demand: [{ from: "A", to: "B", riders: 1 }] }],
  ])("tells of an estimate and of rare service, each time: %s", async (path, more) => {
    const request = { networkId: await upload(withoutPatterns), scenario, ...more };
    for (const _ of ["made", "cached"]) {
      expect((await post(path, request)).warnings).toEqual(
        expect.arrayContaining([estimate, rare]),
      );
    }
  });

  it("tells of them on a journey and an impact", async () => {
    const at = `networks/${await upload(withoutPatterns)}`;
    const journey = await post(`${at}/route`, { from: "A", to: "B", scenario });
    expect(journey.warnings).toEqual([estimate, rare]);
    expect((await post(`${at}/impact`, { scenario })).warnings).toEqual([estimate, rare]);
  });

  it("says nothing of headways to one who asks the timetable", async () => {
    const networkId = await upload(timetabled);
    expect((await post("matrices", { networkId, depart: "08:00" })).warnings).toBeUndefined();
    const late = { scenario: { closeLines: ["Branch"] }, depart: "35:00" };
    expect((await post(`networks/${networkId}/impact`, late)).warnings).toEqual([
      expect.stringContaining("runs past the timetable's end"),
    ]);
  });

  it("reads an uploaded table with the options for its columns and times", async () => {
    const table = Buffer.from("Service,Here,There,Gap (km)\n1,A,B,1.2\n1,B,C,\n");
    const columns = "column=line%3D1&column=from%3DHere&column=to%3DThere&column=distance%3D4";
    const { id } = await post(`networks?${columns}&speed=36&sectionTime=200&dwell=30`, table);
    expect((await post(`networks/${id}/route`, { from: "A", to: "C" })).seconds).toBe(380);
  });
});
