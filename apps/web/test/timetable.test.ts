import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import {
  button,
  choose,
  eventually,
  openPage,
  PHONE,
  queryOf,
  region,
  searchBox,
  textOf,
} from "./browser.fixture.js";
import { serveTown } from "./town.fixture.js";

// Tram 1 leaves University at 05:33 and every 10 minutes, and is at Harbour 20 minutes later. The
// ferry leaves there hourly from 06:40 to 22:40, and takes 14 minutes. A change takes 2.
const example = new URL("../../../examples/harbour-town.json", import.meta.url);
const { api, network: withoutTimetable } = await serveTown();
const network = await api.upload(JSON.parse(readFileSync(example, "utf8")));
const ends = { network, from: "university", to: "lighthouse" };

async function type(page, label, text) {
  await page.getByRole("textbox", { name: label, exact: true }).fill(text);
  await page.keyboard.press("Enter");
}

test("the example gives a journey's clock times, for leaving at and arriving by", async () => {
  const page = await openPage(api, { network: withoutTimetable });
  await page.getByRole("link", { name: "A journey by the timetable" }).click();
  await textOf(region(page, "Journey")).toBe(
    "08:13 → 08:54 41 min, 1 transfer It leaves after a wait of 13 min, which makes a travel " +
      "time of 54 min. Riding 34 min Walking 2 min Waiting 5 min University 08:13 1 to Sands " +
      "Leaves 08:13 7 stops 20 min Harbour 08:33 Walk between platforms 2 min Wait 5 min " +
      "F to Lighthouse Leaves 08:40 2 stops 14 min Lighthouse 08:54",
  );
  await textOf(page.locator(".model")).toMatch(/timetable of Wed 3 Jun 2026, leaving at 08:00/);

  await searchBox(page, "When").selectOption("arrive");
  await type(page, "Time", "half past");
  expect(queryOf(page)).toEqual({ ...ends, arrive: "08:00" });
  await type(page, "Time", "5:30pm");
  await textOf(region(page, "Journey")).toMatch(/^16:13 → 16:54 .* arrives 36 min early/);
  await page.goBack();
  await textOf(region(page, "Journey")).toMatch(/^07:13 → 07:54/);
  expect(await page.getByRole("textbox", { name: "Time" }).inputValue()).toBe("08:00");

  await searchBox(page, "When").selectOption("headways");
  await textOf(page.locator(".answer")).toMatch(/^From headways.*every 60 minutes.*“Leave at”/);
});

test("a window gives the spread of times and each journey in it, on a phone too", async () => {
  const page = await openPage(api, { ...ends, depart: "08:00" }, PHONE);
  await type(page, "End of the window", "9");
  // The tram of 08:13 makes the ferry; a minute later the next is an hour away.
  await textOf(region(page, "Over the window")).toMatch(
    /^1 h 10 min median .* Best minute 41 min Worst minute 1 h 40 min$/,
  );
  await textOf(region(page, "Journeys")).toBe(
    "Journeys 08:13 → 08:54 1 F 41 min 09:13 → 09:54 1 F 41 min",
  );
  expect(queryOf(page).depart).toBe("08:00-09:00");
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  await page.getByRole("button", { name: "09:13" }).tap();
  await textOf(region(page, "Journey")).toMatch(/^09:13 → 09:54 41 min, 1 transfer Riding/);
});

test("last trains are listed from a station, and one opens as a journey", async () => {
  const page = await openPage(api, { network, from: "university", by: "04:00" });
  await textOf(page.getByRole("figure")).toMatch(/^Last departure from University earlier/);
  await choose(page, "To", "Lighthouse");
  await textOf(region(page, "Journey")).toMatch(/^22:13 → 22:54 41 min, 1 transfer Riding/);
  await choose(page, "To", "Harbour");
  await textOf(region(page, "Journey")).toMatch(/^00:23 → 00:43 .* Harbour 00:43 next day$/);
  await type(page, "To be there by", "23:00");
  await textOf(region(page, "Journey")).toMatch(/^22:33 → 22:53/);
});

test("a matrix asks the timetable too, and says so", async () => {
  const page = await openPage(api, { network, tab: "matrix", depart: "08:00", wait: "none" });
  await button(page, "Compute matrix").click();
  await region(page, "Heat map").waitFor();
  await textOf(region(page, "Job")).toContain("leaving at 08:00");
  const result = await fetch(`${api.url}/v1/matrices/${queryOf(page).job}/result?format=csv`);
  expect(await result.text()).toContain(`university,lighthouse,${54 * 60}`);
});

test("a late answer can be cancelled and started again; a time needs a timetable", async () => {
  const page = await openPage(api, { network: withoutTimetable, depart: "08:00" });
  await eventually(() => page.workers().length).toBe(2);
  let release = () => {};
  const released = new Promise((resolve) => {
    release = resolve;
  });
  // The first worker draws the map, and the next one finds journeys.
  let workers = 0;
  await page.context().route("**/worker.js", async (route) => {
    if (workers++ > 0) await released;
    await route.continue();
  });
  await page.reload();
  await choose(page, "From", "Westgate");
  await button(page, "Cancel").click();
  await textOf(page.getByRole("tabpanel")).toContain("Cancelled.");
  release();
  await button(page, "Start again").click();
  await textOf(page.getByRole("tabpanel")).toMatch(/has no timetable.*From headways.*median/);
});
