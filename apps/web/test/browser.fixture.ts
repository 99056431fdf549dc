import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { stopChildren } from "@aten-transit/testing/service";
import { chromium } from "playwright-core";
import { afterAll, afterEach, expect } from "vitest";

const PATIENCE = { timeout: 60_000 };
export const PHONE = { viewport: { width: 360, height: 740 }, hasTouch: true, isMobile: true };

function findBrowser() {
  const onPath = ["chromium", "chromium-browser", "google-chrome"].flatMap((name) =>
    process.env.PATH.split(delimiter).map((folder) => join(folder, name)),
  );
  const onMac = "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome";
  const found = [...onPath, onMac].find((path) => existsSync(path));
  if (!found) throw new Error("These tests need Chromium or Chrome. `npm test` installs it.");
  return found;
}

const browser = await chromium.launch({
  executablePath: findBrowser(),
  // Without it Playwright passes --no-sandbox, which root and most containers need.
  chromiumSandbox: false,
  args: ["--disable-background-networking"],
});

/** Whatever no page may do: throw, break its content policy, or ask anything of another origin. */
const offences = [];

afterEach(async () => {
  await Promise.all(browser.contexts().map((context) => context.close()));
  expect(offences.splice(0)).toEqual([]);
});

afterAll(() => Promise.all([browser.close(), stopChildren()]));

export async function openPage(api, query = {}, device = {}) {
  const context = await browser.newContext({ viewport: { width: 1200, height: 800 }, ...device });
  context.setDefaultTimeout(PATIENCE.timeout);
  context.on("weberror", (thrown) => offences.push(thrown.error().stack));
  context.on("request", (request) => {
    if (new URL(request.url()).origin !== api.url) offences.push(request.url());
  });
  context.on("console", (message) => {
    if (message.text().includes("Content Security Policy")) offences.push(message.text());
  });
  const page = await context.newPage();
  await page.goto(`${api.url}/?${new URLSearchParams(query)}`);
  return page;
}

export const eventually = (probe) => expect.poll(probe, PATIENCE);

/** What a person reads there, on one line. */
export const textOf = (locator) =>
  eventually(async () => (await locator.innerText()).replace(/\s+/g, " ").trim());

export const button = (page, name) => page.getByRole("button", { name, exact: true });
export const region = (page, name) => page.getByRole("region", { name, exact: true });
export const searchBox = (page, name) => page.getByRole("combobox", { name, exact: true });
export const queryOf = (page) => Object.fromEntries(new URL(page.url()).searchParams);

export async function choose(page, box, typed) {
  await searchBox(page, box).fill(typed);
  await page.keyboard.press("Enter");
}

/** The canvas's colour at a pixel of it, as CSS writes colours; null where it is clear. */
export const colorAt = (page, { x, y }) =>
  page.locator("canvas").evaluate(
    (canvas, [x, y]) => {
      const [red, green, blue, alpha] = canvas.getContext("2d").getImageData(x, y, 1, 1).data;
      return alpha === 0 ? null : `rgb(${red}, ${green}, ${blue})`;
    },
    [x, y],
  );

/** The box around the canvas's pixels of exactly this `#rrggbb`, and their count. */
export const pixelsOf = (page, color) =>
  page.locator("canvas").evaluate(
    (canvas, rgb) => {
      const { width, height } = canvas;
      const pixels = new DataView(
        canvas.getContext("2d").getImageData(0, 0, width, height).data.buffer,
      );
      const box = { count: 0, left: width, right: 0, top: height, bottom: 0 };
      for (let at = 0; at < width * height; at++) {
        if (pixels.getUint32(4 * at) !== rgb * 256 + 255) continue;
        const [x, y] = [at % width, Math.floor(at / width)];
        box.count++;
        box.left = Math.min(box.left, x);
        box.right = Math.max(box.right, x);
        box.top = Math.min(box.top, y);
        box.bottom = y;
      }
      return box;
    },
    Number.parseInt(color.slice(1), 16),
  );

export async function drawn(page, color) {
  await eventually(async () => (await pixelsOf(page, color)).count).toBeGreaterThan(0);
  return pixelsOf(page, color);
}

export const legendColors = (page) =>
  page
    .locator(".legend li")
    .evaluateAll((bands) => bands.map((band) => getComputedStyle(band).borderTopColor));
