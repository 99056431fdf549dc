import { extname } from "node:path";
import type { AccessibilityOptions, Network } from "@aten-transit/core";
import { AccessibilityTally, endsIn } from "@aten-transit/core/places";
import {
  ACCESSIBILITY_FORMATS,
  type AccessibilityFormat,
  encodeAccessibility,
} from "@aten-transit/export";
import { UsageError } from "../failures.js";
import type * as Flags from "../flags.js";
import { localBlocks } from "../local-blocks.js";
import { inputFiles } from "../matrix-file.js";
import { choosePairs, splitNames } from "../name-lists.js";
import { openNetwork, openScenario } from "../open-network.js";
import { creditFor, openPlaces } from "../open-places.js";
import { Progress, showPhase } from "../progress.js";
import {
  GZIP_EXTENSION,
  isStandardOutput,
  refuseToOverwrite,
  writeOutput,
} from "../write-output.js";

type AccessibilityFlags = Flags.ReadFlags &
  Flags.JourneyFlags &
  Flags.ScenarioFlags &
  Flags.PairFlags &
  Flags.PlaceFlags &
  Flags.AccessibilityFlags & { threads?: number };

export async function accessibility(source: string, flags: AccessibilityFlags): Promise<void> {
  const { output, within, decay, decayWidth, maxTime } = flags;
  refuseToOverwrite(output, inputFiles(source, flags));
  const format = flags.format ?? formatOf(output);
  const places = await openPlaces(flags);
  const network = await openNetwork(source, flags);
  const { scenario, changed } = await openScenario(network, flags);

  const destinations = places?.destinationPlaces ?? places?.places ?? [];
  const columns = Object.keys(destinations[0]?.properties ?? {}).map((id) => ({ id }));
  const pairs = await choosePairs(network, flags, places && endsIn(places));
  const question: AccessibilityOptions = {
    ...places,
    origins: flags.origins && pairs.origins,
    destinations: flags.destinations && pairs.destinations,
    opportunities: flags.opportunities?.flatMap((list) => splitNames(list, columns)),
    ...{ within, decay, decayWidth, maxTime },
  };
  const progress = new Progress({ ...flags, printsResult: isStandardOutput(output) });
  const count = async (label: string, on: Network, options: AccessibilityOptions) => {
    showPhase("finding walks", flags);
    const tally = new AccessibilityTally(on, options);
    const blocks = localBlocks(on, flags)(tally.matrix);
    for await (const block of progress.track(label, blocks, tally.origins.length)) tally.add(block);
    return tally;
  };

  const first = await count(scenario ? "before" : "accessibility", network, question);
  // Stations that a scenario adds are neither origins nor opportunities, so that like is compared with like.
  const { origins, destinations: ends } = first.matrix;
  const again = { ...question, origins, destinations: ends, onWarning: undefined };
  const last = scenario ? await count("after", changed, again) : first;
  const file = {
    format,
    before: scenario && first.result,
    places: first.origins,
    attribution: await creditFor(network, flags),
  };
  await writeOutput(output, encodeAccessibility(last.result, file));
}

function formatOf(output = ""): AccessibilityFormat {
  const extension = extname(output.replace(GZIP_EXTENSION, "")).slice(1).toLowerCase();
  const format = ACCESSIBILITY_FORMATS.find((name) => name === (extension || "csv"));
  if (format) return format;
  const formats = ACCESSIBILITY_FORMATS.join(", ");
  throw new UsageError(`.${extension} is not one of ${formats}. Choose with --format.`);
}
