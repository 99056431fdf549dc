import { InvalidArgumentError, Option } from "commander";
import { group } from "./parsers.js";

export interface DemandFlags {
  demand?: string;
  transpose?: boolean;
  sheet?: string;
  column?: string;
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
    new Option("--column <heading>", "the column of riders (default: riders, trips or the like)"),
    new Option("--codes <file>", "the table's own codes, each beside its station").argParser(once),
  ]);
}
