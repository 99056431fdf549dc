import { spawnApi, spawnWorker, startRedis, stopChildren } from "@aten-transit/testing/service";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { jsonOf, readReleased, restore } from "./service.fixture.js";

// Operators upgrade with data in Redis. If this fails, mend the code and not the stored file.
//
// The file holds RIVER_TOWN with its zones and streets, and examples/valley with its timetable. In the
// valley, home is a minute from A and work two from E; 8 riders go to work, and 3 come home.

const stored = readReleased("layout-v1-analyses.json");
const clock = (hours, minutes) => 3600 * hours + 60 * minutes;
const repeated = (values) => Array(22).fill(values).flat();
const riders = (...counts) => counts.map((riders) => ({ riders }));

const ANSWERS = {
  // Trains leave A at half past each hour, and take 10 minutes to B and 46 to E.
  window: {
    origins: ["A"],
    destinations: ["B", "E"],
    min: [[600, 2760]],
    p50: [[600 + 29 * 60, 2760 + 29 * 60]],
    max: [[600 + 59 * 60, 2760 + 59 * 60]],
  },
  arrival: { destinations: ["home", "work"], seconds: [[0, clock(9, 30) - clock(8, 29)]] },
  lastTrains: { lastDeparture: [[clock(22, 30), clock(21, 30)]] },
  places: {
    origins: ["work", "home", "=far bank"],
    seconds: [
      [0, 660, null],
      [660, 0, 1100],
      [null, 1100, 0],
    ],
  },
  map: {
    attribution: expect.stringContaining("OpenStreetMap"),
    features: [
      { properties: { id: "work", jobs: 900, seconds: 660 } },
      { properties: { id: "home", seconds: 0 }, geometry: { coordinates: [-51, -30] } },
      { properties: { id: "=far bank", seconds: 1100 } },
    ],
  },
  accessibility: {
    attribution: expect.stringContaining("OpenStreetMap"),
    origins: repeated(["work", "home", "=far bank"]),
    scores: [
      {
        opportunity: "jobs",
        cutoffSeconds: 900,
        before: repeated([905, 905, 40]),
        after: repeated([900, 5, 40]),
      },
    ],
  },
  assignment: {
    riders: 11,
    assigned: 11,
    riderSeconds: { ride: 11 * (1500 + 960), wait: 0, walk: 11 * (60 + 120 + 120) },
    sections: riders(8, 3, 8, 8, 0, 0, 3, 3),
    transfers: [
      { station: "C", fromLine: "Main", toLine: "Branch", riders: 8 },
      { station: "C", fromLine: "Branch", toLine: "Main", riders: 3 },
    ],
    stations: [{ entries: 8, exits: 3 }, {}, { transfers: 11 }, {}, { entries: 3, exits: 8 }],
    lines: [
      { id: "Branch", boardings: 11, riderSeconds: 11 * 960 },
      { id: "Main", boardings: 11, riderSeconds: 11 * 1500 },
    ],
  },
  ranking: [..."ACEBD"].map((id, rank) => ({ id, cutOff: rank < 3 ? 11 : 0 })),
  // 5 riders take 2580 s from A to E, and 2 take 600 s from A to B.
  listedDemand: [
    { id: "Main", cutOff: 7, efficiencyLoss: 1 },
    { id: "Branch", cutOff: 5, efficiencyLoss: expect.closeTo(5 / (5 + (2 * 2580) / 600), 9) },
  ],
};

const service = {};
const urlOf = (name, id) => `/v1/${stored.questions[name].path}/${id}`;
const download = (name, id, format) =>
  service.api.get(`${urlOf(name, id)}/result?format=${format}`);

async function expectAnswer(name, id) {
  const job = await jsonOf(service.api.get(urlOf(name, id), { prefer: "wait=60" }));
  expect(job).toMatchObject({ status: "completed", progress: { done: job.progress.total } });
  const result = await jsonOf(download(name, id, name === "map" ? "geojson" : "json"));
  expect(result, `${name} ${id}`).toMatchObject(ANSWERS[name]);
}

beforeAll(async () => {
  const redis = await startRedis();
  await redis.use((client) => restore(client, stored));
  service.settings = { REDIS_URL: redis.url, ATEN_LOCK_SECONDS: "2" };
  Object.assign(service, await spawnApi(service.settings));
});
afterAll(stopChildren);

it.each([
  ["places", { name: "zones.csv", places: 3, columns: ["jobs"] }],
  ["streets", { name: "town.osm.pbf", attribution: expect.stringContaining("OpenStreetMap") }],
  ["access", { name: "walks.csv", walks: 2 }],
  ["demand", { name: "od.csv", bytes: 29 }],
])("lists the stored upload of %s", async (type, summary) => {
  const { items } = await jsonOf(service.api.get(`/v1/${type}`));
  expect(items).toMatchObject([{ id: stored.uploads[type], ...summary }]);
});

it.each(Object.keys(ANSWERS))("serves the stored result of %s", (name) =>
  expectAnswer(name, stored.questions[name].jobs.completed),
);

it("draws maps from stored results", async () => {
  const mapOf = async (name) =>
    (await jsonOf(download(name, stored.questions[name].jobs.completed, "geojson"))).features;
  expect((await mapOf("accessibility"))[1]).toMatchObject({
    properties: { id: "home", jobs: 5, jobs_15min_change: -900 },
    geometry: { coordinates: [-51, -30] },
  });
  expect((await mapOf("assignment"))[0]).toMatchObject({
    properties: { riders: 8 },
    geometry: { coordinates: [expect.anything(), [-1.75, 52.2]] },
  });
});

it.each([
  ["accessibility", { done: 64, total: 66 }],
  ["assignment", { done: 1, total: 2 }],
  ["ranking", { done: 1, total: 5 }],
])("finds the first piece of a half-done %s", async (name, progress) => {
  const job = await jsonOf(service.api.get(urlOf(name, stored.questions[name].jobs.running)));
  expect(job).toMatchObject({ status: "running", progress });
});

describe("once there is a worker", () => {
  beforeAll(async () => void (await spawnWorker(service.settings)));

  it.each(Object.keys(ANSWERS))("ends the unfinished jobs of %s", async (name) => {
    const { completed: _, ...unfinished } = stored.questions[name].jobs;
    for (const id of Object.values(unfinished)) await expectAnswer(name, id);
  });

  it.each(Object.keys(ANSWERS))("answers %s again from the stored uploads", async (name) => {
    const { path, request } = stored.questions[name];
    await expectAnswer(name, (await jsonOf(service.api.post(`/v1/${path}`, request))).id);
  });
});
