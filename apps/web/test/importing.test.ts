import { spawnApi } from "@aten-transit/testing/service";
import { zipSync } from "fflate";
import { expect, test } from "vitest";
import writeExcelFile from "write-excel-file/node";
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
import { town } from "./town.fixture.js";

const { api } = await spawnApi();

const feed = zipSync(
  Object.fromEntries(
    Object.entries({
      "agency.txt": "agency_name\nHarbour Trams",
      "stops.txt": "stop_id,stop_name,stop_lat,stop_lon\nQ,Quay,50,8\nH,Hill,50.01,8",
      "routes.txt": "route_id,route_short_name,route_type\nT,T,0",
      "calendar_dates.txt": "service_id,date,exception_type\nday,20240306,1",
      "trips.txt": "route_id,service_id,trip_id\nT,day,t",
      "frequencies.txt": "trip_id,start_time,end_time,headway_secs\nt,06:00:00,20:00:00,600",
      "stop_times.txt":
        "trip_id,arrival_time,departure_time,stop_id,stop_sequence\n" +
        "t,08:00:00,08:00:00,Q,1\nt,08:03:00,08:03:00,H,2",
    }).map(([name, text]) => [name, Buffer.from(text)]),
  ),
);

async function drop(page, files) {
  await button(page, "Import").waitFor();
  const contents = Object.entries(files).map(([name, bytes]) => [name, [...Buffer.from(bytes)]]);
  const dataTransfer = await page.evaluateHandle((named) => {
    const dragged = new DataTransfer();
    for (const [name, bytes] of named) dragged.items.add(new File([new Uint8Array(bytes)], name));
    return dragged;
  }, contents);
  await page.dispatchEvent("body", "dragenter", { dataTransfer });
  await page.getByText("Drop the file to import it").waitFor();
  await page.dispatchEvent("body", "drop", { dataTransfer });
}

test("an empty server invites a file, opens the one dropped, and can delete it", async () => {
  const page = await openPage((await spawnApi()).api);
  await textOf(page.getByRole("main")).toMatch(/^No network yet/);
  await drop(page, { "town.json": JSON.stringify(town) });
  await textOf(page.getByRole("tabpanel")).toMatch(
    /^Town Imported from a network file. Stations 8/,
  );
  await textOf(region(page, "Import report")).toMatch(/Warnings.*Island/);
  page.on("dialog", (question) => question.accept());
  await button(page, "Delete this network").click();
  await textOf(page.getByRole("main")).toMatch(/^No network yet/);
});

test("a dropped workbook is imported, and the picker moves between networks", async () => {
  const network = await api.upload(town);
  const page = await openPage(api, { network, from: "W" });
  const rows = [
    ["line", "from", "to", "seconds"],
    ["Loop", "Quay", "Hill", 90],
  ];
  await drop(page, { "loop.xlsx": await writeExcelFile(rows).toBuffer() });
  await textOf(page.getByRole("tabpanel")).toContain("Imported from tables. Stations 2");
  expect(queryOf(page).from).toBeUndefined();
  await searchBox(page, "Network").selectOption({ label: "Town · 8 stations" });
  await eventually(() => page.title()).toBe("Town · ATEN Transit");
  expect(queryOf(page).network).toBe(network);
});

test("a GTFS feed is refused for a date without service, and taken with another", async () => {
  const page = await openPage(api);
  await button(page, "Import").click();
  await page.getByText("Options").click();
  await page.getByLabel("Date", { exact: true }).fill("2024-03-07");
  const file = { name: "trams.zip", mimeType: "application/zip", buffer: Buffer.from(feed) };
  await page.getByLabel("Choose a file").setInputFiles(file);
  await textOf(page.getByRole("alert")).toMatch(/2024-03-07.*2024-03-06/);
  await page.getByLabel("Date", { exact: true }).fill("2024-03-06");
  await button(page, "Try again").click();
  await textOf(page.getByRole("tabpanel")).toContain("Imported from a GTFS feed. Stations 2");
  await textOf(region(page, "Import report")).toMatch(/Read .*trams\.zip.*2024-03-06/);
  expect(await page.getByRole("dialog").count()).toBe(0);
  await page.getByRole("tab", { name: "Times" }).click();
  await choose(page, "From", "Quay");
  await textOf(page.locator(".model")).toMatch(/timetable of Wed 6 Mar 2024, leaving at 08:00/);
});

test("a refused table is taken once the user says which column is which", async () => {
  const page = await openPage(api, {}, PHONE);
  const table = "line,from,to,Fare,Gap\nRed,Quay,Hill,9,3\nRed,Hill,Park,9,4\n";
  await drop(page, { "odd.csv": table });
  await textOf(page.getByRole("group", { name: "Which column" })).toContain("Not found: Time.");
  await searchBox(page, "Gap").selectOption({ label: "Time" });
  await button(page, "Try again").click();
  // The next refusal names the unit, whose field comes out of the fold.
  await searchBox(page, "Time unit").selectOption("minutes");
  expect(await searchBox(page, "Gap").inputValue()).toBe("time");
  await button(page, "Try again").click();
  await textOf(page.getByRole("tabpanel")).toContain("Imported from tables. Stations 3");
  await page.goto(`${page.url().replace("tab=network", "")}&from=Quay&to=Park`);
  await textOf(region(page, "Journey")).toMatch(/^7 min no transfer/);
});

test("a bad file gets its place named, and the network on show stays", async () => {
  const network = await api.upload(town);
  const page = await openPage(api, { network });
  const sections = [{ ...town.sections[0], to: "<b>nowhere</b>" }];
  await drop(page, { "bad.json": JSON.stringify({ ...town, sections }) });
  await textOf(page.getByRole("alert")).toMatch(/bad\.json.*sections\[0\]\.to.*<b>nowhere<\/b>/);
  await drop(page, { "sections.csv": "a", "stations.csv": "b" });
  await textOf(page.getByRole("alert")).toMatch(/^Drop one file/);
  await page.keyboard.press("Escape");
  await page.getByRole("dialog").waitFor({ state: "detached" });
  expect(queryOf(page)).toEqual({ network });
});
