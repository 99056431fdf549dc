import { describe, expect, it } from "vitest";
import { importOf, refusalOf } from "../inputs.fixture.js";
import { csv, feedOf, imported, trips, WEDNESDAY } from "./feed.fixture.js";

const once = (calls, at, rest = {}) => trips("1", calls, { from: at, until: at + 1, ...rest });

describe("the window", () => {
  it("alone gives the run times and headways", async () => {
    const early = trips("1", "A B@9", { every: 2, until: 420 });
    const { network } = await imported(feedOf([early, trips("1", "A B@3", { from: 420 })]));
    expect(network.sections).toMatchObject([{ from: "A", to: "B", seconds: 180, headway: 600 }]);
  });

  it("takes in the late trips of the day before", async () => {
    const feed = feedOf([trips("1", "A B", { every: 20, from: 24 * 60, until: 27 * 60 })]);
    const saturday = await imported(feed, { date: "2024-03-09", window: "00:00-02:00" });
    expect(saturday.firstWait("A", "B")).toBe(600);
    const friday = await imported(feed, { date: "2024-03-08", window: "24:00-26:00" });
    expect(friday.network.sections).toEqual(saturday.network.sections);
  });

  it("is an error when nothing runs in it, naming the hours that do", async () => {
    const options = { ...WEDNESDAY, window: "15:00-16:00" };
    expect(await refusalOf(feedOf([trips("1", "A B")]), options)).toContain(
      "trips run 06:00-09:52",
    );
  });
});

describe("frequencies", () => {
  const withFrequencies = (...rows) =>
    imported(
      feedOf([once("A B@4", 23 * 60, { id: "t" })], {
        "frequencies.txt": csv("trip_id,start_time,end_time,headway_secs,exact_times", rows),
      }),
    );

  it("treat the template's times as offsets, and average over the window", async () => {
    const { network } = await withFrequencies("t,7:00:00,8:00:00,300,", "t,8:00:00,12:00:00,600,");
    expect(network.sections).toMatchObject([{ seconds: 240, headway: 7200 / 18 }]);
  });

  it("run nothing at their end time", async () => {
    const { network } = await withFrequencies("t,07:00:00,08:00:00,1800,1");
    expect(network.sections[0].headway).toBe(7200 / 2);
  });
});

describe("the date", () => {
  const feed = feedOf([trips("1", "A B")]);
  const exceptions = (...rows) => csv("service_id,date,exception_type", rows);

  it("is a typical weekday by default, named in the report", async () => {
    const { report } = await importOf({
      ...feed,
      "calendar_dates.txt": exceptions("weekdays,20240102,2"),
    });
    expect(report.assumed[0]).toMatch(/^2024-01-03 stands for the feed/);
  });

  it("may come from calendar_dates.txt alone", async () => {
    const { "calendar.txt": _, ...rest } = feed;
    const files = { ...rest, "calendar_dates.txt": exceptions("weekdays,20240306,1") };
    expect((await imported(files)).seconds("A", "B")).toBe(120);
    expect(await refusalOf(files, { date: "2024-03-07" })).toContain("has service on 2024-03-06.");
  });

  it("is an error without service, naming the dates that have some", async () => {
    expect(await refusalOf(feed, { date: "2024-03-10" })).toContain(
      "2024-01-01 to 2024-06-28 (only Mon, Tue, Wed, Thu, Fri)",
    );
  });
});

describe("modes", () => {
  const feed = feedOf([trips("S", "A B"), trips("U", "B C"), trips("X", "C D")], {
    "routes.txt": csv("route_id,route_type", "S,109", "U,400", "X,700"),
  });

  it.each([
    [undefined, "S,U"],
    [["bus"], "X"],
    [["all"], "S,U,X"],
    [["metro", "bus"], "U,X"],
  ])("%j takes the routes %s", async (modes, lines) => {
    expect((await imported(feed, { modes })).network.lines.map(({ id }) => id).join()).toBe(lines);
  });

  it("are an error when no route has them, naming those present", async () => {
    expect(await refusalOf(feed, { modes: ["ferry"] })).toContain(
      "Present: train (1 route), metro (1 route), bus (1 route)",
    );
  });
});

describe("stop times", () => {
  it("that are blank are filled in by distance", async () => {
    const feed = feedOf([once("A B C@8", 480)], {
      "stops.txt": csv("stop_id,stop_lat,stop_lon", "A,50,8", "B,50.01,8", "C,50.04,8"),
    });
    feed["stop_times.txt"] = feed["stop_times.txt"].replaceAll("08:02:00", "");
    const { seconds } = await imported(feed);
    expect([seconds("A", "B"), seconds("B", "C")]).toEqual([120, 360]);
  });

  it("keep who may board and alight", async () => {
    const { seconds } = await imported(feedOf([trips("1", "A B+ C- D")]));
    const pairs = ["AB", "BD", "AC", "CD", "AD"];
    expect(pairs.map(([from, to]) => seconds(from, to))).toEqual([null, 240, 240, null, 360]);
  });

  it("may call twice in a row at one stop", async () => {
    const { seconds, transfers } = await imported(feedOf([trips("1", "A B B@3 C@5")]));
    expect([seconds("A", "C"), transfers("A", "C")]).toEqual([300, 0]);
  });

  it("that run backwards cost their trip, with a warning", async () => {
    const { report, seconds } = await imported(feedOf([trips("1", "A B"), once("A@9 B@3", 485)]));
    expect(report).toMatch(/1 trip \(.*\) left out for times that run backwards/);
    expect(seconds("A", "B")).toBe(120);
  });
});

it.each([
  [{ date: "2024-02-30" }, '--date: expected a date as YYYY-MM-DD, found "2024-02-30"'],
  [{ window: "9-5" }, "--window: expected HH:MM-HH:MM"],
  [{ modes: ["rocket"] }, '"rocket"'],
  [{ walkRadiusMetres: -1 }, "--walk-radius"],
])("refuses the option %j", async (options, message) => {
  expect(await refusalOf(feedOf([trips("1", "A B")]), options)).toContain(message);
});
