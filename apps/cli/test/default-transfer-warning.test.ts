import { fileURLToPath } from "node:url";
import { expect, it } from "vitest";
import { aten, folderWith } from "./aten.fixture.js";

const cwd = folderWith({});
const example = (name) => fileURLToPath(new URL(`../../../examples/${name}`, import.meta.url));

it("does not warn of the default change time on a feed, saved or not, as it does on tables", async () => {
  const imported = await aten(["import", example("valley"), "-o", "saved.json"], { cwd });
  expect(imported.stdout + imported.stderr).toMatch("A change that the feed does not time");
  const warns = async (network) =>
    /The default of 120 s/.test((await aten(["matrix", network], { cwd })).stderr);
  expect(await warns(example("valley"))).toBe(false);
  expect(await warns("saved.json")).toBe(false);
  expect(await warns(example("tables/sections.csv"))).toBe(true);
});
