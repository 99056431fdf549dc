import { availableParallelism } from "node:os";
import {
  expand,
  type Graph,
  type Matrix,
  type MatrixOptions,
  type Network,
  travelTimeBlocks,
} from "@aten-transit/core";
import { withIdsOnly } from "@aten-transit/core/places";
import { defaultThreads } from "./default-threads.js";
import type { JourneyFlags } from "./flags.js";
import type { Pairs } from "./name-lists.js";

/** Computes matrices of a network on this machine, on as many threads as asked for or as repay. */
export function localBlocks(
  network: Network,
  flags: JourneyFlags & { threads?: number },
): (options: MatrixOptions & Pairs) => AsyncGenerator<Matrix> {
  const { wait, transferPenalty, minTransfer } = flags;
  let graph: Graph | undefined;
  return async function* (options) {
    const { origins, destinations, measures } = options;
    const cells = origins.length * destinations.length * (measures?.length ?? 1);
    const { threads = defaultThreads(cells, availableParallelism()) } = flags;
    if (threads === 1) {
      graph ??= expand(network, { wait, transferPenalty, minTransfer });
      yield* travelTimeBlocks(graph, options);
    } else {
      const { parallelBlocks } = await import("@aten-transit/threads");
      const walks = options.walks && withIdsOnly(options.walks);
      yield* parallelBlocks(network, {
        ...options,
        walks,
        wait,
        transferPenalty,
        minTransfer,
        threads,
      });
    }
  };
}
