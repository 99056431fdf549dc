import { expect, it } from "vitest";
import { inTown } from "./aten.fixture.js";

const run = inTown();

it("searches stations, and shows them as a table", async () => {
  expect((await run("stations town.json chatelet")).stdout).toBe(
    "id  name      lat  lon  lines\nX   Châtelet            blue, red\n",
  );
});

it("lists every station as CSV that a spreadsheet will not run", async () => {
  expect((await run("stations town.json --format csv")).stdout.split("\n")).toEqual([
    "id,name,lat,lon,lines",
    "W,Gare de l'Ouest,,,red",
    'X,Châtelet,,,"blue, red"',
    'E,"East, Far",,,red',
    "S,'=South,,,blue",
    "007,Island,,,",
    "",
  ]);
});

it("takes several words without quotes, and gives JSON", async () => {
  const { stdout } = await run("stations town.json ouest gare --json");
  expect(JSON.parse(stdout)).toEqual([{ id: "W", name: "Gare de l'Ouest", lines: ["red"] }]);
});
