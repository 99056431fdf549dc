import { MOST_TRANSFERS } from "@aten-transit/core/options";
import { Option } from "commander";
import { minTransferFlag } from "./journey.js";
import { group, wholeNumber } from "./parsers.js";

export interface TimetableFlags {
  depart?: string;
  arrive?: string;
  by?: string;
  maxTransfers?: number;
  timetable?: boolean;
  days?: number;
}

const HEADING = "From the timetable, in place of headways (GTFS):";
const FOR_HEADWAYS = ["wait", "transferPenalty", "window"];

function daysFlag(): Option {
  const description =
    "how many days of the timetable to read (default: 1, and to noon of the next)";
  return new Option("--days <count>", description).argParser(wholeNumber(1, 14));
}

function maxTransfersFlag(): Option {
  return new Option("--max-transfers <count>", "the most changes in a journey").argParser(
    wholeNumber(0, MOST_TRANSFERS),
  );
}

/** A matrix takes a window of minutes, and a route one time. */
export function timetableFlags(kind: "matrix" | "route"): Option[] {
  const [value, when] =
    kind === "matrix" ? ["HH:MM[-HH:MM]", "each minute of this window"] : ["HH:MM", "this time"];
  return group(HEADING, [
    new Option(`--depart <${value}>`, `leave at ${when}`).conflicts([...FOR_HEADWAYS, "arrive"]),
    new Option(`--arrive <${value}>`, `be there by ${when}`).conflicts(FOR_HEADWAYS),
    maxTransfersFlag(),
    daysFlag(),
  ]);
}

export function keepTimetableFlags(): Option[] {
  const description = "GTFS: keep the trips too, for --depart, --arrive and last-trains";
  return [new Option("--timetable", description), daysFlag()];
}

/** Whether the flags put a question to the timetable. */
export function asksTimetable({ depart, arrive, by }: TimetableFlags): boolean {
  return (depart ?? arrive ?? by) !== undefined;
}

export function lastTrainFlags(): Option[] {
  return group("Journeys:", [
    new Option("--by <HH:MM>", "when to be there; up to noon means the next day")
      .default("04:00")
      .conflicts("window"),
    minTransferFlag(),
    maxTransfersFlag(),
    daysFlag(),
  ]);
}
