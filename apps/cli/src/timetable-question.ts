import { AtenError, type Network } from "@aten-transit/core";
import { questionOn, readQuestion, warningsOf } from "@aten-transit/core/options";
import { UsageError } from "./failures.js";
import type { TimetableFlags } from "./flags.js";
import { warn } from "./terminal.js";

type QuestionFlags = TimetableFlags & { maxTime?: number; measures?: string[]; quiet?: boolean };

/** The options that the flags give the library or a server, checked before any file is read. */
export function timetableOptions(
  flags: QuestionFlags,
  kind: "matrix" | "route",
): Pick<TimetableFlags, "depart" | "arrive" | "maxTransfers"> {
  const { depart, arrive, maxTransfers, days } = flags;
  try {
    if (readQuestion(flags, kind) === undefined && days !== undefined) {
      throw new UsageError("--days is for timetables: give --depart or --arrive too.");
    }
  } catch (error) {
    throw error instanceof AtenError ? new UsageError(error.message) : error;
  }
  return { depart, arrive, maxTransfers };
}

/** Refuses or warns once, before the blocks of a matrix go to threads or to a server. */
export function checkTimetable(network: Network, flags: QuestionFlags): void {
  const asked = readQuestion(flags, "matrix");
  const warnings = asked ? warningsOf(questionOn(network, asked)) : [];
  if (!flags.quiet) for (const warning of warnings) warn(warning);
}
