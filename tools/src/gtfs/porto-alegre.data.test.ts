import { expand, travelTimeMatrix } from "@aten-transit/core";
import { loadNetwork, loadPlaces, loadStreets } from "@aten-transit/loader";
import { dataPath } from "@aten-transit/testing";
import { expect, it } from "vitest";

/** The median minutes from the public market that r5r's manual prints. */
const PUBLISHED = {
  bus_central_station: 13,
  gasometer_museum: 12,
  santa_casa_hospital: 13,
  townhall: 3,
  piratini_palace: 14,
  metropolitan_cathedral: 15,
  farroupilha_park: 18,
  moinhos_de_vento_hospital: 20,
  farrapos_station: 20,
};

it("comes within 3 minutes of each time that r5r publishes for Porto Alegre", async () => {
  const file = (name) => dataPath(`porto-alegre/poa_${name}`);
  const streets = await loadStreets(file("osm.pbf"));
  const reading = { date: "2019-05-13", modes: ["all"], timetable: true, streets };
  const network = await loadNetwork([file("eptc.zip"), file("trensurb.zip")], reading);
  const { destinations, seconds } = travelTimeMatrix(expand(network), {
    places: await loadPlaces(file("points_of_interest.csv")),
    origins: ["public_market"],
    destinations: Object.keys(PUBLISHED),
    ...{ streets, maxWalk: 1800, walkSpeed: 3.6, depart: "14:00-14:10" },
  });
  const far = destinations.filter((id, at) => Math.abs(seconds[at] - 60 * PUBLISHED[id]) > 180);
  expect([destinations.length, far]).toEqual([9, []]);
}, 120_000);
