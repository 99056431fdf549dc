import { findWalks } from "@aten-transit/core";
import { folderWith, onMap, osmFile, Random } from "@aten-transit/testing";
import { describe, expect, it } from "vitest";
import { loadStreets } from "../index.js";

const way = (corners, tags) => ({ points: corners.map((corner) => onMap(...corner)), tags });

/** Rounded metres from one corner to each of some others; undefined where there is no way. */
function metresOn(streets, from, targets, maxMetres = 5000) {
  const metres = targets.map(() => undefined);
  const search = streets.searchFor(
    targets.map((corner) => onMap(...corner)),
    maxMetres,
  );
  search(onMap(...from), (target, length) => {
    metres[target] = length;
  });
  return metres;
}
const walk = async (ways, from, to) => {
  const [metres] = metresOn(await loadStreets(osmFile(ways)), from, [to]);
  return metres && Math.round(metres);
};

/** On a flat map: cuts every segment at the points nearest to the spots, then Floyd and Warshall. */
function plainSearch(lines, spots) {
  const length = (a, b) => Math.hypot(a[0] - b[0], a[1] - b[1]);
  const segments = lines.flatMap((line) =>
    line.slice(1).map((to, at) => ({ stops: [line[at], to] })),
  );
  // A way that doubles back has one stretch twice, which must tie.
  for (const { stops } of segments) stops.sort((a, b) => a[0] - b[0]);
  const feet = spots.map((spot) => {
    const nearest = segments.map((segment) => {
      const [a, b] = segment.stops;
      const dot = (spot[0] - a[0]) * (b[0] - a[0]) + (spot[1] - a[1]) * (b[1] - a[1]);
      const share = Math.max(0, Math.min(1, dot / length(a, b) ** 2));
      return { segment, foot: [0, 1].map((axis) => a[axis] + share * (b[axis] - a[axis])) };
    });
    const { segment, foot } = nearest.sort(
      (a, b) => length(a.foot, spot) - length(b.foot, spot),
    )[0];
    segment.stops.push(foot);
    return foot;
  });
  const nodes = [...new Set(segments.flatMap(({ stops }) => stops))];
  const best = nodes.map((a) =>
    nodes.map((b) =>
      segments.some(({ stops }) => stops.includes(a) && stops.includes(b))
        ? length(a, b)
        : Infinity,
    ),
  );
  for (const via of nodes.keys()) {
    for (const row of best)
      row.forEach((known, to) => {
        row[to] = Math.min(known, row[via] + best[via][to]);
      });
  }
  const away = spots.map((spot, at) => length(spot, feet[at]));
  return feet.map((a, i) =>
    feet.map((b, j) => away[i] + best[nodes.indexOf(a)][nodes.indexOf(b)] + away[j]),
  );
}

