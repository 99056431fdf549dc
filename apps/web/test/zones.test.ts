import { onMap, RIVER_TOWN } from "@aten-transit/testing";
import { spawnApi } from "@aten-transit/testing/service";
import { strToU8, zipSync } from "fflate";
import { expect, test } from "vitest";
import { downloaded, dropFiles, pageWidth } from "./analysis.fixture.js";
import {
  button,
  colorAt,
  eventually,
  legendColors,
  openPage,
  PHONE,
  queryOf,
  region,
  textOf,
} from "./browser.fixture.js";

const { api } = await spawnApi();
const network = await api.upload(RIVER_TOWN["town.json"]);
const degrees = (east, north) => Object.values(onMap(east, north)).join();
const jobsIn = async (path) => (await (await api.get(`/v1/${path}`)).json()).items;

test("dropped zones show accessibility, and dropped streets change it and are credited", async () => {
  const page = await openPage(api, { network, tab: "zones", within: 12 }, PHONE);
  await dropFiles(page, { "zones.csv": "id,lat,lon\nhome,-30,west" });
  await textOf(page.getByRole("alert")).toMatch(/zones\.csv, row 2.*west/);

  await dropFiles(page, { "zones.csv": RIVER_TOWN["zones.csv"] });
  // In a straight line, home is 5 min from the far bank and 11 min from work.
  await textOf(region(page, "Result")).toContain("Zones 3 Least 45 Median 905 Most 945");
  expect(await page.locator("body").innerText()).not.toContain("OpenStreetMap");

  await dropFiles(page, { "town.osm.pbf": RIVER_TOWN["town.osm.pbf"] });
  await textOf(region(page, "Result")).toContain("Least 40 Median 905 Most 905");
  await page.reload();
  await textOf(page.locator(".legend")).toMatch(/^Jobs within 12 min.*© OpenStreetMap/);
  expect(await downloaded(page, "accessibility.csv")).toContain("home,jobs,720,905\n");
  expect(await pageWidth(page)).toBe(360);

  await page.goto(`${page.url()}&closeLine=red`);
  await page.getByLabel("Show what the closures take away").check();
  await textOf(region(page, "Result")).toMatch(/^Jobs no longer.*Least 0 Median 5 Most 900/);
  await eventually(() => jobsIn("accessibility")).toEqual([]);

  await button(page, "Reopen all").tap();
  await page.getByRole("tab", { name: "Demand" }).tap();
  await dropFiles(page, { "trips.csv": "from,to,riders\nhome,work,8" });
  await page.getByLabel("It names the zones").check();
  // 300 m of streets, 1 min of waiting and 5 min on the train.
  await textOf(region(page, "Riders")).toMatch(/^8 riders.*9 min 51 s.*OpenStreetMap/);
});

test("outlines take the colour of their time from a point, by the timetable too", async () => {
  const feed = {
    "agency.txt": "agency_name,agency_url,agency_timezone\nTown,https://example.com,UTC",
    "stops.txt": `stop_id,stop_name,stop_lat,stop_lon\nA,Avenue,${degrees(0)}\nB,Bay,${degrees(5000)}`,
    "routes.txt": "route_id,route_short_name,route_type\nred,red,1",
    "calendar_dates.txt": "service_id,date,exception_type\nday,20260603,1",
    "trips.txt": "route_id,service_id,trip_id\nred,day,only",
    "stop_times.txt": [
      "trip_id,arrival_time,departure_time,stop_id,stop_sequence",
      "only,08:10:00,08:10:00,A,1",
      "only,08:15:00,08:15:00,B,2",
    ].join("\n"),
  };
  const zip = zipSync(
    Object.fromEntries(Object.entries(feed).map(([name, text]) => [name, strToU8(text)])),
  );
  const { id } = await (await api.post("/v1/networks?timetable=true", zip)).json();
  const square = (name, east) => {
    const corners = [-1, 1, 1, -1, -1].map((x, at) =>
      onMap(east + 900 * x, at % 4 < 2 ? -900 : 900),
    );
    const geometry = { type: "Polygon", coordinates: [corners.map(({ lat, lon }) => [lon, lat])] };
    return { type: "Feature", properties: { id: name }, geometry };
  };
  const features = [square("<b>west</b>", 0), square("east", 5000)];

  // The map is centred on Avenue, and the file finds its own tab.
  const page = await openPage(api, { network: id, depart: "08:00", at: "0,0,1" });
  await dropFiles(page, {
    "zones.geojson": JSON.stringify({ type: "FeatureCollection", features }),
  });
  await textOf(region(page, "Result")).toContain("Zones within 45 min Zones 2 Least 1");
  await page.locator(".map").press("Enter");
  await textOf(region(page, "Result")).toMatch(/Reached 2 No journey 0.*timetable.*08:00/i);
  expect(queryOf(page).origin).toBe("-30.00000,-51.00000");
  expect(await downloaded(page, "times.csv")).toMatch(/,east,900\n/);

  const { width, height } = await page.locator(".map").boundingBox();
  const [west, east] = [width / 2, width - 30].map((x) => ({ x, y: height / 2 + 40 }));
  const bands = await legendColors(page);
  await eventually(() => colorAt(page, west)).toBe(bands[0]);
  expect(await colorAt(page, east)).toBe(bands.at(-1));
  await page.locator(".map").hover({ position: west });
  await textOf(page.locator(".tip")).toBe("<b>west</b> Travel time from A: 0 s");
});

test("the example is one click away, and work that is cancelled leaves no job running", async () => {
  const { default: subway } = await import("../../../examples/nyc-subway.json");
  const page = await openPage(api, { network: await api.upload(subway), tab: "zones" });
  // The page never hears that the job has ended, however fast it is.
  await page.route("**/v1/accessibility/*", (route) =>
    route.request().method() === "GET" ? undefined : route.continue(),
  );
  const running = async () =>
    (await jobsIn("accessibility")).filter(({ status }) => status !== "cancelled");
  const polled = page.waitForRequest("**/v1/accessibility/*");
  await button(page, "Try made-up zones").click();
  await polled;
  await button(page, "Cancel").click();
  await eventually(running).toEqual([]);

  await page.unrouteAll();
  await button(page, "Start again").click();
  expect(await downloaded(page, "accessibility.csv")).toContain("z001,jobs,2700,28210\n");
});
