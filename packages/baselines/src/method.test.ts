import { type Journey, type Network, WAIT_MODES } from "@aten-transit/core";
import { bruteForce, cases, gridCity, randomNetwork } from "@aten-transit/testing";
import { describe, expect, test } from "vitest";
import { createMethod, METHODS, type MethodName } from "./index.js";

function caseNamed(name: string) {
  const found = cases.find((each) => each.name === name);
  if (!found) throw new Error(`No case ${name}`);
  return found;
}

const rides = (journey: Journey | null) =>
  journey?.legs.flatMap((leg) => (leg.type === "ride" ? [leg.stations.join("")] : []));

describe("the faults", () => {
  const answer = (method: MethodName, name: string, from: string, to: string) =>
    createMethod(method, caseNamed(name).network).route(from, to);

  test("method 1 keeps the earliest arrival though it is on the wrong line", () => {
    const wrong = answer("method1", "greedy-trap", "A", "E");
    expect([wrong.seconds, rides(wrong.journey)]).toEqual([585, ["AB", "BC", "CE"]]);
    const right = answer("method2", "greedy-trap", "A", "E");
    expect([right.seconds, rides(right.journey)]).toEqual([425, ["AD", "DCE"]]);
  });

  test("method 3 walks along the track to the other platform's short change", () => {
    expect(answer("method3", "walk-along-the-track", "A", "B").journey?.legs).toMatchObject([
      { type: "ride", stations: ["A", "E"], seconds: 100 },
      { type: "walk", seconds: 30 },
      { type: "ride", stations: ["E", "B"], seconds: 100 },
    ]);
    expect(answer("method3", "walk-along-the-track", "A", "B").seconds).toBe(230);
    expect(answer("aten-paper", "walk-along-the-track", "A", "B").seconds).toBe(400);
  });

  test.each([
    ["chained-walks", "A", "C", 320, 600],
    ["overshoot-and-return", "A", "B", 350, 470],
    ["branch-to-branch", "B", "C", 250, 370],
  ])("ATEN as printed is too short on %s", (name, from, to, printed, exact) => {
    expect(answer("aten-paper", name, from, to).seconds).toBe(printed);
    expect(answer("aten", name, from, to).seconds).toBe(exact);
  });
});

// Each baseline is right on every case but those that show its own fault.
const TOO_SHORT_AS_PRINTED = ["branch-to-branch", "chained-walks", "overshoot-and-return"];
test.each([
  // With one label a station, it cannot pass a station and come back to it either.
  ["method1", ["greedy-trap", "overshoot-and-return"]],
  ["method2", []],
  ["method3", [...TOO_SHORT_AS_PRINTED, "walk-along-the-track"]],
  ["aten", []],
] as const)("%s fails only %j", (method, faults) => {
  const failed = cases.filter(({ network, expected }) =>
    expected.some(
      ({ from, to, wait, seconds }) =>
        createMethod(method, network, { wait }).route(from, to).seconds !== seconds,
    ),
  );
  expect(failed.map(({ name }) => name)).toEqual(faults);
});

describe.each(WAIT_MODES)("against brute force, wait %s", (wait) => {
  const networks = Array.from({ length: 250 }, (_, seed) => randomNetwork(seed));
  const truths = networks.map((network) => bruteForce(network, { wait }));

  /** The ways in which a method's times differ from the true ones, over all pairs. */
  function errorsOf(name: MethodName) {
    const errors = new Set<string>();
    networks.forEach((network, seed) => {
      const method = createMethod(name, network, { wait });
      network.stations.forEach(({ id: from }, row) => {
        network.stations.forEach(({ id: to }, column) => {
          const { seconds, journey } = method.route(from, to);
          const found = seconds ?? Number.POSITIVE_INFINITY;
          const truth = truths[seed][row][column]?.seconds ?? Number.POSITIVE_INFINITY;
          if (found !== truth) errors.add(found < truth ? "too short" : "too long");
          if (journey && !addsUp(journey))
            errors.add(`broken legs: seed ${seed}, ${from} to ${to}`);
        });
      });
    });
    return [...errors];
  }

  test.each([
    ["method1", ["too long"]],
    ["method2", []],
    ["method3", ["too short"]],
    ["aten-paper", ["too short"]],
    ["aten", []],
  ] as const)("%s errs only by being %j", (name, errors) => {
    expect(errorsOf(name)).toEqual(errors);
  });
});

function addsUp({ legs, seconds }: Journey) {
  return legs.reduce((sum, leg) => sum + leg.seconds, 0) === seconds;
}

test("a search stops early, and sections take more visits than stations", () => {
  const network: Network = gridCity({ stations: 400, seed: 1 });
  const { from, to } = network.sections[0];
  const far = network.stations[network.stations.length - 1].id;
  const methods = METHODS.map((name) => createMethod(name, network));
  for (const method of methods) {
    expect(method.route(from, to).visited).toBeLessThan(method.nodes / 10);
    expect(method.route(from, far).visited).toBeLessThanOrEqual(method.nodes);
  }
  const [method1, method2] = methods.map((method) => method.route(from, far).visited);
  expect(method2).toBeGreaterThan(method1);
});

test("graph sizes at one crossing of two lines", () => {
  const { network } = caseNamed("walk-along-the-track");
  const sizes = METHODS.slice(0, 3).map((name) => {
    const { nodes, arcs } = createMethod(name, network);
    return [nodes, arcs];
  });
  // Method 2: 4 by 4 movements at the crossing and a turn at each end.
  // Method 3 is the paper's figure 3: 8 rides, 8 transfer arcs and 4 through arcs.
  expect(sizes).toEqual([
    [5, 8],
    [8, 20],
    [8, 20],
  ]);
});

test("an unknown method, option or station is refused", () => {
  const { network } = caseNamed("ring");
  expect(() => createMethod("method4" as never, network)).toThrow(/one of method1, .*"method4"/);
  expect(() => createMethod("aten", network, { waits: "all" } as never)).toThrow(/"waits"/);
  expect(() => createMethod("method1", network).route("nowhere", "A")).toThrow(/"nowhere"/);
});
