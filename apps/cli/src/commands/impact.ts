import { type Difference, differenceBlocks, expand } from "@aten-transit/core";
import { ImpactTally } from "@aten-transit/core/blocks";
import type { Format, Layer } from "@aten-transit/export";
import { UsageError } from "../failures.js";
import type * as Flags from "../flags.js";
import { formatImpact } from "../impact-text.js";
import { planMatrixFile, writeMatrixFile } from "../matrix-file.js";
import { choosePairs } from "../name-lists.js";
import { openNetwork, openScenario } from "../open-network.js";
import { Progress } from "../progress.js";
import { print, printJson, tell } from "../terminal.js";
import { isStandardOutput } from "../write-output.js";

type ImpactFlags = Flags.ReadFlags &
  Flags.JourneyFlags &
  Flags.ScenarioFlags &
  Flags.PairFlags &
  Flags.FileFlags & { json?: boolean; layers?: Layer[] };

export async function impact(source: string, flags: ImpactFlags): Promise<void> {
  const { wait, transferPenalty, maxTime } = flags;
  if (!(flags.scenario ?? flags.closeStation ?? flags.closeLine)) {
    throw new UsageError("Say what changes, with --scenario, --close-station or --close-line.");
  }
  const layersFor = (format: Format): Layer[] =>
    flags.layers ??
    (format === "wide" || format === "bin" ? ["change"] : ["before", "after", "change"]);
  const wantsFile =
    flags.output ?? flags.format ?? flags.layers ?? flags.names ?? flags.omitUnreachable;
  const file = wantsFile ? planMatrixFile(source, flags, layersFor) : undefined;
  const printsResult = file !== undefined && isStandardOutput(file.output);
  if (printsResult && flags.json) {
    throw new UsageError("--json prints the summary, so name a file for the matrix with -o.");
  }

  const network = await openNetwork(source, flags);
  const { changed } = await openScenario(network, flags);
  const pairs = await choosePairs(network, flags);
  const [before, after] = [network, changed].map((one) => expand(one, { wait, transferPenalty }));
  const progress = new Progress({ ...flags, printsResult });
  const differences = (): AsyncGenerator<Difference> => {
    const blocks = differenceBlocks(before, after, { ...pairs, maxTime });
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
  if (file) await writeMatrixFile(file, network, { ...pairs, blocks });
  else for await (const block of differences()) tally.add(block);

  // Whoever was reading the matrix stopped early, so the counts are not whole.
  if (file && rowsTallied < pairs.origins.length) return;
  if (flags.json) printJson(tally.impact());
  else (printsResult ? tell : print)(formatImpact(tally.impact(), network));
}
