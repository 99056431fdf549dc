import { describe, expect, it } from "vitest";
import { fileOf, importOf, zipOf } from "../inputs.fixture.js";
import { importNetwork } from "../load.js";
import { parseDate } from "./clock.js";
import { csv, feedOf, imported, trips, WEDNESDAY } from "./feed.fixture.js";
import { ServiceClock } from "./time-zones.js";

const HOUR = 3600;
const calendar = (...rows) => ({
  "calendar.txt": csv(
    "service_id,monday,tuesday,wednesday,thursday,friday,saturday,sunday,start_date,end_date",
    rows,
  ),
});
const dailyIn = (zone) => ({
  "agency.txt": csv("agency_name,agency_timezone", `Toy,${zone}`),
  ...calendar("weekdays,1,1,1,1,1,1,1,20240101,20241231"),
});
const between = (from, until, every = 10, calls = "A B", route = "1") =>
  trips(route, calls, { from: from * 60, until: until * 60, every });

describe("when the clocks change", () => {
  const headwayOn = async (groups, date, window) =>
    (await imported(feedOf(groups, dailyIn("Europe/Berlin")), { date, window })).network.sections[0]
      .headway;

  it.each(["2024-03-31", "2024-10-27"])("the daytime of %s is as on any day", async (date) => {
    expect(await headwayOn([between(7, 8), between(8, 9, 30)], date, "07:00-08:00")).toBe(600);
  });

  it("the late trips of the day before keep their moments", async () => {
    // 26:00 on Saturday is 03:00 on Sunday, once the clocks have gone forward.
    const late = [between(26, 27, 10), between(27, 28, 30)];
    expect(await headwayOn(late, "2024-03-31", "03:00-04:00")).toBe(600);
    expect(await headwayOn(late, "2024-03-30", "27:00-28:00")).toBe(600);
    expect(await headwayOn(late, "2024-04-07", "03:00-04:00")).toBe(1800);
  });

  it("a window lasts as long as it really does", async () => {
    // Six trips in the three hours from 01:00 to 03:00, as 02:00 comes twice.
    expect(await headwayOn([between(25, 26)], "2024-10-27", "01:00-03:00")).toBe(1800);
  });

  it.each([
    [
      "2024-03-31",
      [
        { at: 0, ahead: -HOUR },
        { at: 3 * HOUR, ahead: 0 },
      ],
    ],
    ["2024-03-30", [{ at: 27 * HOUR, ahead: HOUR }]],
    [
      "2024-10-27",
      [
        { at: 0, ahead: HOUR },
        { at: 3 * HOUR, ahead: 0 },
      ],
    ],
    ["2024-06-01", []],
  ])("the clock of %s departs from the day's count at %j", (date, changes) => {
    const clock = new ServiceClock(parseDate(date), "Europe/Berlin");
    expect(clock.changesIn({ start: 0, end: 36 * HOUR })).toEqual(changes);
  });
});

it.each([
  ["Europe/Berlin", "Europe/London", 6],
  ["Europe/London", "Asia/Kolkata", 12.5],
  ["Pacific/Auckland", "Pacific/Honolulu", 8],
  ["Europe/Berlin", "CET", 7],
])("07:00 in %s takes a feed in %s from the hour %d", async (first, second, hour) => {
  const feeds = [
    feedOf([between(7, 8)], dailyIn(first)),
    feedOf([between(hour, hour + 1, 5, "C D", "2")], dailyIn(second)),
  ].map((feed, at) => fileOf(`${at}.zip`, zipOf(feed)));
  const { network, report } = await importNetwork(feeds, { ...WEDNESDAY, window: "7-8" });
  expect(network.sections.map(({ headway }) => headway)).toEqual([600, 300]);
  expect(report.warnings.some((line) => line.includes(second))).toBe(hour !== 7);
});

it("takes in a train that left five days before", async () => {
  const feed = feedOf([trips("1", "A B@7200 C@7260", { from: 480, until: 481 })], {
    "stops.txt": csv("stop_id", "A", "B", "C"),
    ...calendar("weekdays,0,0,0,0,1,0,0,20240101,20241231"),
  });
  expect((await imported(feed)).seconds("B", "C")).toBe(3600);
});

describe("with no flags", () => {
  const modes = { "routes.txt": csv("route_id,route_type", "1,2", "2,3") };

  it("a feed that runs only at night is read in its own hours", async () => {
    const { report, network } = await importOf(feedOf([between(23, 25)]));
    expect(report.summary).toContain("23:00-24:52");
    expect(network.sections).toMatchObject([{ seconds: 120, headway: 560 }]);
  });

  it("a rail route without trips does not shut out the buses", async () => {
    const { report } = await importOf(feedOf([between(7, 19, 10, "A B", "2")], modes));
    expect(report.summary).toMatch(/modes all \(bus\); left out no route/);
  });

  it("one line says what was taken and what was left out", async () => {
    const groups = [
      between(7, 19),
      between(7, 19, 10, "B C", "2"),
      between(22, 23, 10, "B D", "3"),
    ];
    const routes = { "routes.txt": `${modes["routes.txt"]}3,0\n` };
    expect((await importOf(feedOf(groups, routes))).report.summary).toBe(
      "Took Tuesday 2024-01-02, 07:00-19:00, modes rail (train); left out 1 bus route (--modes), 1 route running only at other hours (--window).",
    );
  });
});
