import { WAIT_MODES, type WaitMode } from "@aten-transit/core";
import { LARGEST_PENALTY } from "@aten-transit/core/options";
import { Option } from "commander";
import { duration, group } from "./parsers.js";

export function waitFlag(fallback: WaitMode): Option {
  return new Option("--wait <mode>", "which boardings wait half a headway")
    .choices(WAIT_MODES)
    .default(fallback);
}

export interface JourneyFlags {
  wait: WaitMode;
  transferPenalty?: number;
  minTransfer?: number;
  maxTime?: number;
}

export function minTransferFlag(): Option {
  return new Option("--min-transfer <duration>", "no change is quicker than this").argParser(
    duration(LARGEST_PENALTY),
  );
}

export function journeyFlags(): Option[] {
  return group("Journeys:", [
    waitFlag("all"),
    new Option(
      "--transfer-penalty <duration>",
      "what a transfer counts for in the choice of journey; not added to its time",
    ).argParser(duration(LARGEST_PENALTY)),
    minTransferFlag(),
    new Option("--max-time <duration>", "longer journeys count as unreachable").argParser(
      duration(),
    ),
  ]);
}
