import { findStation } from "@aten-transit/core";
import { describe, expect, it } from "vitest";
import { csv, feedOf, imported, trips } from "../feed.fixture.js";

const STOPS = "stop_id,stop_name,stop_lat,stop_lon,parent_station,location_type";
const TRANSFERS =
  "from_stop_id,to_stop_id,transfer_type,min_transfer_time,from_route_id,to_route_id";
const FAR_ENDS = ["W,West,50,7.9,,", "E,East,50,8.1,,", "N,North,50.1,8,,", "S,South,49.9,8,,"];

/** Route 1 runs W-E by platforms x1 and x2, route 2 N-S by x3. Each ride takes two minutes. */
function crossing(platforms, files = {}, options = {}) {
  const routes = [trips("1", "W x1 E"), trips("1", "E x2 W"), trips("2", "N x3 S")];
  const stops = csv(STOPS, FAR_ENDS, platforms);
  return imported(feedOf(routes, { "stops.txt": stops, ...files }), options);
}
const UNDER_X = ["x1,X,50,8,X,", "x2,X,50,8,X,", "x3,X,50,8,X,"];
const ONE_STATION = ["X,Cross,50,8,,1", ...UNDER_X];
const TWO_STATIONS = ["x1,X,50,8,X,", "x2,X,50,8,X,", "x3,Y,50.002,8,Y,"];
const transfers = (...rows) => ({ "transfers.txt": csv(TRANSFERS, rows) });
const changeOf = ({ seconds }, from = "W") => seconds(from, "S") && seconds(from, "S") - 240;

describe("stations", () => {
  const idsOf = ({ network }) => network.stations.map(({ id }) => id).slice(FAR_ENDS.length);

  it("are parent stations, even those that have no row", async () => {
    expect(idsOf(await crossing(ONE_STATION))).toEqual(["X"]);
    expect(idsOf(await crossing(UNDER_X))).toEqual(["X"]);
  });

  it("are otherwise near platforms of one name, each of which finds the station", async () => {
    const result = await crossing(["x1,Gare,50,8,,", "x2,GARE,50.0005,8,,", "x3,Gare,50.05,8,,"]);
    expect(idsOf(result)).toEqual(["x1", "x3"]);
    expect(findStation(result.network, "x2").id).toBe("x1");
  });
});

describe("a change inside a station", () => {
  it("takes the default time where the feed gives none", async () => {
    expect(changeOf(await crossing(ONE_STATION))).toBe(120);
    expect(changeOf(await crossing(ONE_STATION, {}, { defaultTransferSeconds: 45 }))).toBe(45);
  });

  it("depends on direction where it depends on the platform", async () => {
    const result = await crossing(ONE_STATION, transfers("X,X,2,200,,", "x2,x3,2,30,,"));
    expect([changeOf(result, "W"), changeOf(result, "E")]).toEqual([200, 30]);
  });

  it("follows the rule that names the most routes, whatever the order of the rows", async () => {
    const rows = ["x1,x3,2,300,,", "X,X,2,70,1,2", "X,X,2,90,1,", "X,X,2,10,2,1"];
    expect(changeOf(await crossing(ONE_STATION, transfers(...rows)))).toBe(70);
    expect(changeOf(await crossing(ONE_STATION, transfers(...rows.reverse())))).toBe(70);
  });

  it("is forbidden by type 3", async () => {
    const result = await crossing(ONE_STATION, transfers("x1,x3,3,,,", "x1,x2,3,,,"));
    expect(changeOf(result, "E")).toBe(120);
    // The rider has to go on to E and come back to the other platform.
    expect(result.transfers("W", "S")).toBe(2);
  });

  it("follows pathways where no rule covers it", async () => {
    const pathways = csv(
      "from_stop_id,to_stop_id,pathway_mode,is_bidirectional,traversal_time,length",
      ["x1,hall,1,1,20,", "x2,hall,1,1,50,", "hall,x3,1,0,,13"],
    );
    const result = await crossing([...ONE_STATION, "hall,,,,X,3"], {
      "pathways.txt": pathways,
      ...transfers("x2,x3,2,99,,"),
    });
    expect([changeOf(result, "W"), changeOf(result, "E")]).toEqual([30, 99]);
  });

  it("ignores a rule for single trips, and says so", async () => {
    const header = "from_stop_id,to_stop_id,transfer_type,min_transfer_time,from_trip_id";
    const result = await crossing(ONE_STATION, { "transfers.txt": csv(header, "X,X,2,5,t") });
    expect(changeOf(result)).toBe(120);
    expect(result.report).toContain("single trip");
  });
});

