import { Command } from "commander";
import { addNetworkCommands } from "./program/networks.js";
import { addPlanningCommands } from "./program/planning.js";
import { addServiceCommands } from "./program/service.js";
import { addTravelTimeCommands } from "./program/travel-times.js";

/** Filled in by the bundler. */
declare const ATEN_VERSION: string;

const CLOSING_HELP = `
A <network> is a GTFS feed, a spreadsheet or a saved network. To start:
  aten matrix feed.zip -o times.csv

"aten <command> --help" gives a command's flags, and examples that run in the
repository's folder. The manual starts at docs/README.md there.`;

/** Each command's code is imported when it runs, so that a quick one starts quickly. */
export function createProgram(): Command {
  const program = new Command("aten")
    .description("Exact public transport travel times, between stations or places.")
    .version(ATEN_VERSION)
    .configureHelp({ subcommandTerm: (command) => command.name() })
    .addHelpText("after", CLOSING_HELP)
    .showHelpAfterError("Add --help to see the usage.")
    .exitOverride();
  addTravelTimeCommands(program);
  addPlanningCommands(program);
  addNetworkCommands(program);
  addServiceCommands(program);
  return program.commandsGroup("Help:").helpCommand("help [command]", "the same as --help");
}
