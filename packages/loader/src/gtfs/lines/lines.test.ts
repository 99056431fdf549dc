import { applyScenario, expand, shortestPath } from "@aten-transit/core";
import { Random } from "@aten-transit/testing";
import { describe, expect, it } from "vitest";
import { csv, feedOf, imported, trips } from "../feed.fixture.js";

describe("through rides", () => {
  it("cross the seam of a ring", async () => {
    const across = async (every) =>
      (await imported(feedOf([trips("O", "A B C D A", { every })]))).journey("D", "B");
    expect(await across(4)).toMatchObject({ seconds: 240, transfers: 0 });
    // One vehicle runs these laps of eight minutes, so it stands for the rest of each headway.
    expect(await across(9)).toMatchObject({ seconds: 240 + 60, transfers: 0 });
    expect(await across(15)).toMatchObject({ seconds: 240 + 420, transfers: 0 });
  });

  it("follow a trip that doubles back, and never skip its detour", async () => {
    const { journey } = await imported(feedOf([trips("1", "A B C B D")]), {
      defaultTransferSeconds: 600,
    });
    expect(journey("A", "D")).toMatchObject({ seconds: 480, transfers: 0 });
    expect(journey("C", "D")).toMatchObject({ seconds: 240, transfers: 0 });
  });

  it("are not invented between two services of one route", async () => {
    const { transfers } = await imported(feedOf([trips("1", "A X Y B"), trips("1", "C X Y D")]));
    expect([transfers("A", "B"), transfers("A", "D"), transfers("C", "B")]).toEqual([0, 1, 1]);
  });

  it("are exactly those that some trip makes, on random feeds", async () => {
    const stops = [..."ABCDEFG"];
    for (let seed = 1; seed <= 60; seed++) {
      const random = new Random(seed);
      const trunk = random.sample(stops, 7);
      const courses = Array.from({ length: random.between(2, 5) }, () => {
        const course = trunk.slice(random.between(0, 2), random.between(5, 7));
        if (random.chance(0.4)) course.splice(1, 1);
        return random.chance(0.3) ? random.sample(stops, 4) : course;
      });
      const feed = feedOf(
        courses.map((course, at) =>
          trips(random.pick(["1", "2"]), course.join(" "), { from: 360 + at, every: 20 }),
        ),
      );
      const { network } = await imported(feed);
      const graph = expand(network, { transferPenalty: 86_400 });
      for (const { id: from } of network.stations) {
        const hasTrip = ({ id: to }) =>
          to === from || courses.some((one) => one.slice(0, one.indexOf(to) + 1).includes(from));
        const hasRide = ({ id: to }) => shortestPath(graph, from, to)?.transfers === 0;
        expect(network.stations.filter(hasRide), `seed ${seed}`).toEqual(
          network.stations.filter(hasTrip),
        );
      }
    }
  });

  it("go on into the next trip for transfer type 4", async () => {
    const [first, second] = [trips("1", "A B"), trips("2", "B C", { from: 363 })];
    const rows = first.map(({ id }, at) => `${id},${second[at].id},4`);
    const files = { "transfers.txt": csv("from_trip_id,to_trip_id,transfer_type", rows) };
    const { journey } = await imported(feedOf([first, second], files));
    expect(journey("A", "C")).toMatchObject({ seconds: 120 + 60 + 120, transfers: 0 });
  });
});

describe("common lines", () => {
  const trunk = feedOf([trips("2", "A X Y B"), trips("3", "C X Y D", { from: 365 })]);

  it("add the frequencies of routes on the stretch that they share", async () => {
    const { firstWait, journey } = await imported(trunk);
    expect([firstWait("X", "Y"), firstWait("X", "B")]).toEqual([150, 300]);
    expect(journey("X", "Y", "all").legs[1].lineName).toBe("2/3");
  });

  it("add a short turn's trains only as far as it goes", async () => {
    const feed = feedOf([trips("1", "A B C"), trips("1", "A B", { from: 365 })]);
    const { firstWait } = await imported(feed);
    expect([firstWait("A", "B"), firstWait("A", "C")]).toEqual([150, 300]);
  });

  it("keep an express apart from its local", async () => {
    const feed = feedOf([trips("1", "A B@5 C@10"), trips("1", "A C@4", { every: 12 })]);
    const { journey } = await imported(feed);
    expect(journey("A", "C", "all").seconds).toBe(360 + 240);
    expect(journey("A", "B", "all").seconds).toBe(300 + 300);
  });

  it("count a trip that is listed twice only once", async () => {
    const twins = trips("1", "A B").map((trip) => ({ ...trip, id: `${trip.id}'` }));
    expect((await imported(feedOf([trips("1", "A B"), twins]))).firstWait("A", "B")).toBe(300);
  });

  it("let a scenario close one of their routes", async () => {
    const graph = expand(applyScenario((await imported(trunk)).network, { closeLines: ["2"] }));
    expect(shortestPath(graph, "X", "Y").seconds).toBe(300 + 120);
    expect(shortestPath(graph, "X", "B")).toBeNull();
  });

  it("stay few, and say so, where every trip has ends of its own", async () => {
    const stops = Array.from({ length: 40 }, (_, at) => `S${at}`);
    const pieces = Array.from({ length: 20 }, (_, at) =>
      trips("1", stops.slice(at, at + 21).join(" "), { from: 420 + at, until: 421 + at }),
    );
    const { network, report } = await imported(feedOf(pieces));
    // A stretch for every run of overlapping trips would make 2,870.
    expect(network.sections.length).toBeLessThan(1500);
    expect(report).toContain("some are merged");
  });
});
