import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { expand, shortestPath } from "@aten-transit/core";
import { expect, it } from "vitest";
import { loadNetwork } from "./index.js";

it("opens a network file of version 1 whole, and with the same meaning", async () => {
  const file = fileURLToPath(new URL("../released/network-v1.json", import.meta.url));
  const network = await loadNetwork(file);
  expect(network).toEqual(JSON.parse(readFileSync(file, "utf8")));
  expect(shortestPath(expand(network), "beitucheng", "D")).toMatchObject({
    seconds: 150 + 90 + 5 + 100 + 40,
    transfers: 0,
  });
});
