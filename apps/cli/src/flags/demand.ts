import type { ClosureKind } from "@aten-transit/core";
import { CLOSURE_KINDS } from "@aten-transit/core/demand";
import { InvalidArgumentError, Option } from "commander";
import { jsonFlag } from "./file.js";
import { group, wholeNumber } from "./parsers.js";

export interface DemandFlags {
  demand?: string;
  transpose?: boolean;
  sheet?: string;
  riders?: string;
  codes?: string;
}

export function demandFlags({ required = false } = {}): Option[] {
  const once = (text: string, earlier?: string): string => {
    if (earlier === undefined) return text;
    throw new InvalidArgumentError("Only one table can be given.");
  };
  return group("Demand:", [
    new Option("--demand <file>", "riders for each pair: CSV, a workbook or OMX")
      .argParser(once)
      .makeOptionMandatory(required),
    new Option("--transpose", "a square table has its destinations down the side"),
    new Option("--sheet <name>", "the sheet of a workbook, or the matrix in OMX"),
    new Option("--riders <heading>", "the column of riders (default: riders, trips or the like)"),
    new Option("--codes <file>", "the table's own codes, each beside its station").argParser(once),
  ]);
}

const RANK_FORMATS = ["table", "csv", "json"] as const;

export interface RankFlags {
  close: ClosureKind;
  top?: number;
  json?: boolean;
  format?: (typeof RANK_FORMATS)[number];
  output?: string;
}

export function rankFlags(): Option[] {
  return [
    new Option("--close <what>", "closed one at a time")
      .choices(CLOSURE_KINDS)
      .makeOptionMandatory(),
    new Option("--top <count>", "only the worst").argParser(wholeNumber(1, 2 ** 31)),
    jsonFlag().conflicts("format"),
    new Option("-o, --output <file>", "CSV, unless it ends in .json"),
    new Option("--format <format>", "a table by default").choices(RANK_FORMATS),
  ];
}
