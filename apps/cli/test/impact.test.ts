import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { inTown } from "./aten.fixture.js";

const run = inTown({
  "works.json": {
    closeSections: [{ line: "red", from: "X", to: "E" }],
    scale: [{ line: "blue", seconds: 1.5 }],
  },
});

it("reports who is slowed and cut off", async () => {
  const { stdout } = await run("impact town.json --scenario works.json");
  expect(stdout).toMatch(/^Slower +4 \(20\.0%\)\nFaster +0 .*\nCut off +6 \(30\.0%\)$/m);
  expect(stdout).toMatch(/^Mean change +\+66\.7 s/m);
  expect(stdout).toContain("+100 s, Gare de l'Ouest → =South (13:15 becomes 14:55)");
  expect(stdout).toMatch(/station\n +6 +0 +- {2}East, Far\n +2 +4 +1:40 {2}=South\n/);
});

it("counts each pair once while it writes the differences", async () => {
  const alone = await run("impact town.json --scenario works.json --json");
  const writing = await run("impact town.json --scenario works.json --json -o change.json");
  expect(JSON.parse(alone.stdout)).toMatchObject({ pairs: 20, slower: 4, cutOff: 6 });
  expect(writing.stdout).toBe(alone.stdout);
  const { before, after, change } = JSON.parse(readFileSync(join(run.cwd, "change.json")));
  expect([before[0], after[0], change[0]]).toEqual([
    [0, 250, 350, 795, null],
    [0, 250, null, 895, null],
    [0, 0, null, 100, null],
  ]);
});

it("moves the summary aside when the matrix is printed", async () => {
  const line = "impact town.json --scenario works.json --origins W --format wide";
  expect(await run(line)).toMatchObject({
    stdout: "from_id,W,X,E,S,007\nW,0,0,,100,\n",
    stderr: expect.stringContaining("Cut off"),
  });
});
