import { execFile } from "node:child_process";
import { cpSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { ATEN_BIN } from "@aten-transit/testing";
import { expect, it } from "vitest";
import { aten, folderWith } from "./aten.fixture.js";

const GROUPS = {
  "Travel times": ["route", "matrix", "last-trains", "accessibility"],
  "Closures and riders": ["impact", "rank", "assign"],
  Networks: ["import", "stations", "inspect", "compare"],
  "The service and the map page": ["serve", "worker"],
};
const SERVERS = GROUPS["The service and the map page"];

const cwd = folderWith({});
cpSync(new URL("../../../examples", import.meta.url), join(cwd, "examples"), { recursive: true });

const examplesOf = async (name) => (await aten([name, "--help"])).stdout.split("Examples:")[1];

it("lists every command under a heading", async () => {
  const groups = (await aten(["--help"])).stdout
    .split("\n\n")
    .map((text) => [text.split(":")[0], text.match(/(?<=^ {2})\w[\w-]*(?= {2})/gm)])
    .filter(([, names]) => names);
  expect(Object.fromEntries(groups)).toEqual({ ...GROUPS, Help: ["help"] });
});

const ending = Object.values(GROUPS)
  .flat()
  .filter((name) => !SERVERS.includes(name));

it.each(ending)("the examples of %s run", async (name) => {
  const examples = await examplesOf(name);
  expect(examples).toMatch(`aten ${name} `);
  const script = `aten() { "$NODE" "$BIN" "$@"; }\n${examples}`;
  const env = { ...process.env, NODE: process.execPath, BIN: ATEN_BIN };
  await promisify(execFile)("bash", ["-ec", script], { cwd, env });
});

it.each(SERVERS)("%s, which runs until it is stopped, has an example", async (name) => {
  expect(await examplesOf(name)).toMatch(`aten ${name}`);
});
