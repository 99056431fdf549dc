import {
  type DemandTable,
  type Difference,
  differenceBlocks,
  expand,
  findWalks,
} from "@aten-transit/core";
import { ImpactTally } from "@aten-transit/core/blocks";
import { creditFor } from "@aten-transit/core/places";
import type { Format, Layer } from "@aten-transit/export";
import { splitOptions } from "@aten-transit/threads";
import { formatRiders } from "../demand-text.js";
import { UsageError } from "../failures.js";
import type * as Flags from "../flags.js";
import { formatImpact } from "../impact-text.js";
import { planMatrixFile, writeMatrixFile } from "../matrix-file.js";
import { choosePairs, type Pairs } from "../name-lists.js";
import { demandFiles, openDemand } from "../open-demand.js";
import { openNetwork, openScenario } from "../open-network.js";
import { openPlaces, openStreets } from "../open-places.js";
import { Progress } from "../progress.js";
import { print, printJson, tell, warn } from "../terminal.js";
import { checkTimetable, timetableOptions } from "../timetable-question.js";
import { isStandardOutput, refuseToOverwrite } from "../write-output.js";

type ImpactFlags = Flags.ReadFlags &
  Flags.JourneyFlags &
  Flags.ScenarioFlags &
  Flags.TimetableFlags &
  Flags.PairFlags &
  Flags.PlaceFlags &
  Flags.DemandFlags &
  Flags.FileFlags & { json?: boolean; layers?: Layer[] };

export async function impact(source: string, flags: ImpactFlags): Promise<void> {
  const question = { maxTime: flags.maxTime, ...timetableOptions(flags, "matrix") };
  if (!(flags.scenario ?? flags.closeStation ?? flags.closeLine)) {
    throw new UsageError("Say what changes, with --scenario, --close-station or --close-line.");
  }
  const layersFor = (format: Format): Layer[] =>
    flags.layers ??
    (format === "wide" || format === "bin" ? ["change"] : ["before", "after", "change"]);
  const wantsFile =
    flags.output ?? flags.format ?? flags.layers ?? flags.names ?? flags.omitUnreachable;
  const file = wantsFile ? planMatrixFile(source, flags, layersFor) : undefined;
  refuseToOverwrite(flags.output, demandFiles(flags));
  const printsResult = file !== undefined && isStandardOutput(file.output);
  if (printsResult && flags.json) {
    throw new UsageError("--json prints the summary, so name a file for the matrix with -o.");
  }

  const network = await openNetwork(source, flags);
  const { changed } = await openScenario(network, flags);
  checkTimetable(changed, flags);
  const placeOptions = await openPlaces(flags);
  const walks = placeOptions && findWalks(network, placeOptions);
  // Stations that the scenario adds or moves have walks of their own.
  const places =
    changed.stations === network.stations ? { walks } : { ...placeOptions, onWarning: undefined };
  const pairs = await choosePairs(network, flags, walks);
  const demand = await openDemand(network, flags, walks);
  const [before, after] = [network, changed].map((one) => expand(one, splitOptions(flags)[0]));
  const progress = new Progress({ ...flags, printsResult });
  const differences = (): AsyncGenerator<Difference> => {
    const blocks = differenceBlocks(before, after, { ...pairs, ...places, demand, ...question });
    return progress.track("comparing", blocks, pairs.origins.length);
  };

  const tally = new ImpactTally();
  let rowsTallied = 0;
  // A format may ask for the blocks once for each layer; they count only the first time.
  async function* blocks(): AsyncGenerator<Difference> {
    for await (const block of differences()) {
      if (rowsTallied < pairs.origins.length) tally.add(block);
      rowsTallied += block.origins.length;
      yield block;
    }
  }
  const attribution = creditFor(network, await openStreets(flags));
  if (file) await writeMatrixFile(file, network, { ...pairs, blocks }, { walks, attribution });
  else for await (const block of differences()) tally.add(block);

  // Whoever was reading the matrix stopped early, so the counts are not whole.
  if (file && rowsTallied < pairs.origins.length) return;
  const summary = tally.impact();
  const leftOut =
    demand && (flags.origins ?? flags.destinations) ? ridersOutside(demand, pairs) : 0;
  if (leftOut > 0 && !flags.quiet) {
    warn(
      `${formatRiders(leftOut)} riders of ${flags.demand} travel between other pairs, and are not counted.`,
    );
  }
  if (flags.json) printJson(summary);
  else (printsResult ? tell : print)(formatImpact(summary, network, walks));
}

function ridersOutside({ ids, from, to, riders }: DemandTable, pairs: Pairs): number {
  const [origins, destinations] = [new Set(pairs.origins), new Set(pairs.destinations)];
  let sum = 0;
  for (let row = 0; row < riders.length; row++) {
    const [origin, destination] = [ids[from[row]], ids[to[row]]];
    if (origin !== destination && !(origins.has(origin) && destinations.has(destination)))
      sum += riders[row];
  }
  return sum;
}
