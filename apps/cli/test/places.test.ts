import { readFileSync } from "node:fs";
import { join } from "node:path";
import { inTown, onMap, RIVER_TOWN } from "@aten-transit/testing";
import { spawnApi, stopChildren } from "@aten-transit/testing/service";
import { afterAll, describe, expect, it } from "vitest";

const corners = [
  [5100, -50],
  [5300, -50],
  [5300, 50],
  [5100, 50],
  [5100, -50],
];
const outline = {
  type: "Polygon",
  coordinates: [corners.map((spot) => Object.values(onMap(...spot)).reverse())],
};
const run = inTown({
  ...RIVER_TOWN,
  "parks.geojson": {
    type: "FeatureCollection",
    features: [{ type: "Feature", properties: { id: "A" }, geometry: outline }],
  },
  "swapped.csv": "id,lat,lon\nfine,-30,-51\nwrong,-51,-30",
  "walks.csv": "place,station,seconds\nhome,Avenue,70\nwork,B,90",
  "new-stop.json": {
    set: {
      stations: [{ id: "C", ...onMap(-300) }],
      sections: [{ line: "red", direction: "out", from: "C", to: "A", seconds: 50 }],
    },
  },
});
const ON_STREETS = "--streets town.osm.pbf --walk-speed 3.6";
const saved = (file) => JSON.parse(readFileSync(join(run.cwd, file), "utf8"));

describe.concurrent("places", () => {
  it("keep their ids and order in a matrix, on threads too", async () => {
    const { stdout } = await run(
      `matrix town.json --places zones.csv ${ON_STREETS} --format wide --threads 2`,
    );
    expect(stdout).toMatch(/\nwork,0,660,1760\nhome,660,0,1100\n'=far bank,1760,1100,0\n$/);
  });

  it("get a warning for a cutoff that was meant in minutes", async () => {
    const line = "accessibility town.json --places zones.csv --within";
    expect((await run(`${line} 45`)).stderr).toContain("write 45min for minutes");
    expect((await run(`${line} 45min`)).stderr).not.toContain("for minutes");
  });

  it("take their walks from a table", async () => {
    const { stdout, stderr } = await run(
      "matrix town.json --places zones.csv --access walks.csv --origins home",
    );
    expect(stdout).toBe("from_id,to_id,seconds\nhome,work,520\nhome,home,0\nhome,'=far bank,\n");
    expect(stderr).toContain("1 of 3 places is out of reach of every station by the access table");
  });

  it("are mapped from one origin with their own outlines", async () => {
    await run(
      "matrix town.json --origins Avenue --destination-places parks.geojson -o times.geojson",
    );
    expect(saved("times.geojson").features).toEqual([
      { type: "Feature", properties: { id: "A", from_id: "A", seconds: 560 }, geometry: outline },
    ]);
  });

  it("may be southern and western points in a route, which shows the walks", async () => {
    const { stdout } = await run(
      `route town.json -30,-51 ${Object.values(onMap(5200))} ${ON_STREETS}`,
    );
    expect(stdout).toMatch(
      /^-30,-51 → .*: 11:00 .*\n +1:40 {2}walk from -30,-51 to Avenue\n.*\n.*\n +3:20 {2}walk from Bay to -30,/,
    );
  });

  it("have their accessibility in CSV", async () => {
    const { stdout } = await run(
      `accessibility town.json --places zones.csv ${ON_STREETS} --opportunities jobs --within 11min,661 --origins home`,
    );
    expect(stdout).toBe(
      "id,opportunity,cutoff_seconds,accessibility\nhome,jobs,660,5\nhome,jobs,661,905\n",
    );
  });

  it("can walk to a station that a scenario adds", async () => {
    await run(
      `accessibility town.json --places zones.csv ${ON_STREETS} --opportunities jobs --within 10min --scenario new-stop.json -o gain.geojson`,
    );
    const { features, attribution } = saved("gain.geojson");
    expect(features[2].properties).toEqual({
      id: "=far bank",
      jobs: 40,
      jobs_10min_before: 40,
      jobs_10min_after: 945,
      jobs_10min_change: 905,
    });
    expect(attribution).toContain("OpenStreetMap");
  });

  it("are not needed for accessibility", async () => {
    const { stdout } = await run("accessibility town.json --within 10min --format json");
    const scores = [{ opportunity: "stations", cutoffSeconds: 600, accessibility: [2, 2] }];
    expect(JSON.parse(stdout)).toEqual({ origins: ["A", "B"], scores });
  });

  it.each([
    ["matrix town.json --places swapped.csv", /swapped.csv, row 3 \("wrong"\).*look swapped/],
    ["matrix town.json --places zones.csv -o all.geojson", /from one origin, not 3/],
    ["matrix town.json --max-walk 5min", /give --places/],
    ["accessibility town.json --places zones.csv --within 1h -o zones.csv", /would overwrite/],
  ])("refuse %s", async (line, message) => {
    const { code, stdout, stderr } = await run(line);
    expect([code > 0, stdout, stderr]).toEqual([true, "", expect.stringMatching(message)]);
  });
});

afterAll(stopChildren);

it("gives the same files and warnings through a server", async () => {
  const { api } = await spawnApi();
  for (const line of [
    `matrix town.json --places zones.csv ${ON_STREETS} --max-walk 5min --origins home --format geojson`,
    "accessibility town.json --places zones.csv --access walks.csv --opportunities jobs --within 9min --close-station Bay",
  ]) {
    const [here, there] = await Promise.all([run(line), run(line, "--server", api.url)]);
    expect(there).toEqual({ ...here, code: 0, stderr: expect.stringContaining("out of reach") });
  }
});
