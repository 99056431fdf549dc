import { availableParallelism } from "node:os";
import { type ClosureKind, expand, type Network, rankClosures } from "@aten-transit/core";
import { caveatOf, listClosures } from "@aten-transit/core/demand";
import { rankingCsv } from "@aten-transit/export";
import { parallelRanking, splitOptions } from "@aten-transit/threads";
import { formatRanking } from "../demand-text.js";
import type * as Flags from "../flags.js";
import { inputFiles } from "../matrix-file.js";
import { demandFiles, openDemand } from "../open-demand.js";
import { openNetwork, openScenario } from "../open-network.js";
import { openWalks } from "../open-places.js";
import { Progress } from "../progress.js";
import { printable, warn } from "../terminal.js";
import { isStandardOutput, refuseToOverwrite, writeOutput } from "../write-output.js";

/**
 * Each thread starts cold and measures the whole network before its first closure. In closures
 * times stations times sections, this is about the work that repays that.
 */
const WORK_PER_THREAD = 200_000_000;

/** Most stations need no search when they close, but every section and line does. */
const UNPRUNED = 4;

/** Pooling a feed's trips again costs about as much as searching from this many stations. */
const POOLING_STATIONS = 5000;

type RankFlags = Flags.ReadFlags &
  Flags.JourneyFlags &
  Flags.ScenarioFlags &
  Flags.DemandFlags &
  Flags.PlaceFlags &
  Flags.RankFlags & { threads?: number };

export async function rank(source: string, flags: RankFlags): Promise<void> {
  const { close, maxTime, output } = flags;
  refuseToOverwrite(output, [...inputFiles(source, flags), ...demandFiles(flags)]);
  const network = await openNetwork(source, flags);
  const { changed } = await openScenario(network, flags);
  const walks = await openWalks(changed, flags);
  const demand = await openDemand(changed, flags, walks);

  const caveat = caveatOf(changed, close);
  if (caveat && !flags.quiet) warn(caveat);

  const progress = new Progress({ ...flags, printsResult: false });
  const onProgress = (done: number, total: number): void =>
    progress.show("closing", done, total, close);
  const options = { close, demand, walks, maxTime, onProgress };
  const [expansion] = splitOptions(flags);
  const { threads = threadsFor(changed, close) } = flags;
  const all =
    threads === 1
      ? rankClosures(expand(changed, expansion), options)
      : await parallelRanking(changed, { ...expansion, ...options, threads });
  progress.clear();

  const rows = all.slice(0, flags.top);
  const write = {
    table: () => `${printable(formatRanking(rows, demand ? "riders" : "pairs"))}\n`,
    csv: () => rankingCsv(rows),
    json: () => `${JSON.stringify(rows, null, 2)}\n`,
  }[formatOf(flags)];
  await writeOutput(output, [Buffer.from(write())]);
}

function formatOf({ json, format, output }: RankFlags): NonNullable<RankFlags["format"]> {
  if (json || format) return format ?? "json";
  if (isStandardOutput(output)) return "table";
  return /\.json(\.gz)?$/i.test(output) ? "json" : "csv";
}

function threadsFor(network: Network, close: ClosureKind): number {
  const closures = listClosures(network, close).length;
  const { stations, sections, stoppingPatterns } = network;
  const pooling = stoppingPatterns ? POOLING_STATIONS : 0;
  const size = close === "stations" ? stations.length : UNPRUNED * stations.length + pooling;
  const work = closures * size * sections.length;
  return Math.min(availableParallelism(), Math.ceil(work / WORK_PER_THREAD)) || 1;
}
