import { InvalidArgumentError, Option } from "commander";
import { group, repeated } from "./parsers.js";

export interface ScenarioFlags {
  scenario?: string;
  closeStation?: string[];
  closeLine?: string[];
}

export function scenarioFlags(): Option[] {
  const once = (text: string, earlier?: string): string => {
    if (earlier === undefined) return text;
    throw new InvalidArgumentError("Only one scenario file can be given.");
  };
  return group("What if:", [
    new Option("--scenario <file>", "closures and changes, as JSON").argParser(once),
    new Option("--close-station <A,B>", "trains pass, but nobody stops").argParser(repeated),
    new Option("--close-line <A,B>", "the line does not run").argParser(repeated),
  ]);
}
