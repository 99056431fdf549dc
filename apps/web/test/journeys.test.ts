import { bruteForce } from "@aten-transit/testing";
import { expect, test } from "vitest";
import {
  button,
  choose,
  colorAt,
  drawn,
  eventually,
  legendColors,
  openPage,
  PHONE,
  pixelsOf,
  queryOf,
  region,
  searchBox,
  textOf,
} from "./browser.fixture.js";
import { BLUE, findStations, RED, serveTown, town } from "./town.fixture.js";

const { api, network } = await serveTown();

test("a click colours every other station by the oracle's time, as the legend says", async () => {
  const page = await openPage(api, { network });
  const spots = await findStations(page);
  await page.locator(".map").click({ position: spots.W });
  await textOf(page.getByRole("figure")).toBe(
    "Travel time from Westgate (min) 0 5 10 15+ No journey",
  );
  const colors = await legendColors(page);
  expect(new Set(colors).size).toBe(4);
  const [fromWestgate] = bruteForce(town);
  for (const [at, { id }] of town.stations.entries()) {
    if (id === "W" || id === "I") continue;
    const band = Math.floor(fromWestgate[at].seconds / 300);
    await eventually(() => colorAt(page, spots[id])).toBe(colors[band]);
  }
  await textOf(region(page, "Stations by travel time")).toContain("1 station cannot be reached");

  await page.locator(".map").hover({ position: spots.C });
  await textOf(page.locator(".tip")).toBe("Central Blue line Red line 6 min");
  await page.locator(".map").hover({ position: spots.I });
  await textOf(page.locator(".tip")).toBe("Island No journey");
});

test("a second click draws the journey and lists its rides, walks and waits", async () => {
  const page = await openPage(api, { network });
  const spots = await findStations(page);
  await page.locator(".map").click({ position: spots.W });
  await page.locator(".map").click({ position: spots.P });
  await textOf(region(page, "Journey")).toBe(
    "19 min 45 s 1 transfer Riding 7 min Walking 5 min 45 s Waiting 7 min " +
      "Westgate Wait 2 min Red line out 2 stops 4 min " +
      "Central Walk between platforms 45 s Wait 5 min Blue line back 1 stop 3 min " +
      "北站 Walk 5 min Park",
  );
  // Only the stretches that are ridden keep their full colour.
  await eventually(async () => (await pixelsOf(page, RED)).right).toBeLessThan(spots.C.x);
  const blue = await drawn(page, BLUE);
  expect(blue.bottom).toBeLessThan(spots.C.y);
  expect(blue.bottom - blue.top).toBeGreaterThan(0.8 * (spots.C.y - spots.N.y));
});

test("search takes aliases in any case or accent, and says when nothing matches", async () => {
  const page = await openPage(api, { network });
  await searchBox(page, "From").fill("MARCHE");
  await textOf(page.getByRole("listbox")).toContain("Market Marché couvert");
  await page.getByRole("listbox").getByRole("option").click();
  await choose(page, "To", "nor");
  expect(queryOf(page)).toEqual({ network, from: "M", to: "N" });
  await searchBox(page, "To").fill("Atlantis");
  await textOf(page.getByRole("listbox")).toBe("No station matches “Atlantis”.");
  await page.keyboard.press("Escape");
  await eventually(() => searchBox(page, "To").inputValue()).toBe("北站");
});

test("the URL holds the question, through reloads and the Back button", async () => {
  const page = await openPage(api, { network, from: "Westgate", to: "S" });
  const total = region(page, "Journey").getByRole("status");
  await textOf(total).toBe("14 min 45 s 1 transfer");
  await page.getByLabel("Waiting time").selectOption("none");
  await button(page, "Swap ends").click();
  await page.reload();
  await textOf(total).toBe("7 min 45 s 1 transfer");
  expect(await searchBox(page, "From").inputValue()).toBe("Southbank");
  await page.goBack();
  await page.goBack();
  await textOf(total).toBe("14 min 45 s 1 transfer");
});

test("says so when there is no journey, or no such station", async () => {
  const page = await openPage(api, { network, from: "W", to: "I" });
  await textOf(page.getByRole("tabpanel")).toContain("There is no journey between these stations.");
  await page.goto(`${api.url}/?network=${network}&from=Centrl`);
  await textOf(page.getByRole("alert")).toMatch(/Unknown station "Centrl".*Central/);
});

test("shows names that look like markup as they were typed", async () => {
  const page = await openPage(api, { network });
  const markup = page.locator("b, i");
  await searchBox(page, "From").press("ArrowDown");
  await textOf(page.getByRole("listbox")).toMatch(/<b>x<\/b>/);
  await textOf(page.getByRole("listbox")).toMatch(/<i>Green<\/i>/);
  expect(await markup.count()).toBe(0);
  await choose(page, "From", "<b>");
  await choose(page, "To", "Market");
  await textOf(region(page, "Journey")).toContain("<b>x</b> Wait");
  await textOf(page.getByRole("figure")).toContain("from <b>x</b>");
  expect(await markup.count()).toBe(0);
});

test("a journey, a closure and a matrix need only the keyboard", async () => {
  const page = await openPage(api, { network });
  const { keyboard } = page;
  const tabTo = async (target) => {
    await target.waitFor();
    for (let presses = 0; presses < 40; presses++) {
      if (await target.evaluate((element) => element === document.activeElement)) return;
      await keyboard.press("Tab");
    }
    throw new Error(`The Tab key never reaches ${target}.`);
  };
  await tabTo(searchBox(page, "From"));
  await keyboard.type("west\n");
  await tabTo(searchBox(page, "To"));
  await keyboard.type("mar");
  // Market is the only match, so the arrow comes round to it again.
  await keyboard.press("ArrowDown");
  await keyboard.press("Enter");
  await textOf(region(page, "Journey")).toMatch(/^4 min no transfer/);

  await tabTo(page.getByRole("tab", { selected: true }));
  for (let tab = 0; tab < 3; tab++) await keyboard.press("ArrowRight");
  await tabTo(button(page, "Close line Blue line"));
  await keyboard.press("Space");
  await region(page, "Impact").waitFor();

  await tabTo(page.getByRole("tab", { selected: true }));
  await keyboard.press("ArrowRight");
  await tabTo(button(page, "Compute matrix"));
  await keyboard.press("Enter");
  await tabTo(region(page, "Heat map").getByRole("application"));
  await keyboard.press("ArrowRight");
  await textOf(page.locator(".tip")).toBe("Westgate → Market 4 min");
});

test("works by touch at phone width, where no tab scrolls sideways", async () => {
  const page = await openPage(api, { network }, PHONE);
  const spots = await findStations(page);
  await page.locator(".map").tap({ position: spots.W });
  await page.locator(".map").tap({ position: spots.S });
  await textOf(region(page, "Journey")).toMatch(/^14 min 45 s/);
  const tabs = await page.getByRole("tab").all();
  expect(tabs).toHaveLength(6);
  for (const tab of tabs) {
    await tab.tap();
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  }
});
