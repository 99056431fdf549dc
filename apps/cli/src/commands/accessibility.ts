import { extname } from "node:path";
import type { Accessibility, AccessibilityOptions, Network } from "@aten-transit/core";
import {
  type AccessibilityPlan,
  collectScores,
  creditFor,
  endsIn,
  planAccessibility,
  planUnderScenario,
  weigher,
} from "@aten-transit/core/places";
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
import { openPlaces } from "../open-places.js";
import { Progress, showPhase } from "../progress.js";
import { uploadPlaces } from "../remote-places.js";
import { connect, withJob } from "../server.js";
import { warn } from "../terminal.js";
import { checkTimetable, timetableOptions } from "../timetable-question.js";
import {
  GZIP_EXTENSION,
  isStandardOutput,
  refuseToOverwrite,
  writeOutput,
} from "../write-output.js";

type AccessibilityFlags = Flags.ReadFlags &
  Flags.JourneyFlags &
  Flags.ScenarioFlags &
  Flags.TimetableFlags &
  Flags.PairFlags &
  Flags.PlaceFlags &
  Flags.AccessibilityFlags & { server?: string; threads?: number };

/** R5 takes its cutoffs in minutes, and nobody counts what is within two minutes. */
const MINUTES_MISTAKEN_UP_TO = 120;

export async function accessibility(source: string, flags: AccessibilityFlags): Promise<void> {
  const { output, within, decay, decayWidth, maxTime } = flags;
  const timetable = timetableOptions(flags, "matrix");
  const api = flags.server === undefined ? undefined : connect(flags.server);
  refuseToOverwrite(output, inputFiles(source, flags));
  const format = flags.format ?? formatOf(output);
  const places = await openPlaces(flags);
  const network = await openNetwork(source, flags);
  const { scenario, changed } = await openScenario(network, flags);

  const destinations = places?.destinationPlaces ?? places?.places ?? [];
  const columns = Object.keys(destinations[0]?.properties ?? {}).map((id) => ({ id }));
  const pairs = await choosePairs(network, flags, places && endsIn(places));
  const asked = {
    origins: flags.origins && pairs.origins,
    destinations: flags.destinations && pairs.destinations,
    opportunities: flags.opportunities?.flatMap((list) => splitNames(list, columns)),
    ...{ within, decay, decayWidth, maxTime },
    ...timetable,
  };
  const tiny = within?.find((seconds) => seconds <= MINUTES_MISTAKEN_UP_TO);
  if (tiny !== undefined && !flags.quiet) {
    warn(`--within is only ${tiny} s. A bare number is seconds: write ${tiny}min for minutes.`);
  }
  const progress = new Progress({ ...flags, printsResult: isStandardOutput(output) });
  if (api) {
    const { wait, transferPenalty, minTransfer } = flags;
    const { id: networkId } = await api.networks.upload(network);
    const rest = { networkId, scenario, wait, transferPenalty, minTransfer };
    const request = { ...asked, ...rest, ...(await uploadPlaces(api, flags)) };
    return withJob(api.accessibility, request, progress, ({ id }) =>
      writeOutput(output, api.accessibility.download(id, { format })),
    );
  }

  const question: AccessibilityOptions = { ...places, ...asked };
  const count = async (
    label: string,
    on: Network,
    plan: AccessibilityPlan,
  ): Promise<Accessibility> => {
    const weigh = weigher(plan.weights);
    const sums: Float64Array[] = [];
    const blocks = localBlocks(on, flags)(plan.matrix);
    for await (const block of progress.track(label, blocks, plan.origins.length))
      sums.push(weigh(block));
    return collectScores(plan, sums);
  };

  if (places) showPhase("finding walks", flags);
  const plan = planAccessibility(network, question);
  checkTimetable(changed, { ...flags, maxTime: plan.matrix.maxTime });
  const first = await count(scenario ? "before" : "accessibility", network, plan);
  const after =
    scenario &&
    (await count("after", changed, planUnderScenario(plan, [network, changed], question)));
  const file = { format, places: plan.origins, attribution: creditFor(network, places?.streets) };
  await writeOutput(
    output,
    encodeAccessibility(after ?? first, { ...file, before: after && first }),
  );
}

function formatOf(output = ""): AccessibilityFormat {
  const extension = extname(output.replace(GZIP_EXTENSION, "")).slice(1).toLowerCase();
  const format = ACCESSIBILITY_FORMATS.find((name) => name === (extension || "csv"));
  if (format) return format;
  const formats = ACCESSIBILITY_FORMATS.join(", ");
  throw new UsageError(`.${extension} is not one of ${formats}. Choose with --format.`);
}
