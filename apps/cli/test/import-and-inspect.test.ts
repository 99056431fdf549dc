import { fileURLToPath } from "node:url";
import { expect, it } from "vitest";
import { inTown } from "./aten.fixture.js";

const TABLES = fileURLToPath(new URL("../../../examples/tables", import.meta.url));
const run = inTown();

it("inspects a network as JSON", async () => {
  expect(JSON.parse((await run("inspect town.json --json --wait none")).stdout)).toMatchObject({
    stations: 5,
    transferStations: 1,
    cases: { a: 1 },
    graph: { nodes: 5, arcs: 8 },
    warnings: [expect.stringContaining("2 parts")],
  });
});

it("inspects a network in words", async () => {
  expect((await run("inspect town.json")).stdout).toMatch(/^Stations +5$.*^Warning: /ms);
});

it.each(["saved.json", "saved.json.gz"])("imports tables to %s, with a report", async (name) => {
  const { stdout } = await run(`import -o ${name}`, TABLES);
  expect(stdout).toMatch(/^Read:\n {2}- .*Saved saved\.json/s);
  const [saved, direct] = [await run(`matrix ${name}`), await run("matrix", TABLES)];
  expect(saved.stdout).toBe(direct.stdout);
  expect(saved.stdout.split("\n").length).toBeGreaterThan(10);
});

it("prints the network, and the report apart from it, without -o", async () => {
  const { stdout, stderr } = await run("import --default-transfer 75", TABLES);
  expect(JSON.parse(stdout)).toMatchObject({ formatVersion: 1, defaultTransferSeconds: 75 });
  expect(stderr).toMatch(/^Read:/);
});
