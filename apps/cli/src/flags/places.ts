import type { Decay } from "@aten-transit/core";
import {
  DECAYS,
  DEFAULT_WALK_SPEED,
  LONGEST_MAX_WALK,
  parsePoint,
  WALK_SPEEDS,
} from "@aten-transit/core/places";
import type { AccessibilityFormat } from "@aten-transit/export";
import { type Command, InvalidArgumentError, Option } from "commander";
import { commaList, duration, group, repeated } from "./parsers.js";

export interface PlaceFlags {
  places?: string;
  originPlaces?: string;
  destinationPlaces?: string;
  access?: string;
  maxWalk?: number;
  walkSpeed?: number;
}

/** `--streets` is among the flags for reading, because an import uses it too. */
export function placeFlags(): Option[] {
  const file = (flags: string, description: string): Option =>
    new Option(flags, description).argParser(oneFile);
  return group("Places (CSV, a workbook or GeoJSON), instead of stations:", [
    file("--places <file>", "the origins and the destinations").conflicts([
      "originPlaces",
      "destinationPlaces",
    ]),
    file("--origin-places <file>", "the origins only"),
    file("--destination-places <file>", "the destinations only"),
    file("--access <file>", "all their walks, as place,station,seconds").conflicts("walkSpeed"),
    new Option("--max-walk <duration>", "the longest walk (default: 20min)").argParser(
      duration(LONGEST_MAX_WALK),
    ),
    new Option("--walk-speed <km/h>", `default: ${DEFAULT_WALK_SPEED}`).argParser(speed),
  ]);
}

function oneFile(text: string, earlier?: string): string {
  if (earlier === undefined) return text;
  throw new InvalidArgumentError("Only one file can be given.");
}

function speed(text: string): number {
  const { slowest, fastest } = WALK_SPEEDS;
  const [, digits = ""] = /^(\d*[.,]?\d+) ?(?:km\/?h)?$/i.exec(text) ?? [];
  const value = Number(digits.replace(",", "."));
  if (value >= slowest && value <= fastest) return value;
  throw new InvalidArgumentError(`Expected km/h, from ${slowest} to ${fastest}.`);
}

export interface AccessibilityFlags {
  opportunities?: string[];
  within: number[];
  decay?: Decay;
  decayWidth?: number;
  output?: string;
  format?: AccessibilityFormat;
}

export function accessibilityFlags(): Option[] {
  const cutoffs = (text: string, earlier: number[] = []): number[] => [
    ...earlier,
    ...commaList(text).map(duration()),
  ];
  const formats: AccessibilityFormat[] = ["csv", "json", "geojson"];
  return [
    ...group("What is counted:", [
      new Option(
        "--opportunities <jobs,schools>",
        "columns of the destinations (default: each counts as one)",
      ).argParser(repeated),
      new Option("--within <30min,45min>", "the cutoffs").argParser(cutoffs).makeOptionMandatory(),
      new Option("--decay <shape>", "how worth falls with time; step by default").choices(DECAYS),
      new Option("--decay-width <duration>", "of linear and logistic (default: 10min)").argParser(
        duration(),
      ),
    ]),
    ...group("The file:", [
      new Option("-o, --output <file>", "its extension picks the format; add .gz to compress"),
      new Option("--format <format>", "csv by default").choices(formats),
    ]),
  ];
}

/** Lets an argument be `-30.03,-51.23`, which would be taken for a flag, by giving it a true minus sign. */
export function acceptSouthernPoints(command: Command): Command {
  const parseOptions = command.parseOptions.bind(command);
  const signed = (word: string): string => (parsePoint(word) ? word.replace(/^-/, "−") : word);
  command.parseOptions = (words) => {
    const { operands, unknown } = parseOptions(words.map(signed));
    return {
      operands: operands.map((word) => (parsePoint(word) ? word.replace(/^−/, "-") : word)),
      unknown,
    };
  };
  return command;
}
