import type { Command, Option } from "commander";

export const NETWORK = "a network file, a GTFS feed or tables (file, zip or folder)";

interface Definition {
  name: string;
  description: string;
  /** Command lines that run in the repository's folder. */
  examples: [string, ...string[]];
  options?: Option[];
}

export function addCommand(
  program: Command,
  { name, description, examples, options = [] }: Definition,
): Command {
  const command = program.command(name).description(description);
  for (const option of options) command.addOption(option);
  // Last, where it is still on the screen after a long list of flags.
  return command.addHelpText("after", ["\nExamples:", ...examples].join("\n  "));
}
