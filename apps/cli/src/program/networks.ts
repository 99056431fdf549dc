import { type Command, Option } from "commander";
import * as flags from "../flags.js";
import { addCommand, NETWORK } from "./add-command.js";

export function addNetworkCommands(program: Command): void {
  program.commandsGroup("Networks:");

  addCommand(program, {
    name: "import",
    description: "save GTFS feeds or tables as a network file",
    examples: ["aten import examples/valley --date 2026-06-03 --timetable -o valley.json"],
    options: [
      new Option("-o, --output <file>", "add .gz to compress (default: standard output)"),
      ...flags.keepTimetableFlags(),
      ...flags.readFlags(),
    ],
  })
    .argument("<source...>", "GTFS feeds, or tables (files, a zip or a folder)")
    .action(async (sources, options) => {
      await (await import("../commands/import.js")).importSources(sources, options);
    });

  addCommand(program, {
    name: "stations",
    description: "list or search stations, with their ids, coordinates and lines",
    examples: ["aten stations examples/nyc-subway.json times sq"],
    options: [
      new Option("--format <format>", "default: table").choices(["table", "csv", "json"]),
      flags.jsonFlag().conflicts("format"),
      ...flags.readFlags(),
    ],
  })
    .argument("<network>", NETWORK)
    .argument("[text...]", "part of an id, a name or an alias")
    .action(async (network, text, options) => {
      await (await import("../commands/stations.js")).stations(network, text, options);
    });

  addCommand(program, {
    name: "inspect",
    description: "a network's size, likely mistakes, and how well headways fit",
    examples: ["aten inspect examples/valley"],
    options: [
      flags.jsonFlag(),
      flags.waitFlag("all"),
      ...flags.scenarioFlags(),
      ...flags.readFlags(),
    ],
  })
    .argument("<network>", NETWORK)
    .action(async (network, options) => {
      await (await import("../commands/inspect.js")).inspect(network, options);
    });

  addCommand(program, {
    name: "compare",
    description: "the ATEN paper's experiments, against three other methods",
    examples: ["aten compare examples/tables --charts charts"],
    options: [
      flags.jsonFlag(),
      flags.waitFlag("none"),
      new Option("--seed <number>", "picks the random pairs (default: 1)").argParser(
        flags.wholeNumber(0, 2 ** 32 - 1),
      ),
      new Option("--charts <folder>", "write the four charts there, as SVG"),
      ...flags.readFlags(),
    ],
  })
    .argument("<network>", NETWORK)
    .action(async (network, options) => {
      await (await import("../commands/compare.js")).compare(network, options);
    });
}
