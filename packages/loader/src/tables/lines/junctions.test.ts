import { expand, shortestPath } from "@aten-transit/core";
import { Random } from "@aten-transit/testing";
import { expect, test } from "vitest";
import { importOf, networkOf } from "../../inputs.fixture.js";

/** Tracks such as `abc bd`: a letter for each station. */
const pairsOf = (tracks) =>
  tracks.split(" ").flatMap((track) => [...track.slice(1)].map((to, at) => [track[at], to]));
const tableOf = (rows) => `line,from,to,seconds\n${rows.map((row) => row.join()).join("\n")}`;
const lineOf = (tracks) => tableOf(pairsOf(tracks).map((pair) => [1, ...pair, 600]));

test.each([
  ["a fork", "zyxwj ja jb", "za zb", "ab"],
  ["forks at both ends", "aj bj jmnk kc kd", "ac ad bc bd", "ab cd"],
  ["two ways through town", "abcdj jmk jnk kwxyz", "az ma mz na nz", "mn"],
  ["a turning loop", "abcdej jmnj", "am an mn", ""],
  ["a triangle of junctions", "abcx defy ghiz xyzx", "ad dg ga", ""],
  ["a ring with spurs", "abcdefgha ax ey", "hb df xb xh xy", ""],
])("%s is ridden as a rider would expect", async (_, tracks, through, changing) => {
  const graph = expand(await networkOf(lineOf(tracks)));
  for (const [pairs, transfers] of [
    [through, 0],
    [changing, 1],
  ]) {
    for (const [a, b] of pairs.split(" ").filter(Boolean)) {
      expect(shortestPath(graph, a, b).transfers, a + b).toBe(transfers);
      expect(shortestPath(graph, b, a).transfers, b + a).toBe(transfers);
    }
  }
});

test("coordinates show a trunk that is shorter than a branch, and the report says so", async () => {
  const { network, report } = await importOf({
    "edges.csv": lineOf("tj jabc jd"),
    "stations.csv": "id,x,y\nt,-1,0\nj,0,0\na,1,1\nb,2,1\nc,3,1\nd,1,-1",
  });
  expect(shortestPath(expand(network), "t", "d").transfers).toBe(0);
  expect(report.assumed).toContainEqual(
    expect.stringMatching(/forks at "j".*between "t" and "a" or "d"/),
  );
});

test("neither the order of the rows nor which way round they are changes any journey", async () => {
  for (let seed = 0; seed < 60; seed++) {
    const random = new Random(seed);
    const names = [..."abcdefghijkl"];
    const rows = new Map();
    for (const line of [1, 2]) {
      const order = random.sample(names, names.length);
      const pairs = order
        .slice(1)
        .map((to, at) => [
          random.chance(0.7) ? order[at] : random.pick(order.slice(0, at + 1)),
          to,
        ]);
      while (random.chance(0.6)) pairs.push(random.sample(names, 2));
      for (const pair of pairs)
        rows.set(`${line}${pair.toSorted()}`, [line, ...pair, random.pick([60, 90, 200])]);
    }
    const journeys = async (written) => {
      const graph = expand(await networkOf(tableOf(written)));
      return names.flatMap((from) =>
        names
          .map((to) => shortestPath(graph, from, to))
          .map(({ seconds, transfers }) => [seconds, transfers]),
      );
    };
    const shuffled = random
      .sample([...rows.values()], rows.size)
      .map(([line, from, to, seconds]) =>
        random.chance(0.5) ? [line, to, from, seconds] : [line, from, to, seconds],
      );
    expect(await journeys(shuffled), `seed ${seed}`).toEqual(await journeys([...rows.values()]));
  }
});

test("a row with no direction takes that of the hops on either side", async () => {
  const rows = "1,east,A,B,60\n1,,B,C,60\n1,west,C,B,60\n1,,B,A,60";
  const { sections } = await networkOf(`line,direction,from,to,seconds\n${rows}`);
  expect(sections.map(({ direction }) => direction)).toEqual(["east", "east", "west", "west"]);
});
