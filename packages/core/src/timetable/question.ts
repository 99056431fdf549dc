import { parseClockSpan, parseClockTime } from "../clock-times.js";
import { AtenError, quote } from "../errors.js";
import type { Graph } from "../graph.js";
import { MEASURES, type Network } from "../model.js";
import { checkMaxTime, checkWholeNumber } from "../options.js";
import { formatClock, fromClock } from "./clock.js";
import { DAY, LONGEST_TIME, type Timetable } from "./model.js";
import { MEAN } from "./scan.js";

export const MOST_TRANSFERS = 100;
const DEFAULT_MAX_TIME = { matrix: 4 * 3600, route: DAY };
const DEFAULT_DEADLINE = "04:00";
const NOON = DAY / 2;

/** What turns a question to the timetable, in place of the headways. */
export interface TimetableOptions {
  /** When riders are at the origin: a clock time, or for a matrix a window such as `07:00-09:00`. */
  depart?: string;
  /** When they are to be at the destination, likewise. */
  arrive?: string;
  /** With a timetable, the most changes that a journey may have. */
  maxTransfers?: number;
  /** Called if journeys may run past an end of the timetable. */
  onWarning?(message: string): void;
}

export const TIMETABLE_OPTIONS = ["depart", "arrive", "maxTransfers", "onWarning"] as const;

export interface QuestionOptions extends TimetableOptions {
  by?: string;
  maxTime?: number;
  measures?: readonly string[];
}

/** A question as it was put, checked. Its times are clock times. */
export interface Asked {
  readonly option: "depart" | "arrive" | "by";
  readonly start: number;
  /** Not part of the window; absent for a single time. */
  readonly end?: number;
  readonly maxTime: number;
  readonly maxTransfers: number;
}

/** A question on one timetable, in that timetable's times. */
export interface Question {
  readonly timetable: Timetable;
  readonly isArrival: boolean;
  readonly firstMinute: number;
  readonly minutes: number;
  readonly maxTime: number;
  /** Infinity for any number. */
  readonly maxTransfers: number;
}

export function isWindowMeasure(measure: string): boolean {
  return /^(mean|min|max|p[1-9]\d?)$/.test(measure);
}

/** Which of a window's sorted times a measure is, counting from 1; or `MEAN`. */
export function rankOf(measure: string, minutes: number): number {
  if (measure === "mean") return MEAN;
  if (measure === "min" || measure === "max") return measure === "min" ? 1 : minutes;
  return Math.ceil(((measure === "seconds" ? 50 : Number(measure.slice(1))) * minutes) / 100);
}

/** Checks all that needs no network. Undefined for a question that the headways answer. */
export function readQuestion(
  options: QuestionOptions,
  kind: "matrix" | "route",
): Asked | undefined {
  const { measures = [], maxTransfers, maxTime } = options;
  const { by = measures.includes("lastDeparture") ? DEFAULT_DEADLINE : undefined } = options;
  const texts = { depart: options.depart, arrive: options.arrive, by };
  const [option, other] = (["depart", "arrive", "by"] as const).filter(
    (key) => texts[key] !== undefined,
  );
  if (option === undefined) {
    const misplaced = maxTransfers === undefined ? measures.find(isWindowMeasure) : "maxTransfers";
    if (misplaced) refuse(`${named(misplaced)} is for timetables: give --depart or --arrive too.`);
    return undefined;
  }
  if (other) {
    const second = options[other] === undefined ? "lastDeparture" : other;
    refuse(`${named(option)} cannot be used with ${named(second)}.`);
  }
  if (option === "by" && !measures.includes("lastDeparture")) {
    refuse(`${named("by")} is for last trains: ask for the measure lastDeparture.`);
  }
  for (const measure of measures) checkMeasure(measure, option);
  if (option === "by" && maxTime !== undefined) {
    refuse(`${named("maxTime")} has no meaning for last trains, which leave from noon on.`);
  }
  return {
    option,
    ...readTimes(option, texts[option], kind),
    maxTime: Math.min(Math.floor(checkMaxTime(maxTime ?? DEFAULT_MAX_TIME[kind])), LONGEST_TIME),
    maxTransfers:
      maxTransfers === undefined
        ? Number.POSITIVE_INFINITY
        : checkWholeNumber("maxTransfers", maxTransfers, 0, MOST_TRANSFERS),
  };
}

function checkMeasure(measure: string, option: Asked["option"]): void {
  const isLast = option === "by";
  if (measure === "seconds" || (isLast ? measure === "lastDeparture" : isWindowMeasure(measure)))
    return;
  const choices = isLast ? "lastDeparture" : "seconds, mean, min, max and p1 to p99";
  const isForHeadways = MEASURES.some((known) => known === measure);
  const fault = isForHeadways ? "is for headways" : "is not one";
  refuse(`With ${named(option)} the measures are ${choices}; ${quote(measure)} ${fault}.`);
}

