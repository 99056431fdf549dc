import { describe, expect, it } from "vitest";
import { networkOf, refusalOf } from "../inputs.fixture.js";
import { csv, feedOf, imported, trips, WEDNESDAY } from "./feed.fixture.js";

const once = (calls, at, rest = {}) =>
  trips("1", calls, { from: at, until: at + 1, id: "odd", ...rest });

describe("an implausible hop", () => {
  const stops = { "stops.txt": csv("stop_id,stop_lat,stop_lon", "A,50,8", "B,50.1,8", "C,50.2,8") };
  const usual = trips("1", "A B@10");

  it.each([
    ["an hour too slow", "A B@70", "4,200 s"],
    ["a day too slow", "A B@1450", "87,000 s"],
    ["too fast", "A B@0", "0 s"],
  ])("%s is named, and moves no mean", async (_, calls, time) => {
    const { network, report } = await imported(feedOf([once(calls, 485), usual], stops));
    expect(network.sections).toMatchObject([{ seconds: 600, headway: 600 }]);
    expect(report).toContain(`trip "odd" (stop_times.txt, row 3: ${time} from "A" to "B"`);
  });

  it("takes the usual time where its trip alone serves a stop", async () => {
    const { seconds } = await imported(feedOf([once("A B@130 C@140", 425), usual], stops));
    expect([seconds("A", "B"), seconds("A", "C")]).toEqual([600, 1200]);
  });

  it("stands, with a warning, where no trip shows a better time", async () => {
    const { seconds, report } = await imported(feedOf([once("A B@1", 485)], stops));
    expect(seconds("A", "B")).toBe(60);
    expect(report).toMatch(/used as published: trip "odd" .*60 s .* over 11,119 m/);
  });

  it("is not one that traffic can explain", async () => {
    const { seconds, report } = await imported(feedOf([once("A B@36", 485), usual], stops));
    expect(seconds("A", "B")).toBe((12 * 600 + 36 * 60) / 13);
    expect(report).not.toContain("hop");
  });
});

it.each([
  ["one within another", ["07:00:00,09:00:00,300,0", "07:10:00,08:00:00,600,0"], 24],
  ["one start", ["07:00:00,08:00:00,600,1", "07:00:00,09:00:00,600,1"], 12],
  ["an end that is a minute late", ["07:00:00,08:01:00,600,1", "08:00:00,09:00:00,1200,1"], 9],
  ["departures in turn", ["07:00:00,09:00:00,600,1", "07:05:00,09:00:00,600,1"], 24],
  ["a headway of 0", ["07:00:00,08:00:00,600,1", "08:00:00,09:00:00,0,1"], 6],
])("rows of frequencies with %s count each departure once", async (_, rows, departures) => {
  const frequencies = csv(
    "trip_id,start_time,end_time,headway_secs,exact_times",
    rows.map((row) => `odd,${row}`),
  );
  const { network } = await imported(feedOf([once("A B", 0)], { "frequencies.txt": frequencies }));
  expect(network.sections[0].headway).toBe(7200 / departures);
});

const FEED = feedOf([trips("1", "A B"), trips("1", "B C", { from: 365 })]);

it.each(["NA", "NULL", "NaN", "#N/A", "\\N"])(
  "%s in optional columns is a blank",
  async (blank) => {
    const withColumns = (name, ...columns) => {
      const [header, ...rows] = FEED[name].trim().split("\n");
      return csv(
        [header, ...columns].join(),
        rows.map((row) => [row, ...columns.map(() => blank)].join()),
      );
    };
    const files = {
      ...FEED,
      "stops.txt": withColumns("stops.txt", "parent_station", "location_type"),
      "trips.txt": FEED["trips.txt"].replace(/,$/gm, `,${blank}`),
      "stop_times.txt": withColumns(
        "stop_times.txt",
        "shape_dist_traveled",
        "start_pickup_drop_off_window",
      ),
      "transfers.txt": csv(
        "from_stop_id,to_stop_id,transfer_type,min_transfer_time,from_trip_id,to_route_id",
        `B,B,2,77,${blank},${blank}`,
      ),
    };
    const plain = { ...FEED, "transfers.txt": files["transfers.txt"].replaceAll(blank, "") };
    expect(await networkOf(files, WEDNESDAY)).toEqual(await networkOf(plain, WEDNESDAY));
    expect((await imported(files)).seconds("A", "C")).toBe(120 + 77 + 120);
  },
);

describe("quotes", () => {
  const named = (name) => ({
    ...FEED,
    "stops.txt": FEED["stops.txt"].replace("A,A,", `A,${name},`).replace("C,C,", 'C,"C, end",'),
  });

  it.each([
    ['"Town, "old""', 'Town, "old"'],
    ['"The "Elms" Inn"', 'The "Elms" Inn'],
    ['"Pier 5""', 'Pier 5"'],
    ['"Arena" North', '"Arena" North'],
    ['Pier 5"', 'Pier 5"'],
    ['"Two\n""lines"""', 'Two\n"lines"'],
  ])("in %j give the name %j, and cost no other row", async (written, name) => {
    const { stations } = await networkOf(named(written), WEDNESDAY);
    expect(stations.map((station) => station.name)).toEqual([name, "B", "C, end"]);
  });

  it("may hold line ends, wherever the file is cut into pieces", async () => {
    const filler = Array.from(
      { length: 4000 },
      (_, at) => `u${at},"a,b,c,d\n${"\n".repeat(at % 50)}e",51,9`,
    );
    const { stations } = await networkOf(
      { ...FEED, "stops.txt": FEED["stops.txt"].replace("\nB,", `\n${csv(filler)}B,`) },
      WEDNESDAY,
    );
    expect(stations.map(({ id }) => id)).toEqual(["A", "B", "C"]);
  });

  it("that are never closed are refused", async () => {
    expect(await refusalOf(named('"Open'), WEDNESDAY)).toMatch(
      /stops\.txt, row 2: a quote is not closed/,
    );
  });
});

describe("a parent_station", () => {
  const idsWith = async (...rows) => {
    const stops = csv("stop_id,stop_lat,stop_lon,parent_station,location_type", rows);
    const { network, report } = await imported({ ...FEED, "stops.txt": stops });
    return { ids: network.stations.map(({ id }) => id).join(), report };
  };

  it.each(["0", "-1", "NA"])("of %s with no row joins nothing, however near", async (parent) => {
    const rows = ["A,50,8", "B,50.003,8", "C,50.006,8"].map((row) => `${row},${parent},`);
    expect((await idsWith(...rows)).ids).toBe("A,B,C");
  });

  it("does not keep a platform that is far away", async () => {
    const { ids, report } = await idsWith("P,50,8,,1", "A,50,8,P,", "B,50.1,8,,", "C,50.2,8,P,");
    expect(ids).toBe("P,B,C");
    expect(report).toContain('stop "C" is 22 km from "P"');
  });

  it("of any id, with no row, does not join far stops", async () => {
    expect((await idsWith("A,50,8,Q,", "B,50.1,8,,", "C,50.2,8,Q,")).ids).toBe("A,B,C");
  });

  it("that is itself misplaced keeps its platforms", async () => {
    expect((await idsWith("P,8,50,,1", "A,50,8,P,", "B,50.1,8,,", "C,50,8,P,")).ids).toBe("P,B");
  });
});
