import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { aten, folderWith, TOWN } from "@aten-transit/testing";
import { beforeAll, describe, expect, test } from "vitest";

const CASES = fileURLToPath(new URL("../../../packages/testing/timetable-cases", import.meta.url));
const EXAMPLE = fileURLToPath(new URL("../../../examples/valley", import.meta.url));

describe.each(readdirSync(CASES))("%s", (name) => {
  const cwd = join(CASES, name);
  const questions = JSON.parse(readFileSync(join(cwd, "questions.json"), "utf8"));
  test.each(questions)("$args.0 $args.2 $args.3", async ({ args, expect: expected }) => {
    const { stdout, stderr } = await aten(args, { cwd });
    expect(JSON.parse(stdout || "{}"), stderr).toMatchObject(expected);
  });
});

const cwd = folderWith({
  "town.json": TOWN,
  "slower.json": { scale: [{ line: "Main", seconds: 2 }] },
  "works.json": { closeSections: [{ line: "Main", from: "Brook", to: "Cross" }] },
});
const run = (line, env) =>
  aten(
    line.split(" ").map((word) => (word === "FEED" ? EXAMPLE : word)),
    { cwd, env },
  );
const json = async (line) => JSON.parse((await run(line)).stdout);

beforeAll(() => run("import FEED --timetable -o valley.json"));

test("a route names its trips, times, platforms and headsigns", async () => {
  expect((await run("route valley.json Ashby Edge --depart 08:15")).stdout).toMatchInlineSnapshot(`
    "Ashby → Edge: 1:01:00 (3660 s), 1 transfer; leave at 08:30, arrive at 09:16
        15:00  wait at Ashby
        25:00  ride Main (Dale) from Ashby at 08:30 to Cross (platform 1) at 08:55, 2 stops
         2:00  walk between platforms at Cross
         3:00  wait at Cross
        16:00  ride Branch (Edge) from Cross (platform 3) at 09:00 to Edge at 09:16, 1 stop
    "
  `);
  expect((await run("route valley.json Ashby Edge --arrive 10:00")).stdout).toMatchInlineSnapshot(`
    "Ashby → Edge: 1:30:00 (5400 s), 1 transfer; leave at 08:30, arrive at 09:16
        25:00  ride Main (Dale) from Ashby at 08:30 to Cross (platform 1) at 08:55, 2 stops
         2:00  walk between platforms at Cross
         3:00  wait at Cross
        16:00  ride Branch (Edge) from Cross (platform 3) at 09:00 to Edge at 09:16, 1 stop
        44:00  wait at Edge
    "
  `);
});

test("a saved network, threads and an engine without WebAssembly all give the feed's matrix", async () => {
  const question = "--depart 07:00-09:00 --measures seconds,mean,min,max,p90";
  const { stdout } = await run(`matrix FEED ${question}`);
  expect(stdout).toMatch(
    /^from_id,to_id,seconds,mean_seconds,min_seconds,max_seconds,p90_seconds\n/,
  );
  // Trains leave at half past and take 46 minutes, so the 120 waits are 0 to 59 minutes, twice.
  expect(stdout).toContain("\nA,E,4500,4530,2760,6300,5940\n");
  expect((await run(`matrix valley.json ${question} --threads 2`)).stdout).toBe(stdout);
  expect((await run(`matrix valley.json ${question}`, { NODE_OPTIONS: "--jitless" })).stdout).toBe(
    stdout,
  );
});

test("last trains are clock times in CSV, and seconds elsewhere", async () => {
  const ends = "--origins A --destinations A,D,E";
  expect((await run(`last-trains valley.json ${ends}`)).stdout).toBe(
    "from_id,to_id,last_departure\nA,A,28:00:00\nA,D,24:30:00\nA,E,21:30:00\n",
  );
  expect((await run(`last-trains valley.json ${ends} --by 22:00 --format wide`)).stdout).toBe(
    "from_id,A,D,E\nA,22:00:00,20:30:00,20:30:00\n",
  );
  expect(await json(`last-trains valley.json ${ends} --max-transfers 0 --format json`)).toEqual({
    origins: ["A"],
    destinations: ["A", "D", "E"],
    lastDeparture: [[100_800, 88_200, null]],
  });
});

test("--min-transfer misses a tight connection, and slows a change by headways too", async () => {
  const seconds = async (line) => (await json(`route ${line} --json`)).seconds;
  expect(await seconds("valley.json A E --depart 08:30 --min-transfer 5min")).toBe(2760);
  expect(await seconds("valley.json A E --depart 08:30 --min-transfer 301")).toBe(2760 + 3600);
  expect(await seconds("town.json W S --wait none --min-transfer 100")).toBe(400);
});

test("impact compares the trips with and without a closure", async () => {
  const impact = await json("impact valley.json --depart 07:00-09:00 --scenario works.json --json");
  expect(impact).toMatchObject({ pairs: 20, cutOff: 12, slower: 0 });
  const closed = await json("impact FEED --arrive 10:00 --close-line Branch --json");
  expect(closed).toMatchObject({ cutOff: 8, slower: 0 });
});

test("a question that runs past the timetable gets one warning, which --days ends", async () => {
  const late = await run("matrix FEED --depart 35:00 --format json --measures min,max");
  expect(late.stderr.match(/runs past the timetable's end at 36:00/g)).toHaveLength(1);
  expect((await run("matrix FEED --depart 35:00 --days 2")).stderr).not.toContain("runs past");
  expect((await run("route valley.json A E --depart 21:00")).stderr).toBe("");
  expect((await run("route valley.json A E --depart 35:50")).stderr).toContain("runs past");
});

test.each([
  ["matrix town.json --depart 08:00", /has none.*--timetable/],
  ["import town.json --timetable", /--timetable.*GTFS/],
  ["matrix valley.json --depart 08:00 --wait all", /--depart.*--wait/],
  ["matrix valley.json --depart 08:00 --measures transfers", /"transfers" is for headways/],
  ["matrix valley.json --measures p90", /p90 is for timetables/],
  ["route valley.json A E --depart 08:00-09:00", /--depart: expected a clock time/],
  ["route valley.json A E --depart 08:00 --scenario slower.json", /scenario's scale/],
])("%s is refused", async (line, message) => {
  const { code, stdout, stderr } = await run(line);
  expect([code > 0, stdout]).toEqual([true, ""]);
  expect(stderr).toMatch(message);
});
