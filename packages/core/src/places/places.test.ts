import { bruteForce } from "@aten-transit/testing";
import { describe, expect, it } from "vitest";
import {
  applyScenario,
  expand,
  findWalks,
  MEASURES,
  shortestPath,
  travelTimeBlocks,
  travelTimeMatrix,
  UNREACHABLE,
  WAIT_MODES,
} from "../index.js";
import { computeMatrix, planMatrix } from "../matrix/matrix.js";
import { fillByDijkstra } from "../matrix/rows.js";
import { cellsOf, networkOf, seeds, twoWay } from "../networks.fixture.js";
import { at, randomTown, straightWalk, withPlacesAsStations } from "./places.fixture.js";

describe("places against the oracle, where they are stations with only walks", () => {
  function check(seed, makeWalks) {
    const { random, network, homes, schools } = randomTown(seed);
    const places = [...homes, ...schools];
    const { options, toStation, toPlace } = makeWalks(random, network, places);
    const expansion = { wait: random.pick(WAIT_MODES), transferPenalty: random.pick([0, 0, 90]) };
    const graph = expand(network, expansion);
    const answers = bruteForce(
      withPlacesAsStations(network, places, toStation, toPlace),
      expansion,
    );
    const all = [...network.stations, ...places];
    const { stations } = network;

    for (const [from, to] of [
      [places, places],
      [homes, schools],
      [homes, stations],
      [stations, schools],
    ]) {
      const ends = {
        ...options,
        originPlaces: from === stations ? undefined : from,
        destinationPlaces: to === stations ? undefined : to,
      };
      const right = from.map((a) => to.map((b) => answers[all.indexOf(a)][all.indexOf(b)]));
      const ids = { origins: from.map(({ id }) => id), destinations: to.map(({ id }) => id) };
      const cells = Object.fromEntries(
        MEASURES.map((measure) => [measure, cellsOf(right, measure)]),
      );
      const question = { ...ends, measures: MEASURES };
      const label = `seed ${seed}`;
      expect(travelTimeMatrix(graph, question), label).toEqual({ ...ids, ...cells });
      expect(travelTimeMatrix(graph, ends).seconds, label).toEqual(cells.seconds);
      expect(computeMatrix(planMatrix(graph, question), fillByDijkstra), label).toEqual({
        ...ids,
        ...cells,
      });

      const [row, column] = [from, to].map((list) => random.between(0, list.length - 1));
      const journey = shortestPath(graph, from[row].id, to[column].id, ends);
      const legSeconds = journey?.legs.reduce((sum, leg) => sum + leg.seconds, 0);
      expect([journey?.seconds, legSeconds, journey?.transfers], label).toEqual(
        ["seconds", "seconds", "transfers"].map((measure) => right[row][column]?.[measure]),
      );
    }
  }

  it("agrees on straight lines", () => {
    for (const seed of seeds(150)) {
      check(seed, (random) => {
        const options = {
          maxWalk: random.pick([0, 200, 400, 900]),
          walkSpeed: random.pick([4.68, 3, 20]),
        };
        const walk = (a, b) => straightWalk(a, b, options);
        return { options, toStation: walk, toPlace: walk };
      });
    }
  });

  it("agrees on access tables", () => {
    for (const seed of seeds(150, 1000)) {
      check(seed, (random, { stations }, places) => {
        const access = places.flatMap(({ id: place }) =>
          random.sample(stations, random.between(0, 4)).map(({ id: station }) => {
            return { place, station, seconds: random.pick([0, 30, 60, 61, 300, 5000, 70_000]) };
          }),
        );
        const toStation = (a, b) =>
          access.find((walk) => walk.place === a.id && walk.station === b.id)?.seconds;
        return { options: { access }, toStation, toPlace: () => undefined };
      });
    }
  });

  it("agrees when many origins and one destination make the kernel search backwards", () => {
    for (const seed of seeds(20, 2000)) {
      const { random, network, schools } = randomTown(seed);
      const originPlaces = seeds(140).map((n) => ({
        id: `${n}`,
        lat: 60 + random.fraction() / 100,
        lon: 10 + n / 7000,
      }));
      const question = {
        originPlaces,
        destinationPlaces: schools,
        maxWalk: 400,
        measures: MEASURES,
      };
      const graph = expand(network);
      expect(travelTimeMatrix(graph, question)).toEqual(
        computeMatrix(planMatrix(graph, question), fillByDijkstra),
      );
    }
  });
});

//   home      A ====== 300 s ====== B      work        lake
//    0       100                  5000     5200       20,000 metres
const network = {
  ...networkOf(twoWay("red", ["A", "B"], 300, { headway: 120 })),
  stations: [
    { id: "A", ...at(100) },
    { id: "B", ...at(5000) },
  ],
};
const graph = expand(network);
const places = [
  { id: "work", ...at(5200) },
  { id: "home", ...at(0) },
  { id: "lake", ...at(20_000) },
];

