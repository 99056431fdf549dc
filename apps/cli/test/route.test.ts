import { expect, it } from "vitest";
import { inTown, TOWN } from "./aten.fixture.js";

const run = inTown({
  "namesakes.json": {
    ...TOWN,
    stations: [...TOWN.stations, { id: "X2", name: "Châtelet" }],
    sections: [
      ...TOWN.sections.filter(({ line }) => line === "red"),
      { line: "blue", direction: "out", from: "X2", to: "S", seconds: 200 },
    ],
    transfers: [{ station: "X", toStation: "X2", seconds: 45 }],
  },
  "escapes.json": {
    ...TOWN,
    stations: TOWN.stations.map((one) => ({ ...one, name: `\x1b[2J${one.id}` })),
  },
});

it("prints a journey that a rider could follow, and warnings apart from it", async () => {
  const { code, stdout, stderr } = await run(
    "route town.json --window 07:00-09:00",
    "gare de l'ouest",
    "S",
  );
  expect(code).toBe(0);
  expect(stdout).toBe(`Gare de l'Ouest → =South: 13:15 (795 s), 1 transfer
   2:30  wait at Gare de l'Ouest
   1:40  ride Red line (out) from Gare de l'Ouest to Châtelet, 1 stop
   0:45  walk between platforms at Châtelet
   5:00  wait at Châtelet
   3:20  ride blue (out) from Châtelet to =South, 1 stop
`);
  expect(stderr).toMatch(/^warning: --window has no effect here.*\n$/);
});

it("does not send a rider from a station to one of the same name", async () => {
  expect((await run("route namesakes.json W S")).stdout).toMatch(
    "0:45  walk between platforms at Châtelet",
  );
});

it.each([
  ["--wait none", 345],
  ["--wait transfers", 645],
  ["--max-time 794", undefined],
  ["--close-station chatelet", undefined],
  ["--transfer-penalty 600", 795],
])("prints JSON under %s", async (flags, seconds) => {
  const { stdout, stderr } = await run(`route town.json W S --json --quiet ${flags}`);
  expect(JSON.parse(stdout)?.seconds).toBe(seconds);
  expect(stderr).toBe("");
});

it("says in words that there is no journey", async () => {
  expect(await run("route town.json W 007")).toMatchObject({
    code: 0,
    stdout: "No journey from W to 007.\n",
  });
});

it("shows control characters in names instead of sending them to the terminal", async () => {
  const { stdout } = await run("route escapes.json W X");
  expect(stdout).toContain("\\x1b[2JW");
  expect(stdout).not.toContain("\x1b");
});