describe("a walk between stations", () => {
  it("comes from distance where the feed describes no interchange", async () => {
    expect(changeOf(await crossing(TWO_STATIONS))).toBe(222);
    expect(changeOf(await crossing(TWO_STATIONS, {}, { walkRadiusMetres: 200 }))).toBeNull();
  });

  it("comes from the feed where it lists one, and is no quicker the way back", async () => {
    const result = await crossing(TWO_STATIONS, transfers("X,Y,2,500,,"));
    expect([changeOf(result), result.seconds("N", "E")]).toEqual([500, 240 + 500]);
  });

  it("is not generated against type 3", async () => {
    const forbidden = transfers("X,Y,3,,,");
    const result = await crossing(TWO_STATIONS, forbidden, { walkRadiusMetres: 1000 });
    expect([changeOf(result), result.seconds("N", "E")]).toEqual([null, 240 + 222]);
  });
});

describe("a row with no time, or a time of 0,", () => {
  it.each([
    ["leaves the station's minimum in force", ["X,X,2,400,,", "x1,x3,0,0,,"], 400],
    ["does so as type 2 too", ["X,X,2,400,,", "X,X,2,,1,2"], 400],
    ["lifts a wider ban", ["X,X,3,,,", "x1,x3,0,,,"], 120],
    ["is believed as type 2 across a platform", ["X,X,2,0,,"], 0],
  ])("%s", async (_, rows, seconds) => {
    expect(changeOf(await crossing(ONE_STATION, transfers(...rows)))).toBe(seconds);
  });

  it.each([0, 1, 2])("of type %d takes the walk between two stations", async (type) => {
    expect(changeOf(await crossing(TWO_STATIONS, transfers(`X,Y,${type},0,,`)))).toBe(222);
  });
});

it("a listed time that nobody can walk is named", async () => {
  const result = await crossing(TWO_STATIONS, transfers("X,Y,2,1,,"));
  expect(changeOf(result)).toBe(1);
  expect(result.report).toMatch(/quicker than anyone can walk.*row 2 \(222 m in 1 s\)/);
});

it.each([
  ["other stations", ["W,E,2,9000,,"]],
  ["changing inside each", ["X,X,2,60,,", "Y,Y,2,60,,"]],
  ["other routes", ["X,Y,2,500,2,1"]],
])("rows about %s take no walk away", async (_, rows) => {
  expect(changeOf(await crossing(TWO_STATIONS, transfers(...rows)))).toBe(222);
});

describe("pathways", () => {
  const APART = ["X,Cross,50,8,,1", "x1,X,50,8,X,", "x2,X,50,8,X,", "x3,X,50.002,8,X,"];
  const OTHERS = ["hall,,,,X,3", "e1,,,,X,2", "e3,,,,X,2"];

  it.each([
    ["with a time of 0 go by their length", ONE_STATION, ["x1,x3,1,1,0,260"], 200],
    [
      "with no lengths are no quicker than the straight line",
      APART,
      ["x1,hall,1,1,,", "hall,x3,2,1,,0"],
      171,
    ],
    [
      "of which nothing is known take the default",
      ONE_STATION,
      ["x1,hall,1,1,,", "hall,x3,1,1,,"],
      120,
    ],
    [
      "that are very long still count",
      ONE_STATION,
      ["x1,hall,1,1,1900,", "x2,hall,1,1,1900,", "hall,x3,1,1,100,"],
      2000,
    ],
    ["that lead only outside go by the street", APART, ["x1,e1,1,1,100,", "e3,x3,1,1,50,"], 372],
    ["to some platforms are left by the street", ONE_STATION, ["x1,e1,1,1,300,"], 300],
  ])("%s", async (_, platforms, rows, seconds) => {
    const header = "from_stop_id,to_stop_id,pathway_mode,is_bidirectional,traversal_time,length";
    const result = await crossing([...platforms, ...OTHERS], { "pathways.txt": csv(header, rows) });
    expect(changeOf(result)).toBe(seconds);
  });
});
