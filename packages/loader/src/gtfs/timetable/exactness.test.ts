import {
  applyScenario,
  expand,
  lastTrains,
  shortestPath,
  travelTimeMatrix,
  UNREACHABLE,
} from "@aten-transit/core";
import { fillFromTimetable, planMatrix } from "@aten-transit/core/engine";
import { formatClock } from "@aten-transit/core/text";
import {
  allItineraries,
  FEED_DATE,
  feedFiles,
  measureOf,
  Random,
  randomFeed,
  stationOf,
  travelTimes,
} from "@aten-transit/testing";
import { expect, test } from "vitest";
import { networkOf } from "../../inputs.fixture.js";

const SEEDS = Array.from({ length: Number(process.env.ATEN_FEEDS ?? 30) }, (_, at) => at + 1);
const MEASURES = ["seconds", "mean", "min", "max", "p1", "p33", "p90"];

const cellsOf = (times) => times.map((time) => (Number.isFinite(time) ? time : UNREACHABLE));
const pairsOf = (origins, destinations) =>
  origins.flatMap((from) => destinations.map((to) => [from, to]));

async function open(seed, feed = randomFeed(seed)) {
  const random = new Random(seed + 1000);
  const minTransfer = random.pick([0, 0, 0, 90]);
  const network = await networkOf(feedFiles(feed), { date: FEED_DATE, timetable: true });
  const graph = expand(JSON.parse(JSON.stringify(network)), { minTransfer });
  const stations = network.stations.map(({ id }) => id);
  return { feed, random, graph, stations, oracle: allItineraries(feed, minTransfer) };
}

/** One question, as the library and as the oracle take it. The lengths reach each width of lane. */
function questionOf(random, { busyFrom }, isArrival) {
  const count = random.pick([1, 2, 7, 30, 30, 255, 256]);
  const start = busyFrom + 60 * (random.between(-20, 40) + (isArrival ? 20 : 0) - (count >> 1));
  const limits = {
    maxTime: random.pick([random.between(0, 2400), 7200, 15_299, 15_300, 100_000]),
    maxTransfers: random.pick([undefined, undefined, 0, 1, 2]),
  };
  const window = `${formatClock(start)}-${formatClock(start + 60 * count)}`;
  const minutes = Array.from({ length: count }, (_, at) => start + 60 * at);
  return {
    options: { [isArrival ? "arrive" : "depart"]: window, measures: MEASURES, ...limits },
    question: { isArrival, minutes, ...limits },
  };
}

function expectMeasures(cells, sortedTimes, label) {
  for (const measure of MEASURES) {
    const expected = cellsOf(sortedTimes.map((times) => measureOf(times, measure)));
    expect([...cells[measure]].join(), `${measure} of ${label}`).toBe(expected.join());
  }
}

/** Fills the cells with the kernel, and without it. */
function bothScans(graph, options, rows) {
  const plan = { ...planMatrix(graph, options), ...rows };
  return [undefined, null].map((kernel) => {
    const size = plan.origins.length * plan.destinations.length;
    const cells = Object.fromEntries(MEASURES.map((measure) => [measure, new Uint32Array(size)]));
    fillFromTimetable(graph, plan.question, { ...plan, cells }, kernel);
    return cells;
  });
}

test.each(SEEDS)("matrices, routes and last trains equal brute force on feed %i", async (seed) => {
  const { feed, random, graph, stations, oracle } = await open(seed);
  const timesOf = (from, to, question) =>
    travelTimes(oracle.journeys(from, to), oracle.walk(from, to), question);

  for (const isArrival of [false, true]) {
    const { options, question } = questionOf(random, feed, isArrival);
    const label = JSON.stringify(options);
    const all = pairsOf(stations, stations);
    const times = new Map(all.map((pair) => [String(pair), timesOf(...pair, question)]));
    for (const cells of bothScans(graph, options))
      expectMeasures(cells, [...times.values()], label);

    // A tall or a wide matrix goes to the other scan, or takes several sweeps.
    const many = Array.from({ length: 150 }, () => random.pick(stations));
    const few = random.sample(stations, 2);
    for (const [origins, destinations] of [
      [many, few],
      [few, many],
    ]) {
      const expected = pairsOf(origins, destinations).map((pair) => times.get(String(pair)));
      expectMeasures(
        travelTimeMatrix(graph, { ...options, origins, destinations }),
        expected,
        label,
      );
    }

    const { maxTime, maxTransfers = Number.POSITIVE_INFINITY } = question;
    const minute = random.pick(question.minutes);
    const when = { [isArrival ? "arrive" : "depart"]: formatClock(minute) };
    for (const [from, to] of all) {
      const journey = shortestPath(graph, from, to, {
        ...when,
        maxTime,
        maxTransfers: options.maxTransfers,
      });
      const walk = oracle.walk(from, to);
      const onFoot = isArrival
        ? { leaves: minute - walk, arrives: minute }
        : { leaves: minute, arrives: minute + walk };
      const [best] = [...oracle.journeys(from, to), { ...onFoot, transfers: 0 }]
        .filter(({ leaves, arrives }) => (isArrival ? arrives <= minute : leaves >= minute))
        .map((one) => ({ ...one, seconds: isArrival ? minute - one.leaves : one.arrives - minute }))
        .filter(({ seconds, transfers }) => seconds <= maxTime && transfers <= maxTransfers)
        .sort(
          (a, b) =>
            a.seconds - b.seconds ||
            a.transfers - b.transfers ||
            a.arrives - a.leaves - (b.arrives - b.leaves),
        );
      const { departure: leaves, arrival: arrives, transfers, seconds } = journey ?? {};
      expect(journey && { leaves, arrives, transfers, seconds }, `${from} ${to} ${minute}`).toEqual(
        best ?? null,
      );
      if (journey) expectRealLegs(feed, journey, isArrival ? leaves : minute);
    }
  }

  const by = random.pick([28 * 3600, 24 * 3600 + 900]);
  const deadline = { isArrival: true, minutes: [by], maxTime: by - 12 * 3600 };
  expect([...lastTrains(graph, { by: formatClock(by % 86_400) }).lastDeparture]).toEqual(
    cellsOf(pairsOf(stations, stations).map((pair) => by - timesOf(...pair, deadline)[0])),
  );
});

