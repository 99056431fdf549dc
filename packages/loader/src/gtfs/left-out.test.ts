import { readFileSync } from "node:fs";
import { findStation, listStations } from "@aten-transit/core";
import { expect, it } from "vitest";
import { networkOf, refusalOf } from "../inputs.fixture.js";
import { formatNetwork } from "../json/format.js";
import { csv, feedOf, trips, WEDNESDAY } from "./feed.fixture.js";

const FEED = feedOf(
  [
    trips("1", "A B"),
    trips("bus", "B c1"),
    trips("1", "B Late", { from: 1200, until: 1260 }),
    trips("1", "B Sunday", { service: "sundays" }),
    trips("1", "B@9 Broken@3"),
  ],
  {
    "routes.txt": csv("route_id,route_type", "1,1", "bus,3"),
    "calendar_dates.txt": csv("service_id,date,exception_type", "sundays,20240310,1"),
    "stops.txt": csv("stop_id,stop_name,parent_station,location_type", [
      "A,,,",
      "B,,,",
      "C,Église,,1",
      "c1,,C,",
      "Late,,,",
      "Sunday,,,",
      "Broken,,,",
      "Shut,,,",
    ]),
  },
);

it.each([
  ["eglise", /^Station "C" \(Église\) was left out: it is served only by bus\..*--modes all/],
  ["c1", /"C" .*--modes all/],
  ["Late", /no service in the window 07:00-09:00 on 2024-03-06.*--window/],
  ["Sunday", /only on other days.*--date/],
  ["Broken", /without usable stop times/],
  ["Shut", /no trip stops there/],
  ["Nowhere", /^Unknown station "Nowhere"\.$/],
])("a saved network says why %s is missing", async (name, message) => {
  const network = await networkOf(formatNetwork(await networkOf(FEED, WEDNESDAY)));
  expect(() => findStation(network, name)).toThrow(message);
});

it("a timetable has the stops of other hours, with their lines", async () => {
  const network = await networkOf(FEED, { ...WEDNESDAY, timetable: true });
  expect(listStations(network, { search: "Late" })).toEqual([{ id: "Late", lines: ["1"] }]);
  expect(() => findStation(network, "C")).toThrow("only by bus");
});

it("a network with nothing left out has no such key", async () => {
  expect(await networkOf(feedOf([trips("1", "A B")]), WEDNESDAY)).not.toHaveProperty("leftOut");
});

const RELEASED = readFileSync(
  new URL("../../released/network-v1-left-out-v1.json", import.meta.url),
  "utf8",
);

it("version 1 of the list opens whole, and with the same meaning", async () => {
  const network = await networkOf(RELEASED);
  expect(network).toEqual(JSON.parse(RELEASED));
  expect(() => findStation(network, "c1")).toThrow(
    '"C" (Church) was left out: it is served only on demand',
  );
  expect(() => findStation(network, "Mill")).toThrow(
    "It may be a stop that is served only by bus.",
  );
});

it("a damaged list is refused with its place", async () => {
  expect(await refusalOf(RELEASED.replace('"c1"', "7"))).toContain("leftOut.groups[0].stops[0][2]");
});