describe("places", () => {
  it("are chosen by id, in blocks, from walks that went through a thread's copying", () => {
    const walks = structuredClone(findWalks(network, { places }));
    const options = {
      walks,
      origins: ["home", "lake"],
      destinations: ["work", "lake"],
      rowsPerBlock: 1,
    };
    const rows = Array.from(travelTimeBlocks(graph, options), ({ seconds }) => [...seconds]);
    expect(rows).toEqual([
      [660, UNREACHABLE],
      [UNREACHABLE, 0],
    ]);
  });

  it("cannot board at a closed station", () => {
    const closed = expand(applyScenario(network, { closeStations: ["A"] }));
    const pair = { places, origins: ["home"], destinations: ["work"] };
    expect([...travelTimeMatrix(closed, pair).seconds]).toEqual([UNREACHABLE]);
  });

  it("may take a walk of exactly maxWalk", () => {
    const time = (maxWalk) => shortestPath(graph, "home", "work", { places, maxWalk })?.seconds;
    expect([time(200), time(199)]).toEqual([660, undefined]);
  });

  it("are counted in a warning when out of reach", () => {
    const warnings = [];
    findWalks(network, { places, onWarning: (warning) => warnings.push(warning) });
    expect(warnings).toEqual([
      '1 of 3 places is out of reach of every station with a --max-walk of 20 min: "lake".',
    ]);
  });

  it("walk across the 180th meridian", () => {
    const fiji = { ...network, stations: [{ id: "A", lat: 0, lon: 179.9995 }, { id: "B" }] };
    const walks = findWalks(fiji, { originPlaces: [{ id: "x", lat: 0, lon: -179.9995 }] });
    expect([...walks.direct.seconds]).toEqual([111]);
  });

  it("come from an access table that is given alone", () => {
    const access = [
      { place: "z", station: "B", seconds: 3000 },
      { place: "A", station: "A", seconds: 5 },
    ];
    const { origins, seconds } = travelTimeMatrix(graph, { access });
    expect([origins, [...seconds]]).toEqual([
      ["z", "A"],
      [0, 3365, 3365, 0],
    ]);
  });

  it("give a journey between points, with its walks", () => {
    const { lat, lon } = at(5200);
    const journey = shortestPath(graph, { lat: 0, lon: 0 }, `${lat}, ${lon}`);
    expect(journey.legs.filter(({ type }) => type === "walk")).toEqual([
      { type: "walk", from: "0,0", to: "A", seconds: 100 },
      { type: "walk", from: "B", to: `${lat},${lon}`, seconds: 200 },
    ]);
  });

  it("leave a station that is named like a point a station", () => {
    const named = expand(networkOf(twoWay("red", ["1,2", "3,4"], 300)));
    expect(shortestPath(named, "1,2", "3,4").seconds).toBe(300);
  });

  const south = { ...network, stations: ["A", "B"].map((id) => ({ id, lat: -30, lon: -51 })) };
  const walk = { place: "a", station: "A", seconds: 60 };
  it.each([
    [
      { places: [{ id: "a", lat: -51, lon: -30, source: "z.csv, row 4" }] },
      /row 4 \("a"\).*swapped/,
    ],
    [{ places: [{ id: "a", lat: 6_677_000, lon: 478_000 }] }, "projected"],
    [{ places: [{ id: "a", lat: "-30", lon: -51 }] }, "must be numbers"],
    [{ places: [{ id: "a" }] }, "needs a latitude and a longitude"],
    [{ places: [{ id: 7, lat: -30, lon: -51 }] }, "places[0] needs an id that is text"],
    [{ places: [places[0], places[0]] }, "the id is also that of another place"],
    [{ places: "zones.csv" }, "places must be a list"],
    [{ places, origins: ["A"] }, 'Unknown place "A"'],
    [{ places, streets: "city.osm.pbf" }, "what loadStreets() gives"],
    [{ places, walkSpeed: 0 }, "walkSpeed must be"],
    [{ maxWalk: 600 }, "Walks need places"],
    [{ access: [walk], walkSpeed: 4 }, "walkSpeed cannot apply"],
    [{ access: [{ ...walk, station: "Q" }] }, 'access[0]: Unknown station "Q"'],
    [{ access: [walk, { ...walk, seconds: 70 }] }, "70 s here, and 60 s in an earlier row"],
    [{ walks: findWalks({ stations: [network.stations[0]] }, { places }) }, "other stations"],
  ])("refuse what is wrong, case %#", (options, message) => {
    expect(() => travelTimeMatrix(expand(south), options)).toThrow(message);
  });
});
