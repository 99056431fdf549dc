import { expect, test } from "vitest";
import { downloaded, dropFiles, pageWidth } from "./analysis.fixture.js";
import {
  button,
  colorAt,
  eventually,
  openPage,
  PHONE,
  queryOf,
  region,
  textOf,
} from "./browser.fixture.js";
import { findStations, serveTown } from "./town.fixture.js";

const { api, network } = await serveTown();
const LOAD = "rgb(59, 125, 216)";
const table = "from,to,riders\nW,S,300\nC,W,100\nI,W,7\nS,S,2";
const between = (a, b) => ({ x: Math.round((a.x + b.x) / 2), y: Math.round((a.y + b.y) / 2) });

test("sections are as wide as their loads, and the busiest transfers are listed", async () => {
  const page = await openPage(api, { network, tab: "demand" });
  const spots = await findStations(page);
  await dropFiles(page, { "trips.csv": table.replace("W,S", "WG,S") });
  await textOf(page.getByRole("alert")).toMatch(/trips\.csv.*row 2.*WG/);
  await page.getByLabel(/^Codes/).fill("WG=Westgate");
  await button(page, "Use these codes").click();

  await textOf(region(page, "Riders")).toMatch(/^400 riders.*No journey 7 Same station 2/);
  await textOf(region(page, "Busiest transfers")).toContain(
    "Central 300 of them from Red line out onto Blue line out 300",
  );
  const thickness = async (a, b, across) => {
    const middle = between(spots[a], spots[b]);
    const pixels = Array.from({ length: 25 }, (_, at) =>
      colorAt(page, { ...middle, [across]: middle[across] + at - 12 }),
    );
    return (await Promise.all(pixels)).filter((color) => color === LOAD).length;
  };
  // 400 and 300 riders are 16 and 12 pixels, of which one may be blended at the edges.
  await eventually(() => thickness("W", "M", "y")).toBeOneOf([15, 16]);
  expect(await thickness("C", "S", "x")).toBeOneOf([11, 12]);
  expect(await thickness("C", "E", "y")).toBe(0);

  await page.reload();
  expect(await downloaded(page, "sections.csv")).toContain("\nred,out,W,M,300,");
  await page.locator(".map").hover({ position: between(spots.W, spots.M) });
  await textOf(page.locator(".tip")).toContain("300 towards Market 100 towards Westgate");
});

test("closures are ranked, and a row or the map applies one", async () => {
  const page = await openPage(api, { network, tab: "closures" });
  const spots = await findStations(page);
  const rows = region(page, "Ranking").getByRole("listitem");
  await button(page, "Stations").press("Enter");
  await textOf(rows.first()).toMatch(/^Central .*\d+ journeys cut off/);
  await rows.first().getByRole("button").press("Enter");
  const [, cutOff, slower] = /(\d+) journeys cut off, (\d+)/.exec(await rows.first().innerText());
  await textOf(region(page, "Impact")).toContain(`Slower ${slower} Cut off ${cutOff} `);
  await button(page, "Reopen all").click();

  await button(page, "Sections").click();
  await rows.getByText("Market – Central").waitFor();
  await page.locator(".map").click({ position: between(spots.C, spots.S) });
  await textOf(region(page, "Closed")).toContain("Blue line: Central – Southbank");
  await page.reload();
  // Southbank loses its journeys to six stations and from five: the walk to Park is one-way.
  await textOf(region(page, "Impact")).toContain("Slower 0 Cut off 11 ");
  await eventually(() => colorAt(page, between(spots.C, spots.S))).toBe("rgb(194, 50, 15)");
});

test("with demand a ranking counts riders, and both fit a phone", async () => {
  const page = await openPage(api, { network, tab: "demand", rank: "lines" }, PHONE);
  await dropFiles(page, { "trips.csv": table, "more.csv": table });
  await textOf(page.getByRole("alert")).toContain("Drop one file of demand at a time.");
  await dropFiles(page, { "trips.csv": table });
  await region(page, "Riders").waitFor();
  expect(await pageWidth(page)).toBe(360);

  await page.getByRole("tab", { name: "Closures" }).tap();
  const first = region(page, "Ranking").getByRole("listitem").first();
  await textOf(first).toBe("Red line 400 riders cut off, 0 slower 100.00%");
  expect(await pageWidth(page)).toBe(360);
  await first.getByRole("button").tap();
  expect(queryOf(page).closeLine).toBe("red");
  await page.getByLabel("Count the riders in trips.csv").uncheck();
  await textOf(first).toContain("journeys cut off");
});
