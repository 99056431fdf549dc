import { parseTimeUnit } from "@aten-transit/core/text";
import type { LoadOptions } from "@aten-transit/loader";
import { InvalidArgumentError, Option } from "commander";
import { commaList, duration, group, repeated, wholeNumber } from "./parsers.js";

export interface ReadFlags
  extends Pick<
    LoadOptions,
    "encoding" | "date" | "window" | "modes" | "timeUnit" | "clockFormat" | "decimalMark"
  > {
  defaultTransfer?: number;
  walkRadius?: number;
  streets?: string;
  column?: string[];
  speed?: number;
  sectionTime?: number;
  dwell?: number;
  quiet?: boolean;
}

export function readFlags(): Option[] {
  return group("Reading the network:", [
    new Option("--default-transfer <duration>", "a change that no rule covers").argParser(
      duration(),
    ),
    new Option("--encoding <name>", "of text without a byte-order mark, such as gb18030"),
    new Option("--date <YYYY-MM-DD>", "GTFS: the service day (default: a typical weekday)"),
    new Option("--window <HH:MM-HH:MM>", "GTFS: the part of the day (default: 07:00-19:00)"),
    new Option("--modes <list>", "GTFS: rail, bus, all… (default: rail if any runs)").argParser(
      commaList,
    ),
    new Option("--walk-radius <metres>", "GTFS: the longest walk to generate").argParser(
      wholeNumber(0, 100_000),
    ),
    new Option(
      "--streets <file.osm.pbf>",
      "walks follow these: those of places, and generated ones",
    ),
    new Option("--column <role=heading>", "tables: which column is which; repeatable").argParser(
      repeated,
    ),
    new Option("--speed <km/h>", "tables: makes times of distances").argParser(speed),
    new Option("--section-time <duration>", "tables: of every hop that has none").argParser(
      duration(),
    ),
    new Option("--dwell <duration>", "tables: added at each stop").argParser(duration()),
    new Option("--time-unit <unit>", "tables: of plain numbers, seconds or minutes").argParser(
      timeUnit,
    ),
    new Option("--clock-format <format>", "tables: what 2:30 means").choices(["m:ss", "h:mm"]),
    new Option("--decimal-mark <mark>", "tables: settles 1,234").choices(["point", "comma"]),
    new Option("-q, --quiet", "print no warnings and no progress"),
  ]);
}

function speed(text: string): number {
  const kmh = Number(/^(\d+(?:\.\d+)?) ?(?:km\/?h|kph)?$/i.exec(text)?.[1]);
  if (kmh > 0) return kmh;
  throw new InvalidArgumentError("Expected km/h, such as 35.");
}

function timeUnit(text: string): string {
  const unit = parseTimeUnit(text);
  if (unit) return unit;
  throw new InvalidArgumentError("Allowed choices are seconds, minutes.");
}
