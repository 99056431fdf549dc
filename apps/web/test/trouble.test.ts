import { readFileSync } from "node:fs";
import { ApiClient, spawnApi } from "@aten-transit/testing/service";
import { expect, test } from "vitest";
import { button, choose, openPage, region, textOf } from "./browser.fixture.js";
import { serveTown, town } from "./town.fixture.js";

test("asks for an API key, again after a wrong one, and keeps it out of every URL", async () => {
  const { api } = await spawnApi({ ATEN_API_KEYS: "right-key" });
  await new ApiClient(api.url, "right-key").upload(town);
  const page = await openPage(api, { tab: "matrix" });
  const urls = [];
  page.on("request", (request) => urls.push(request.url()));
  const giveKey = async (key) => {
    await page.getByPlaceholder("API key").fill(key);
    await button(page, "Use this key").click();
  };
  await giveKey("wrong-key");
  await textOf(page.getByRole("alert")).toBe("The server did not accept that key.");
  await giveKey(" right-key ");
  await button(page, "Compute matrix").click();
  await region(page, "Heat map").waitFor();

  await page.reload();
  const [file] = await Promise.all([
    page.waitForEvent("download"),
    button(page, "Download").click(),
  ]);
  expect(readFileSync(await file.path(), "utf8")).toContain("W,M,240");
  expect([...urls, page.url()].filter((url) => url.includes("right-key"))).toEqual([]);

  await button(page, "Forget key").click();
  await textOf(page.getByRole("dialog")).toMatch(/^This server needs an API key/);
});

test("puts a missing network, a refused job and a stopped server into words", async () => {
  const { api, child, network } = await serveTown({ ATEN_MAX_CELLS: "10" });
  const page = await openPage(api, { network: "gone", tab: "matrix" });
  await textOf(page.getByRole("main")).toMatch(/cannot be opened.*no network "gone"/);
  await page.getByLabel("Network", { exact: true }).selectOption(network);
  await button(page, "Compute matrix").click();
  await textOf(page.getByRole("alert")).toMatch(/64 cells.*ATEN_MAX_CELLS/);

  await child.stop();
  await button(page, "Compute matrix").click();
  await textOf(page.getByRole("alert")).toMatch(/^The server cannot be reached/);
  // Journeys are worked out in the browser, so they outlive the server.
  await page.getByRole("tab", { name: "Times" }).click();
  await choose(page, "From", "Westgate");
  await choose(page, "To", "Market");
  await textOf(region(page, "Journey")).toMatch(/^4 min/);
});
