import { gridCity } from "@aten-transit/testing";
import { expect, test } from "vitest";
import {
  button,
  choose,
  drawn,
  eventually,
  openPage,
  pixelsOf,
  queryOf,
  region,
  textOf,
} from "./browser.fixture.js";
import { BLUE, findStations, RED, serveTown, town } from "./town.fixture.js";

const { api, network } = await serveTown();

const heightOfBlue = (page) => async () => {
  const { top, bottom } = await pixelsOf(page, BLUE);
  return bottom - top;
};

test("draws x and y to scale, in the lines' colours", async () => {
  const page = await openPage(api, { network });
  const [red, blue] = [await drawn(page, RED), await drawn(page, BLUE)];
  expect((red.right - red.left) / (blue.bottom - blue.top)).toBeCloseTo(30 / 20, 1);
  expect((blue.left - red.left) / (red.right - red.left)).toBeCloseTo(2 / 3, 1);
});

test("draws lat and lon with north up, and a degree east as short as it is at 60° north", async () => {
  const stations = town.stations.map(({ x, y, ...rest }) => ({
    ...rest,
    lat: 60 - y / 1000,
    lon: x / 500,
  }));
  const page = await openPage(api, { network: await api.upload({ ...town, stations }) });
  await page.locator(".map").click({ position: (await findStations(page)).N });
  expect(queryOf(page).from).toBe("N");
});

test.each([
  ["some", ["C", "I"], "2 stations"],
  ["all", town.stations.map(({ id }) => id), "8 stations"],
])("lays out a network where %s coordinates are missing", async (_, missing, count) => {
  const stations = town.stations.map((one) => (missing.includes(one.id) ? { id: one.id } : one));
  const id = await api.upload({ ...town, stations });
  const page = await openPage(api, { network: id, tab: "network" });
  for (const color of [RED, BLUE]) expect((await drawn(page, color)).count).toBeGreaterThan(300);
  await textOf(page.getByRole("tabpanel")).toContain(`The map places ${count} automatically`);
});

test("pans and zooms by mouse, and a reload keeps the view", async () => {
  const page = await openPage(api, { network });
  const before = await drawn(page, BLUE);
  await page.mouse.move(700, 600);
  await page.mouse.down();
  await page.mouse.move(600, 600, { steps: 3 });
  await page.mouse.up();
  await eventually(async () => (await pixelsOf(page, BLUE)).left).toBe(before.left - 100);
  expect(queryOf(page).from).toBeUndefined();

  await page.mouse.wheel(0, 200);
  await eventually(heightOfBlue(page)).toBeLessThan(0.8 * (before.bottom - before.top));
  await eventually(() => Number(queryOf(page).at?.split(",")[2])).toBeLessThan(0.8);
  const moved = await pixelsOf(page, BLUE);
  await page.reload();
  expect(Math.abs((await drawn(page, BLUE)).left - moved.left)).toBeLessThanOrEqual(1);

  await button(page, "Show the whole network").click();
  await eventually(heightOfBlue(page)).toBe(before.bottom - before.top);
  await eventually(() => queryOf(page)).toEqual({ network });
});

test("pans and zooms by keyboard", async () => {
  const page = await openPage(api, { network });
  const before = await drawn(page, BLUE);
  await page.getByRole("application").press("ArrowRight");
  await eventually(async () => (await pixelsOf(page, BLUE)).left).toBeLessThan(before.left - 50);
  await page.keyboard.press("-");
  await eventually(heightOfBlue(page)).toBeLessThan(0.7 * (before.bottom - before.top));
});

test("moves 10,000 stations as a picture, repaints them at rest, and routes among them", async () => {
  const city = gridCity({ stations: 10_000, seed: 1 });
  const lines = city.lines.map((line) => ({ ...line, color: RED }));
  const id = await api.upload({ ...city, lines });
  const page = await openPage(api, { network: id });
  const before = await drawn(page, RED);
  const whileMoving = await page.locator("canvas").evaluate((canvas) => {
    canvas.parentElement.dispatchEvent(new KeyboardEvent("keydown", { key: "ArrowRight" }));
    return new DOMMatrix(canvas.style.transform).e;
  });
  expect(whileMoving).toBeCloseTo(-80);
  await eventually(async () => (await pixelsOf(page, RED)).right).toBe(before.right - 80);

  const [from, to] = [city.stations[0].id, city.stations[9999].id];
  await choose(page, "From", from);
  await choose(page, "To", to);
  const { seconds } = await (
    await api.get(`/v1/networks/${id}/route?from=${from}&to=${to}`)
  ).json();
  const said = await region(page, "Journey").locator("strong").innerText();
  const amountOf = (unit) => Number(new RegExp(`(\\d+) ${unit}`).exec(said)?.[1] ?? 0);
  expect(3600 * amountOf("h") + 60 * amountOf("min") + amountOf("s")).toBe(seconds);
});
