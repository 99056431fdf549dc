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
  pixelsOf,
  queryOf,
  region,
  textOf,
} from "./browser.fixture.js";
import { BLUE, findStations, serveTown, town } from "./town.fixture.js";

const { api, network } = await serveTown();

/** The oracle's counts, as the page words them. */
function harmOf(answers) {
  const after = answers.flat();
  const pairs = bruteForce(town)
    .flat()
    .map((was, at) => ({ was, now: after[at] }));
  const slower = pairs.filter(({ was, now }) => was && now && now.seconds > was.seconds).length;
  const cutOff = pairs.filter(({ was, now }) => was && !now).length;
  expect(Math.min(slower, cutOff)).toBeGreaterThan(0);
  return `Slower ${slower} Cut off ${cutOff} `;
}

test("a click closes a station, and shows who is slowed or cut off", async () => {
  const page = await openPage(api, { network, tab: "closures" });
  const spots = await findStations(page);
  await page.locator(".map").click({ position: spots.C });
  await textOf(region(page, "Impact")).toContain(harmOf(bruteForce(town, { closed: ["C"] })));
  await textOf(region(page, "Hit hardest")).toMatch(/^Hit hardest Central .*cut off/);
  expect(queryOf(page).closeStation).toBe("C");

  // Southbank's trains now reach the red line only by the slow green one.
  await textOf(page.getByRole("figure")).toMatch(/^Mean delay/);
  const colors = await legendColors(page);
  await eventually(() => colorAt(page, spots.S)).toBe(colors.at(-1));
  await eventually(() => colorAt(page, spots.I)).toBe(colors[0]);

  await region(page, "Longest delay").getByRole("button").click();
  await textOf(region(page, "Journey")).toMatch(/slower than without the closures/);
});

test("closes a line, carries that to journeys, and reopens it", async () => {
  const page = await openPage(api, { network, tab: "closures", from: "W", to: "S" });
  const spots = await findStations(page);
  await button(page, "Close line Blue line").click();
  const sections = town.sections.filter(({ line }) => line !== "blue");
  await textOf(region(page, "Impact")).toContain(harmOf(bruteForce({ ...town, sections })));
  await page.locator(".map").hover({ position: spots.S });
  await textOf(page.locator(".tip")).toContain("Cut off from most stations");

  await page.getByRole("tab", { name: "Times" }).click();
  await textOf(page.getByRole("tabpanel")).toContain(
    "The closures cut off this journey. Without them it takes 14 min 45 s.",
  );
  await eventually(async () => (await pixelsOf(page, BLUE)).count).toBe(0);
  await button(page, "Reopen all").click();
  await textOf(region(page, "Journey")).toMatch(/^14 min 45 s/);
  await drawn(page, BLUE);
});

test("closes a station by name, and lets a mistaken link be mended", async () => {
  const page = await openPage(api, { network, tab: "closures", closeLine: "purple" });
  await textOf(page.getByRole("alert")).toContain('Unknown line "purple"');
  await button(page, "Reopen purple").click();
  await choose(page, "Close a station", "central");
  await page.reload();
  await textOf(region(page, "Impact")).toContain(harmOf(bruteForce(town, { closed: ["C"] })));
});

test("closes one of the routes that share a line, which thins out its trains", async () => {
  const routes = ["2", "3"].map((name) => ({ name, share: 0.5 }));
  const lines = town.lines.map((line) => (line.id === "red" ? { ...line, routes } : line));
  const id = await api.upload({ ...town, lines });
  const page = await openPage(api, { network: id, tab: "closures", from: "W", to: "M" });
  await button(page, "Close line 3").click();
  await page.getByRole("tab", { name: "Times" }).click();
  await textOf(region(page, "Journey")).toMatch(/^6 min no transfer 2 min slower/);
});
