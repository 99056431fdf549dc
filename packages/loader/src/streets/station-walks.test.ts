import { onMap, osmFile } from "@aten-transit/testing";
import { expect, it } from "vitest";
import { csv, feedOf, imported, trips } from "../gtfs/feed.fixture.js";
import { loadStreets } from "../index.js";

// B and C face each other across a river, 150 m wide. D and E do too, beyond the extract.
const stops = { A: [-3000, 0], B: [0, 0], C: [150, 0], D: [9000, 0], E: [9150, 0], F: [15_000, 0] };
const feed = feedOf([trips("1", "A B"), trips("2", "C D"), trips("3", "E F")], {
  "stops.txt": csv(
    "stop_id,stop_name,stop_lat,stop_lon",
    Object.entries(stops).map(([id, spot]) => [id, id, ...Object.values(onMap(...spot))].join()),
  ),
});
const bridgeAt = (north) => {
  const points = [onMap(0, 0), onMap(0, north), onMap(150, north), onMap(150, 0)];
  return loadStreets(osmFile([{ points }]));
};

it("has generated walks follow the streets, where there are any, and credits them", async () => {
  const { seconds, network } = await imported(feed, { streets: await bridgeAt(315) });
  expect(seconds("B", "C")).toBeCloseTo(780 / 1.3, -0.5);
  expect(seconds("C", "B")).toBe(seconds("B", "C"));
  expect(seconds("D", "E")).toBe((await imported(feed)).seconds("D", "E"));
  expect(network.attribution).toContain("OpenStreetMap");
});

it("generates no walk where the way round is too long", async () => {
  const { seconds } = await imported(feed, { streets: await bridgeAt(2000) });
  expect(seconds("B", "C")).toBeNull();
});
