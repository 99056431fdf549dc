import { describe, expect, it } from "vitest";
import { expand, networkWarnings, validateNetwork } from "./index.js";
import { crossing, networkOf, twoWay } from "./networks.fixture.js";

const faults = [
  ["formatVersion", (n) => Object.assign(n, { formatVersion: 2 }), "2 is newer"],
  ["stations.5.id", (n) => n.stations.push({ id: "W" }), 'duplicate id "W"'],
  ["lines.2.id", (n) => n.lines.push({ id: 3 }), "found 3"],
  ["sections.8", (n) => n.sections.push({ ...n.sections[0] }), "duplicate section"],
  ["sections.0.to", (n) => Object.assign(n.sections[0], { to: "Q" }), 'unknown station "Q"'],
  ["sections.0.to", (n) => Object.assign(n.sections[0], { to: "W" }), "starts and ends"],
  ["sections.1.line", (n) => Object.assign(n.sections[1], { line: "x" }), 'unknown line "x"'],
  ["sections.2.seconds", (n) => Object.assign(n.sections[2], { seconds: -1 }), "found -1"],
  ["sections.2.seconds", (n) => Object.assign(n.sections[2], { seconds: 2 ** 32 }), "longest"],
  ["sections.3.headway", (n) => Object.assign(n.sections[3], { headway: 1.5 }), "found 1.5"],
  ["sections.3.noBoarding", (n) => Object.assign(n.sections[3], { noBoarding: "no" }), '"no"'],
  ["transfers.1.seconds", (n) => n.transfers.push({ station: "X" }), "needs seconds"],
  ["transfers.0.seconds", (n) => Object.assign(n.transfers[0], { forbidden: true }), "no time"],
  [
    "transfers.0.toDirection",
    (n) => Object.assign(n.transfers[0], { toDirection: "up" }),
    "toLine",
  ],
  [
    "transfers.0.toDirection",
    (n) => Object.assign(n.transfers[0], { toLine: "red", toDirection: "east" }),
    'unknown direction "east"; line "red" has "up", "down"',
  ],
  ["transfers.0.stayOnBoard", (n) => Object.assign(n.transfers[0], { stayOnBoard: true }), "both"],
];

describe("validateNetwork", () => {
  it("finds nothing in a sound network", () => {
    expect(validateNetwork(crossing())).toEqual([]);
  });

  it.each(faults)("finds a fault at %s", (place, spoil, message) => {
    const network = crossing();
    spoil(network);
    const found = validateNetwork(network).map((one) => [one.path.join("."), one.message]);
    expect(found).toEqual([[place, expect.stringContaining(message)]]);
  });

  it.each([null, [], "network", {}, { formatVersion: 1, stations: [null], lines: 1 }])(
    "takes any value, such as %j",
    (value) => {
      expect(validateNetwork(value)).not.toEqual([]);
    },
  );
});

it("expand lists every problem at once", () => {
  const network = crossing();
  network.sections[0].seconds = -1;
  network.transfers[0].station = "Q";
  expect(() => expand(network)).toThrow(/2 problems:\n.*sections\[0\].*\n.*transfers\[0\]/);
});

describe("networkWarnings", () => {
  const codesOf = (network) => networkWarnings(network).map(({ code }) => code);

  it("is silent where every change has a rule", () => {
    expect(codesOf(crossing())).toEqual([]);
  });

  it("tells of changes that fell to the default time", () => {
    expect(networkWarnings({ ...crossing(), transfers: [] })).toEqual([
      { code: "default_transfer", message: expect.stringMatching(/120 s prices 8 changes.*"X"/) },
    ]);
  });

  it("tells of them too where lines written by hand name their routes", () => {
    const lines = crossing().lines.map((line) => ({ ...line, routes: [line.id] }));
    expect(codesOf({ ...crossing(), lines, transfers: [] })).toEqual(["default_transfer"]);
  });

  it("tells of parts that no ride or walk joins", () => {
    const apart = networkOf([...twoWay("1", ["A", "B"], 60), ...twoWay("2", ["C", "D"], 60)]);
    expect(codesOf(apart)).toEqual(["disconnected"]);
    const transfers = [{ station: "B", toStation: "C", seconds: 60 }];
    expect(codesOf({ ...apart, transfers })).toEqual([]);
  });

  it.each(["Up", "up ", "up.", "ｕｐ"])("tells of a direction %j among the ups", (direction) => {
    const network = crossing();
    network.sections[0].direction = direction;
    expect(codesOf(network)).toEqual(["similar_directions"]);
  });

  it("tells of a rule for a line that is not there", () => {
    const network = crossing();
    network.transfers.push({ station: "W", fromLine: "blue", seconds: 10 });
    expect(codesOf(network)).toEqual(["idle_rule"]);
  });
});
