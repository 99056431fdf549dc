import { execFileSync, spawnSync } from "node:child_process";
import { lstatSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { expand, travelTimeMatrix } from "@aten-transit/core";
import { ATEN_BIN, bruteForce, gridCity } from "@aten-transit/testing";
import { spawnAten, until } from "@aten-transit/testing/service";
import { describe, expect, it } from "vitest";
import { folderWith, inTown, TOWN } from "./aten.fixture.js";

const CITY = gridCity({ stations: 1500, seed: 3 });
const run = inTown({
  "city.json": CITY,
  "from.csv": Buffer.from("\ufeffstation\r\n007\r\n chatelet \r\n\r\n", "utf16le"),
  "slow.json": { scale: [{ line: "red", seconds: 2 }] },
});
const saved = (name) => readFileSync(join(run.cwd, name));

describe("what it prints", () => {
  it("is every pair as CSV by default, as the oracle has them", async () => {
    const rows = bruteForce(TOWN).flatMap((row, from) =>
      row.map(
        (one, to) => `${TOWN.stations[from].id},${TOWN.stations[to].id},${one?.seconds ?? ""}`,
      ),
    );
    const { stdout, stderr } = await run("matrix town.json");
    expect(stderr).toMatch(/^warning: The network is in 2 parts/);
    expect(stdout).toBe(`${["from_id,to_id,seconds", ...rows].join("\n")}\n`);
  });

  it.each([
    ["--format wide", "from_id,S,007\nW,795,\n"],
    ["--omit-unreachable", "from_id,to_id,seconds\nW,S,795\n"],
    ["--max-time 700 --omit-unreachable", "from_id,to_id,seconds\n"],
    ["--format wide --measures walk", "from_id,S,007\nW,45,\n"],
    ["--format wide --scenario slow.json", "from_id,S,007\nW,895,\n"],
    ["--format wide --scenario slow.json --close-line blue", "from_id,S,007\nW,,\n"],
    [
      "--measures seconds,ride,wait,walk,transfers",
      "from_id,to_id,seconds,ride_seconds,wait_seconds,walk_seconds,transfers\n" +
        "W,S,795,300,450,45,1\nW,007,,,,,\n",
    ],
  ])("follows %s", async (flags, expected) => {
    const { stdout } = await run(`matrix town.json --origins W --destinations S,007 ${flags}`);
    expect(stdout).toBe(expected);
  });

  it("has names that a spreadsheet shows as text", async () => {
    const { stdout } = await run("matrix town.json --origins E --destinations S --names");
    expect(stdout).toMatch(/"East, Far".*,'=South/);
  });

  it("takes stations from files, repeated flags and names with a comma", async () => {
    const flags = ["--origins", "@from.csv", "--origins", "east, far", "--destinations", "W， S,"];
    expect(JSON.parse((await run("matrix town.json --format json", ...flags)).stdout)).toEqual({
      origins: ["007", "X", "E"],
      destinations: ["W", "S"],
      seconds: [
        [null, null],
        [250, 500],
        [350, 795],
      ],
    });
  });

  it("is the same on one thread and on several", async () => {
    const { seconds } = travelTimeMatrix(expand(CITY, { wait: "none", transferPenalty: 120 }));
    for (const threads of [1, 3]) {
      const flags = `--wait none --transfer-penalty 120 --threads ${threads}`;
      const { bytes } = await run(`matrix city.json --format bin ${flags}`);
      expect(bytes.equals(Buffer.from(seconds.buffer))).toBe(true);
    }
  });

  it("ends quietly when the reader does", () => {
    const line = 'set -o pipefail; "$0" "$1" matrix city.json -q | head -1';
    const options = { cwd: run.cwd, encoding: "utf8" };
    const result = spawnSync("bash", ["-c", line, process.execPath, ATEN_BIN], options);
    expect(result).toMatchObject({ status: 0, stdout: "from_id,to_id,seconds\n", stderr: "" });
  });
});

describe("the file that -o names", () => {
  it.each([
    ["out.csv", /^from_id,to_id/],
    ["out.JSON", /^\{"origins"/],
    ["out.parquet", /^PAR1/],
    ["out.omx", /^.HDF/],
    ["out.bin", /^.{100}$/s],
  ])("takes its format from %s", async (name, content) => {
    expect(await run(`matrix town.json -o ${name}`)).toMatchObject({ code: 0, stdout: "" });
    expect(saved(name).toString("latin1")).toMatch(content);
  });

  it("is compressed when it ends in .gz", async () => {
    await run("matrix town.json -o packed.json.gz");
    expect(JSON.parse(gunzipSync(saved("packed.json.gz"))).seconds).toHaveLength(5);
  });

  it("comes with a warning when its extension names no format", async () => {
    expect((await run("matrix town.json -o out.xlsx")).stderr).toContain("will hold CSV");
  });

  it("is written through a link", async () => {
    const linked = inTown({ "real.csv": "old" });
    symlinkSync("real.csv", join(linked.cwd, "link.csv"));
    await linked("matrix town.json -o link.csv");
    expect(lstatSync(join(linked.cwd, "link.csv")).isSymbolicLink()).toBe(true);
    expect(readFileSync(join(linked.cwd, "real.csv"), "utf8")).toMatch(/^from_id/);
  });

  it("is left as it was when the matrix fails", async () => {
    const sections = TOWN.sections.map((section) => ({ ...section, seconds: 2 ** 31 }));
    const failing = inTown({ "town.json": { ...TOWN, sections }, "out.csv": "old" });
    expect((await failing("matrix town.json -o out.csv")).code).toBe(1);
    expect(readdirSync(failing.cwd).sort()).toEqual(["out.csv", "town.json"]);
    expect(readFileSync(join(failing.cwd, "out.csv"), "utf8")).toBe("old");
  });

  it("leaves nothing behind when interrupted", async () => {
    const folder = folderWith({ "city.json": gridCity({ stations: 5000, seed: 1 }) });
    const child = spawnAten(["matrix", join(folder, "city.json"), "-o", join(folder, "od.csv.gz")]);
    await until("the partial file", () => readdirSync(folder).length > 1);
    expect(await child.stop("SIGINT")).toBe(130);
    expect(readdirSync(folder)).toEqual(["city.json"]);
  });
});

it("draws a progress bar on a terminal, and nowhere else", async () => {
  const args = ["matrix", "city.json", "-o", "bar.bin"];
  const inTerminal = ["-c", "import pty, sys; pty.spawn(sys.argv[1:])", process.execPath, ATEN_BIN];
  const screen = execFileSync("python3", [...inTerminal, ...args], { cwd: run.cwd, input: "" });
  expect(String(screen)).toMatch(/█{24} 100% {2}1,500 of 1,500 rows/);
  expect((await run(args.join(" "))).stderr).not.toContain("█");
});