/** The legs follow one another in place and time, and each ride is a stretch of its trip. */
function expectRealLegs(feed, journey, start) {
  let [here, time] = [journey.from, start];
  const faults = journey.legs.filter((leg) => {
    const stops = leg.stations ?? [leg.station ?? leg.from, leg.station ?? leg.to];
    let isSound = stops[0] === here && leg.seconds >= 0;
    if (leg.type === "ride") {
      const { calls, headsign, route } = feed.trips.find(({ id }) => id === leg.trip);
      const isStretch = calls.some((call, at) => {
        const part = calls.slice(at, at + stops.length);
        return (
          String(part.map(({ stop }) => stationOf(stop))) === String(stops) &&
          call.stop === leg.fromPlatform.id &&
          part.at(-1).stop === leg.toPlatform.id &&
          part.at(-1).arrival - call.departure === leg.arrival - leg.departure
        );
      });
      isSound &&= isStretch && leg.headsign === headsign && leg.line === route;
      isSound &&= time + leg.seconds === leg.arrival && (leg.stayOnBoard || time === leg.departure);
    }
    [here, time] = [stops.at(-1), time + leg.seconds];
    return !isSound;
  });
  const boardings = journey.legs.filter((leg) => leg.type === "ride" && !leg.stayOnBoard).length;
  expect([faults, here, time - start, Math.max(0, boardings - 1)]).toEqual([
    [],
    journey.to,
    journey.seconds,
    journey.transfers,
  ]);
}

test.each(SEEDS.slice(0, SEEDS.length / 3))(
  "places walk to and from trips on feed %i",
  async (seed) => {
    const { feed, random, graph, stations, oracle } = await open(seed);
    const places = [0, 1, 2, 3, 4];
    const walksTo = (count) =>
      places.map(() =>
        random
          .sample([...Array(count).keys()], random.between(0, 4))
          .map((end) => [end, random.between(0, 900)]),
      );
    const listsOf = (walks) => ({
      first: Int32Array.from([0, ...walks.map((_, at) => walks.slice(0, at + 1).flat().length)]),
      other: Int32Array.from(walks.flat(), ([end]) => end),
      seconds: Uint32Array.from(walks.flat(), ([, seconds]) => seconds),
    });
    const [access, egress, direct] = [stations.length, stations.length, places.length].map(walksTo);
    const rows = {
      origins: Int32Array.from(places),
      destinations: Int32Array.from(places.toReversed()),
      places: { access: listsOf(access), egress: listsOf(egress), direct: listsOf(direct) },
    };
    for (const isArrival of [false, true]) {
      const { options, question } = questionOf(random, feed, isArrival);
      const expected = pairsOf(places, places.toReversed()).map(([from, to]) => {
        const journeys = pairsOf(access[from], egress[to]).flatMap(([[a, before], [b, after]]) =>
          oracle.rides(stations[a], stations[b]).map((ride) => ({
            ...ride,
            leaves: ride.leaves - before,
            arrives: ride.arrives + after,
          })),
        );
        return travelTimes(
          journeys,
          new Map(direct[from]).get(to) ?? Number.POSITIVE_INFINITY,
          question,
        );
      });
      for (const cells of bothScans(graph, options, rows))
        expectMeasures(cells, expected, JSON.stringify(options));
    }
  },
);

test.each(SEEDS.slice(0, SEEDS.length / 3))(
  "closures act as edits of feed %i would",
  async (seed) => {
    const { feed, random, graph, stations } = await open(seed);
    const [station, route] = [random.pick(stations), random.pick(feed.trips).route];
    const changed = applyScenario(graph.network, { closeStations: [station], closeLines: [route] });
    const isShut = (stop) => stationOf(stop) === station;
    const edited = {
      trips: feed.trips.map((trip) => ({
        ...trip,
        isCancelled: trip.route === route,
        calls: trip.calls.map((call) => ({ ...call, isClosed: isShut(call.stop) })),
      })),
      transfers: feed.transfers.filter(({ from, to }) => !isShut(from) && !isShut(to)),
    };
    const oracle = allItineraries(edited, graph.minTransfer);
    const { options, question } = questionOf(random, feed, random.chance(0.5));
    expectMeasures(
      travelTimeMatrix(expand(changed, { minTransfer: graph.minTransfer }), options),
      pairsOf(stations, stations).map((pair) =>
        travelTimes(oracle.journeys(...pair), oracle.walk(...pair), question),
      ),
      JSON.stringify(options),
    );
  },
);