function readTimes(
  option: Asked["option"],
  text: unknown,
  kind: string,
): Pick<Asked, "start" | "end"> {
  const isWindowAllowed = kind === "matrix" && option !== "by";
  const start = typeof text === "string" ? parseClockTime(text) : undefined;
  if (start !== undefined && start <= LONGEST_TIME) {
    return { start: option === "by" && start <= NOON ? start + DAY : start };
  }
  const span = isWindowAllowed && typeof text === "string" ? parseClockSpan(text) : undefined;
  if (span && span.start < span.end && span.end <= Math.min(span.start + DAY, LONGEST_TIME)) {
    if (span.start % 60 === 0 && span.end % 60 === 0) return span;
  }
  const window = ", or a window of whole minutes and up to 24 hours, such as 07:00-09:00";
  const expected = `a clock time such as 08:15${isWindowAllowed ? window : ""}`;
  return refuse(`${named(option)}: expected ${expected}, found ${quote(text)}.`);
}

/** Puts a question to a network's timetable, or says why that cannot answer. */
export function questionOn({ timetable }: Network, asked: Asked): Question {
  const { option, start, end, maxTransfers } = asked;
  const subject = option === "by" ? "Last trains need" : `${named(option)} needs`;
  if (timetable === undefined) {
    refuse(
      `${subject} a timetable, and this network has none. Use the GTFS feed itself, or import it ` +
        "with --timetable (timetable: true in the library, ?timetable=true in the API).",
    );
  }
  if (timetable.outdatedBy?.length) {
    const message =
      `${subject} the trips, and the scenario's ${timetable.outdatedBy.join(" and ")} can change ` +
      "only headways. A timetable takes closeStations, closeLines and closeSections.";
    throw new AtenError("invalid_scenario", message);
  }
  const firstMinute = fromClock(timetable, start);
  const seconds = end === undefined ? 60 : fromClock(timetable, end) - firstMinute;
  return {
    ...{ timetable, firstMinute, maxTransfers },
    isArrival: option !== "depart",
    minutes: Math.max(1, Math.ceil(seconds / 60)),
    maxTime: option === "by" ? firstMinute - fromClock(timetable, NOON) : asked.maxTime,
  };
}

/** The question that the options put to the graph's timetable, if they put one. */
export function askTimetable(
  graph: Graph,
  options: QuestionOptions,
  kind: "matrix" | "route",
): Question | undefined {
  const asked = readQuestion(options, kind);
  if (asked === undefined) return undefined;
  refuseHeadwayOptions(graph);
  const question = questionOn(graph.network, asked);
  if (kind === "matrix") for (const warning of warningsOf(question)) options.onWarning?.(warning);
  return question;
}

function refuseHeadwayOptions({
  wait = "all",
  transferPenalty = 0,
  asPrinted = false,
}: Partial<Graph>): void {
  const given = { wait: wait !== "all", transferPenalty: transferPenalty > 0, asPrinted };
  for (const [option, isGiven] of Object.entries(given)) {
    if (isGiven) refuse(`${named(option)} is for headways, and has no meaning for a timetable.`);
  }
}

/** A warning for each end of the timetable that journeys of up to `maxTime` may run past. */
export function warningsOf(question: Question): string[] {
  const { timetable, isArrival, firstMinute, minutes, maxTime } = question;
  const first = firstMinute - (isArrival ? maxTime : 0);
  const last = firstMinute + 60 * (minutes - 1) + (isArrival ? 0 : maxTime);
  const end = formatClock(timetable.end).slice(0, -3);
  const effect = "so journeys may be missing or too slow";
  return [
    first < fromClock(timetable, 0) &&
      `The question reaches back before the timetable's start at 00:00 on ${timetable.date}, ${effect}. ` +
        "Take the --date before, and add 24 hours to the times.",
    last > fromClock(timetable, timetable.end) &&
      `The question runs past the timetable's end at ${end}, counted from 00:00 on ${timetable.date}, ${effect}. ` +
        "--days reads more of the feed.",
  ].filter((warning) => warning !== false);
}

/** An option as the command spells it, and as the library and the API do where that differs. */
function named(option: string): string {
  if (isWindowMeasure(option) || option === "lastDeparture") return `The measure ${option}`;
  if (option === "asPrinted") return option;
  const flag = option.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
  return flag === option ? `--${flag}` : `--${flag} (${option})`;
}

function refuse(message: string): never {
  throw new AtenError("invalid_option", message);
}
