import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { inTown, TOWN } from "@aten-transit/testing";
import { describe, expect, test } from "vitest";

const stations = TOWN.stations.map((station, at) => ({ ...station, lat: 48 + at, lon: 2 }));
const run = inTown({
  "mapped.json": { ...TOWN, stations },
  "od.csv": "from_id,to_id,riders\nW,S,10\nW,E,2.5\nchatelet,X,1\nW,007,4\n",
  "slow.json": { scale: [{ line: "blue", seconds: 2.8 }], closeStations: ["E"] },
  "zones.csv": "place,station,seconds\nhome,W,60\nwork,S,30\n",
  "commutes.csv": ",home,work\nhome,1,8\nwork,0,0\n",
});
const json = async (line) => JSON.parse((await run(`${line} --json`)).stdout);
const read = (...path) => readFileSync(join(run.cwd, ...path), "utf8");

describe.concurrent("aten assign", () => {
  test("prints a summary, and writes the tables and a map to a new folder", async () => {
    const { stdout } = await run("assign mapped.json --demand od.csv -o out/loads");
    expect(stdout).toMatch(
      /^Riders +18\nAssigned +13 \(71\.4%\)\nSame station +1 .*\nUnreachable +4 /,
    );
    expect(stdout).toContain("10  Châtelet: Red line (out) → blue (out)");
    expect(readdirSync(join(run.cwd, "out/loads"))).toHaveLength(7);
    expect(read("out/loads/totals.csv")).toContain("\n17.5,12.5,1,4,3500,4875,450\n");
    expect(read("out/loads/sections.csv")).toContain("\nblue,out,X,S,10,Châtelet,'=South\n");
    expect(read("out/loads/transfers.csv")).toContain("\nX,X,red,out,blue,out,10,");
    expect(read("out/loads/stations.csv")).toContain('\nE,0,2.5,0,"East, Far"\n');
    expect(read("out/loads/lines.csv")).toBe(
      "id,boardings,rider_seconds\nred,12.5,1500\nblue,10,2000\n",
    );
    expect(JSON.parse(read("out/loads/sections.geojson")).features[0]).toMatchObject({
      properties: { line: "red", from: "W", to: "X", riders: 12.5 },
      geometry: {
        type: "LineString",
        coordinates: [
          [2, 48],
          [2, 49],
        ],
      },
    });
  });

  test("takes scenarios and the journey options", async () => {
    const loads = await json("assign town.json --demand od.csv --close-line blue --wait none");
    expect(loads).toMatchObject({ assigned: 2.5, unreachable: 14, riderSeconds: { wait: 0 } });
  });

  test("takes demand between places", async () => {
    const loads = await json("assign town.json --demand commutes.csv --access zones.csv");
    expect(loads).toMatchObject({ assigned: 8, sameStation: 1, riderSeconds: { walk: 8 * 135 } });
    expect(loads.stations[0]).toEqual({ id: "W", entries: 8, exits: 0, transfers: 0 });
  });

  test.each([
    ["assign town.json --demand od.csv -o loads.csv", "-o names a folder"],
    ["rank town.json --close lines --demand od.csv -o od.csv", "would overwrite the input"],
    ["impact town.json --close-line red --demand od.csv -o od.csv", "would overwrite the input"],
    ["rank town.json --close lines --transpose", "give --demand"],
  ])("refuses %s", async (line, message) => {
    expect(await run(line)).toMatchObject({ code: 2, stderr: expect.stringContaining(message) });
  });
});

test.concurrent("aten impact counts riders beside the pairs", async () => {
  const { stdout } = await run("impact town.json --scenario slow.json --demand od.csv");
  expect(stdout).toMatch(
    /^Pairs +20\n.*Riders slower +10 .*Riders cut off +2\.5 .*Rider-hours added +1\n/s,
  );
  const { stderr } = await run(
    "impact town.json --close-line red --demand od.csv --destinations S",
  );
  expect(stderr).toContain("6.5 riders of od.csv travel between other pairs");
});

describe.concurrent("aten rank", () => {
  test("gives the same rows on one thread and on two", async () => {
    const line = "rank town.json --close sections --demand od.csv --wait none --threads";
    const rows = await json(`${line} 1`);
    expect(rows[0]).toEqual({
      ...{
        id: "red:W:X",
        name: "Red line: Gare de l'Ouest – Châtelet",
        line: "red",
        from: "W",
        to: "X",
      },
      ...{ cutOff: 12.5, slower: 0, addedSeconds: 0, efficiencyLoss: 1 },
    });
    expect(await json(`${line} 2`)).toEqual(rows);
  });

  test("prints a table, or writes CSV", async () => {
    const { stdout } = await run("rank town.json --close stations --top 1");
    expect(stdout).toMatch(
      /^efficiency lost +pairs cut off +elsewhere .*\n +[\d.]+% +10 +4 +0 +0 +Châtelet \(X\)\n$/,
    );
    await run("rank town.json --close stations -o rank.csv");
    expect(read("rank.csv")).toMatch(
      /^id,name,cut_off,slower,added_seconds,efficiency_loss,cut_off_elsewhere\nX,Châtelet,10,0,0,0\.\d+,4\n/,
    );
  });

  test("counts demand between places as impact does", async () => {
    const question = "town.json --demand commutes.csv --access zones.csv";
    const rows = await json(`rank ${question} --close stations --threads 2`);
    const { riders } = await json(`impact ${question} --close-station X`);
    expect(rows.find(({ id }) => id === "X")).toMatchObject({ cutOff: 8, cutOffElsewhere: 8 });
    expect(riders).toMatchObject({ compared: 8, cutOff: 8 });
  });
});
