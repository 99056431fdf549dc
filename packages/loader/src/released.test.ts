import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { applyScenario, expand, shortestPath } from "@aten-transit/core";
import { expect, it } from "vitest";
import { loadNetwork, loadScenario } from "./index.js";

const released = (name) => fileURLToPath(new URL(`../released/${name}`, import.meta.url));

it("opens a network file of version 1 whole, and with the same meaning", async () => {
  const file = released("network-v1.json");
  const network = await loadNetwork(file);
  expect(network).toEqual(JSON.parse(readFileSync(file, "utf8")));
  expect(shortestPath(expand(network), "beitucheng", "D")).toMatchObject({
    seconds: 150 + 90 + 5 + 100 + 40,
    transfers: 0,
  });
});

it("opens a scenario file of version 1 whole, and with the same meaning", async () => {
  const file = released("scenario-v1.json");
  const scenario = await loadScenario(file);
  expect(scenario).toEqual(JSON.parse(readFileSync(file, "utf8")));
  const { sections, transfers } = applyScenario(
    await loadNetwork(released("network-v1.json")),
    scenario,
  );
  expect(sections).toEqual([
    { line: "3", direction: "out", from: "B", to: "C", seconds: 150, noBoarding: true },
    { line: "4", direction: "in", from: "E", to: "B", seconds: 70, headway: 200 },
  ]);
  expect(transfers).toEqual([
    { station: "B", forbidden: true },
    { station: "E", seconds: 30 },
  ]);
});