describe("walks along streets", () => {
  it("agree with a plain search on random maps, with bends, loops and bridges", async () => {
    for (let seed = 1; seed <= 60; seed++) {
      const random = new Random(seed);
      const corner = () => [800 * random.fraction(), 800 * random.fraction()];
      const known = [corner()];
      const lines = Array.from({ length: random.between(1, 9) }, () => {
        const bends = Array.from({ length: random.between(1, 3) }, corner);
        const line = [
          random.pick(known),
          ...bends,
          ...(random.chance(0.6) ? [random.pick(known)] : []),
        ];
        known.push(...bends);
        return line;
      });
      const spots = Array.from({ length: 8 }, corner);
      const limit = random.pick([400, 900, 9000]);
      const streets = await loadStreets(
        osmFile(
          lines.map((line) => way(line)),
          { compressed: seed % 2 === 0 },
        ),
      );
      plainSearch(lines, spots).forEach((row, from) => {
        const found = metresOn(streets, spots[from], spots, limit);
        row.forEach((metres, to) => {
          if (Math.abs(metres - limit) < 1) return;
          if (metres > limit) expect(found[to], `seed ${seed}`).toBeUndefined();
          else expect(Math.abs(found[to] - metres), `seed ${seed}`).toBeLessThan(0.5);
        });
      });
    }
  });

  // A short cut of 100 m closes a horseshoe of 900 m.
  const horseshoe = way([
    [0, 0],
    [0, 400],
    [100, 400],
    [100, 0],
  ]);
  it.each([
    [{ highway: "residential", oneway: "yes" }, 100],
    [{ highway: "steps" }, 100],
    [{ highway: "service", access: "private", foot: "yes" }, 100],
    [{ highway: "motorway", foot: "designated" }, 100],
    [{ highway: "motorway", access: "yes" }, 900],
    [{ highway: "primary", foot: "no" }, 900],
    [{ highway: "service", access: "private" }, 900],
    [{ highway: "construction", foot: "yes" }, 900],
    [{ railway: "rail" }, 900],
  ])("over %j take %i m", async (tags, metres) => {
    expect(
      await walk(
        [
          horseshoe,
          way(
            [
              [0, 0],
              [100, 0],
            ],
            tags,
          ),
        ],
        [100, 0],
        [0, 0],
      ),
    ).toBe(metres);
  });

  it("start at the nearest point of a way, and never on a small island", async () => {
    const ways = [
      way([
        [0, 0],
        [2000, 0],
      ]),
      way([
        [950, 55],
        [1050, 55],
      ]),
    ];
    expect(await walk(ways, [1000, 50], [1300, -20])).toBe(370);
  });

  it("stay on a large island", async () => {
    const ways = [
      way([
        [0, 0],
        [9000, 0],
      ]),
      way([
        [0, 300],
        [3500, 300],
      ]),
    ];
    expect([await walk(ways, [0, 290], [500, 300]), await walk(ways, [0, 290], [0, 0])]).toEqual([
      510,
      undefined,
    ]);
  });

  it("report a place outside the extract, which is still no time from itself", async () => {
    const streets = await loadStreets(osmFile([horseshoe]));
    const places = [
      { id: "in", ...onMap(20, 100) },
      { id: "out", ...onMap(400, 100) },
    ];
    const warnings = [];
    const onWarning = (warning) => warnings.push(warning);
    const walks = findWalks(
      { stations: [{ id: "A", ...onMap(0) }] },
      { places, streets, walkSpeed: 3.6, onWarning },
    );
    expect([...walks.direct.seconds]).toEqual([0, 1020, 0, 1020]);
    expect(warnings).toEqual([
      expect.stringMatching(/1 of 2 places is outside the street extract.*"out"/),
    ]);
  });
});

describe("loadStreets", () => {
  const good = osmFile([
    way([
      [0, 0],
      [100, 0],
    ]),
  ]);
  const damaged = good.map((byte, at) => (at > good.length - 12 ? byte ^ 0x55 : byte));

  it("reads a path", async () => {
    const streets = await loadStreets(`${folderWith({ "a.osm.pbf": good })}/a.osm.pbf`);
    expect(metresOn(streets, [0, 0], [[60, 0]])[0]).toBeCloseTo(60, 1);
  });

  it.each([
    ["nothing", new Uint8Array(), "x.pbf is empty"],
    ["XML", Buffer.from('<?xml version="1.0"?><osm/>'), "Convert XML with osmium cat"],
    ["half a file", good.subarray(0, -5), "x.pbf is a truncated or damaged PBF file"],
    ["a damaged block", damaged, "x.pbf is a truncated or damaged PBF file"],
    [
      "only motorways",
      osmFile([
        way(
          [
            [0, 0],
            [9, 0],
          ],
          { highway: "motorway" },
        ),
      ]),
      "no ways that may be walked",
    ],
  ])("refuses %s", async (_, bytes, message) => {
    await expect(loadStreets(bytes, { fileName: "x.pbf" })).rejects.toThrow(message);
  });

  it.each([{ maxUnpackedBytes: 50 }, { maxRows: 1 }])("keeps to the limit %j", async (limits) => {
    await expect(loadStreets(good, { limits })).rejects.toMatchObject({ code: "limit_exceeded" });
  });
});
