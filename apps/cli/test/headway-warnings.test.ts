import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { tempFolder } from "@aten-transit/testing";
import { describe, expect, it } from "vitest";
import { aten } from "./aten.fixture.js";
import { MORNING, testFeeds } from "./awkward-feeds.fixture.js";

const MIDDAY = "--window 10:00-14:00";
const feed = (name) => fileURLToPath(new URL(`feeds/${name}`, import.meta.url));

describe("headways that mislead come with a warning", () => {
  testFeeds([
    ["timed-connection", `route . A C ${MIDDAY}`, { warning: /every 120 minutes.*--depart/ }],
    ["impossible-connection", "route . A C", { warning: /every 720 minutes.*--depart/ }],
    ["timed-connection", `matrix . ${MIDDAY}`, { warning: /100% of the stations.*--depart/ }],
    ["timed-connection", "route . A C --depart 10:00", { warning: null }],
    ["scenario-set-section-common-line", `route . A C ${MORNING}`, { warning: null }],
  ]);

  it("on a saved network too, unless its timetable is asked", async () => {
    const file = join(tempFolder(), "saved.json");
    await aten(["import", feed("timed-connection"), "--timetable", "-o", file]);
    expect((await aten(["matrix", file])).stderr).toContain("--depart gives exact times");
    expect((await aten(["matrix", file, "--depart", "10:00"])).stderr).not.toContain("headways");
  });
});

it("aten inspect measures the error of headways against the feed's timetable", async () => {
  const args = ["inspect", feed("timed-connection"), "--window", "10:00-11:00", "--json"];
  const { headwayError } = JSON.parse((await aten(args)).stdout);
  // Trains leave at 10:00 and 12:00. A to B, A to C and B to C take 6510, 8010 and 5010 s on
  // average, and 3000, 6120 and 3000 s by headways.
  expect(headwayError).toMatchObject({ pairs: 3, error: 0.3794, bias: -0.3794, missed: 0 });
});
