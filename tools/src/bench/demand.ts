import { join } from "node:path";
import { assignDemand, type Graph, travelTimeMatrix, UNREACHABLE } from "@aten-transit/core";
import { computeMatrix, fillByDijkstra, planMatrix } from "@aten-transit/core/engine";
import { plural } from "@aten-transit/core/text";
import { median, secondsTaken } from "./measure.js";
import type { Result } from "./report.js";
import { timeCommand, timeUnit } from "./unit.js";

/** Larger networks are assigned from their first origins only. */
const MOST_ROWS = 1_000_000;
const SECONDS_OF_ASSIGNING = 4;

/** In closures times pairs. A city of 2,000 stations is within it. */
const MOST_RANKED = 1e10;
const MOST_SECTIONS_RANKED = 8000;

/** A full table of demand, against the matrix that the same searches give. */
export async function* assigning(graph: Graph): AsyncGenerator<Result> {
  const ids = graph.network.stations.map(({ id }) => id);
  const origins = ids.slice(0, Math.ceil(MOST_ROWS / ids.length));
  const length = origins.length * ids.length;
  const demand = {
    ids,
    from: Uint32Array.from({ length }, (_, row) => Math.floor(row / ids.length)),
    to: Uint32Array.from({ length }, (_, row) => row % ids.length),
    riders: Float64Array.from({ length }, (_, row) => 0.5 + (row % 7)),
  };
  const { ride, wait, walk } = assignDemand(graph, demand).riderSeconds;
  const expected = travelTimeMatrix(graph, { origins }).seconds.reduce(
    (sum, seconds, row) => (seconds === UNREACHABLE ? sum : sum + seconds * demand.riders[row]),
    0,
  );
  if (Math.abs(ride + wait + walk - expected) > expected * 1e-9) {
    throw new Error("The loads and the matrix give different times.");
  }

  // They take turns, so that a busy moment slows both.
  const runs: [number, number][] = [];
  for (let spent = 0; runs.length < 3 || spent < SECONDS_OF_ASSIGNING; ) {
    const matrix = await secondsTaken(() =>
      computeMatrix(planMatrix(graph, { origins }), fillByDijkstra),
    );
    const loads = await secondsTaken(() => assignDemand(graph, demand));
    runs.push([matrix, loads]);
    spent += matrix + loads;
  }
  yield { label: "our Dijkstra's matrix", seconds: median(runs.map(([matrix]) => matrix)) };
  yield {
    label: "assignDemand",
    seconds: median(runs.map(([, loads]) => loads)),
    note: plural(length, "row"),
  };
}

/** The whole command, as typed, beside the unit. */
export async function* ranking(
  file: string,
  { network }: Graph,
  folder: string,
): AsyncGenerator<Result> {
  const label = "aten rank --close stations";
  const { stations, sections } = network;
  if (stations.length ** 3 > MOST_RANKED || sections.length > MOST_SECTIONS_RANKED) {
    return yield { label, note: "left out: it takes minutes" };
  }
  yield await timeUnit();
  const result = await timeCommand(
    label,
    ["rank", file, "--close", "stations"],
    join(folder, "rank.csv"),
  );
  yield {
    ...result,
    note: `${plural(stations.length, "closure")} of ${plural(stations.length ** 2, "pair")}`,
  };
}
