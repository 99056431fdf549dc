import { findStation } from "@aten-transit/core";
import { expect, it } from "vitest";
import { networkOf } from "../inputs.fixture.js";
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

it("a network with nothing left out has no such key", async () => {
  expect(await networkOf(feedOf([trips("1", "A B")]), WEDNESDAY)).not.toHaveProperty("leftOut");
});
