import { Option } from "commander";
import { group, repeated } from "./parsers.js";

export interface PairFlags {
  origins?: string[];
  destinations?: string[];
}

export function pairFlags(): Option[] {
  return group("Stations (default: all, in file order):", [
    new Option("--origins <A,B|@file>", "the rows").argParser(repeated),
    new Option("--destinations <A,B|@file>", "the columns").argParser(repeated),
  ]);
}
