import { availableParallelism } from "node:os";
import {
  expand,
  type Graph,
  type Matrix,
  type Measure,
  travelTimeBlocks,
} from "@aten-transit/core";
import { ApiClient } from "../api-client.js";
import { defaultThreads } from "../default-threads.js";
import type * as Flags from "../flags.js";
import { planMatrixFile, writeMatrixFile } from "../matrix-file.js";
import { choosePairs } from "../name-lists.js";
import { openNetwork, openScenario } from "../open-network.js";
import { Progress } from "../progress.js";
import { fetchMatrix } from "../remote-matrix.js";
import { isStandardOutput } from "../write-output.js";

type MatrixFlags = Flags.ReadFlags &
  Flags.JourneyFlags &
  Flags.ScenarioFlags &
  Flags.PairFlags &
  Flags.FileFlags &
  Flags.MeasuresFlag & { server?: string; threads?: number };

export async function matrix(source: string, flags: MatrixFlags): Promise<void> {
  const { wait, transferPenalty, maxTime, measures = ["seconds"] } = flags;
  const api = flags.server === undefined ? undefined : new ApiClient(flags.server);
  const file = planMatrixFile(source, flags, () => measures);
  const network = await openNetwork(source, flags);
  const { scenario, changed } = await openScenario(network, flags);
  const pairs = await choosePairs(changed, flags);
  const progress = new Progress({ ...flags, printsResult: isStandardOutput(file.output) });

  if (api) {
    const origins = flags.origins && pairs.origins;
    const destinations = flags.destinations && pairs.destinations;
    const request = { origins, destinations, wait, transferPenalty, maxTime, measures, scenario };
    return fetchMatrix(api, network, request, file, progress);
  }

  const cells = pairs.origins.length * pairs.destinations.length * measures.length;
  const { threads = defaultThreads(cells, availableParallelism()) } = flags;
  let graph: Graph | undefined;
  async function* blocks(measures: readonly Measure[]): AsyncGenerator<Matrix> {
    const options = { ...pairs, measures, maxTime };
    if (threads === 1) {
      graph ??= expand(changed, { wait, transferPenalty });
      yield* travelTimeBlocks(graph, options);
    } else {
      const { parallelBlocks } = await import("@aten-transit/threads");
      yield* parallelBlocks(changed, { ...options, wait, transferPenalty, threads });
    }
  }
  await writeMatrixFile(file, changed, {
    ...pairs,
    blocks: (layers) =>
      progress.track(layers.join(","), blocks(layers as Measure[]), pairs.origins.length),
  });
}
