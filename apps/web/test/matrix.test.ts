import { readFileSync } from "node:fs";
import { FORMATS } from "@aten-transit/export";
import { bruteForce, gridCity } from "@aten-transit/testing";
import { spawnWorker, startRedis } from "@aten-transit/testing/service";
import { expect, test } from "vitest";
import {
  button,
  colorAt,
  eventually,
  legendColors,
  openPage,
  queryOf,
  region,
  textOf,
} from "./browser.fixture.js";
import { serveTown, town } from "./town.fixture.js";

const { api, network } = await serveTown();
const statusOf = (page) => textOf(region(page, "Job").getByRole("status"));

async function download(page, format) {
  await page.getByLabel("File format").selectOption(format);
  const [file] = await Promise.all([
    page.waitForEvent("download"),
    button(page, "Download").click(),
  ]);
  return { name: file.suggestedFilename(), bytes: readFileSync(await file.path()) };
}

test("computes a matrix under the closures on show, and draws each of its cells", async () => {
  const page = await openPage(api, { network, tab: "matrix", closeStation: "M", wait: "none" });
  await page.getByLabel("Transfers").check();
  await page.getByLabel("Longest journey").fill("10");
  await button(page, "Compute matrix").click();
  await statusOf(page).toBe("Completed");
  const expected = bruteForce(town, { closed: ["M"], wait: "none" }).map((row) =>
    row.map((answer) => (answer && answer.seconds <= 600 ? answer : null)),
  );
  const { seconds } = JSON.parse((await download(page, "json")).bytes);
  expect(seconds).toEqual(expected.map((row) => row.map((answer) => answer?.seconds ?? null)));

  await page.getByLabel("Heat map of").selectOption("transfers");
  await textOf(page.getByRole("figure")).toBe("Transfers 0 1+ No journey");
  const colors = await legendColors(page);
  const cells = expected.flatMap((row, y) => row.map((_, x) => colorAt(page, { x, y })));
  expect(await Promise.all(cells)).toEqual(
    expected.flat().map((answer) => (answer ? colors[answer.transfers] : null)),
  );

  const heatMap = region(page, "Heat map").getByRole("application");
  const { width, height } = await heatMap.boundingBox();
  await heatMap.click({ position: { x: (2.5 / 8) * width, y: (0.5 / 8) * height } });
  await textOf(region(page, "Journey")).toMatch(/^4 min no transfer.*Westgate.*Central$/);
});

test("downloads every format that the API has", async () => {
  const job = await api.submit({ networkId: network, measures: ["seconds", "walk"] });
  const page = await openPage(api, { network, tab: "matrix", job });
  const signatures = {
    csv: "from_id,to_id,seconds,walk_seconds",
    wide: "from_id,W,M,C",
    json: '{"origins":["W"',
    bin: "\0\0\0\0\xf0\0\0\0",
    parquet: "PAR1",
    omx: "\x89HDF",
  };
  for (const format of FORMATS) {
    const { name, bytes } = await download(page, format);
    expect(name).toBe(`matrix-${job}.${format === "wide" ? "csv" : format}`);
    expect(bytes.toString("latin1", 0, signatures[format].length)).toBe(signatures[format]);
  }
  await page.getByLabel("File format").selectOption("csv");
  await page.getByLabel("Add station names").check();
  expect((await download(page, "csv")).bytes.toString()).toContain("北站");

  await api.delete(`/v1/matrices/${job}`);
  await button(page, "Download").click();
  await textOf(page.getByRole("alert")).toContain(job);
});

test("samples a matrix that is too large to draw, and says so", async () => {
  const city = gridCity({ stations: 1200, seed: 2 });
  const [first] = city.stations;
  const id = await api.upload(city);
  const page = await openPage(api, { network: id, tab: "matrix", from: first.id });
  await page.getByLabel("Origins").selectOption(first.id);
  await button(page, "Compute matrix").click();
  await textOf(region(page, "Heat map")).toContain("A sample of 1 × 200 from 1,200 pairs.");
});

test("follows jobs that wait for a worker: cancels one, and sees the next through", async () => {
  const settings = { REDIS_URL: (await startRedis()).url };
  const queued = await serveTown(settings);
  const page = await openPage(queued.api, { network, tab: "matrix" });
  await button(page, "Compute matrix").click();
  await textOf(region(page, "Job")).toMatch(/Queued From headways.* 0 of 8 origins/);
  await button(page, "Cancel job").click();
  await statusOf(page).toBe("Cancelled");
  expect((await queued.api.job(queryOf(page).job)).status).toBe("cancelled");

  await button(page, "← New matrix").click();
  await textOf(region(page, "Earlier jobs")).toMatch(/8 × 8 .* Cancelled/);
  await button(page, "Compute matrix").click();
  await statusOf(page).toBe("Queued");

  // A real job cannot be held half done, so the server's answers are edited on their way.
  const polls = `**/v1/matrices/${queryOf(page).job}`;
  const job = await queued.api.job(queryOf(page).job);
  await page.route(polls, (route) =>
    route.fulfill({ json: { ...job, status: "running", progress: { done: 6, total: 8 } } }),
  );
  await eventually(() => page.getByRole("progressbar").evaluate((bar) => bar.position)).toBe(0.75);
  await page.route(polls, (route) => route.abort());
  await textOf(page.getByRole("alert")).toMatch(/cannot be reached.*Trying again/);
  await page.unrouteAll();

  await spawnWorker(settings);
  await statusOf(page).toBe("Completed");
  await region(page, "Heat map").waitFor();
  await button(page, "Delete job").click();
  await button(page, "Compute matrix").waitFor();
  expect((await queued.api.get(`/v1/matrices/${job.id}`)).status).toBe(404);
});
