import { type Command, Option } from "commander";
import * as flags from "../flags.js";
import { addCommand, NETWORK } from "./add-command.js";

export function addPlanningCommands(program: Command): void {
  program.commandsGroup("Closures and riders:");

  addCommand(program, {
    name: "impact",
    description: "who is slowed, sped up or cut off by a scenario",
    examples: ["aten impact examples/tables --close-station Central"],
    options: [
      flags.jsonFlag(),
      ...flags.scenarioFlags(),
      ...flags.demandFlags(),
      ...flags.pairFlags(),
      ...flags.placeFlags(),
      ...flags.fileFlags(
        new Option(
          "--layers <list>",
          "any of before,after,change (default: all; change in wide and bin)",
        ).argParser(flags.listFrom(["before", "after", "change"])),
      ),
      ...flags.timetableFlags("matrix"),
      ...flags.journeyFlags(),
      ...flags.readFlags(),
    ],
  })
    .argument("<network>", NETWORK)
    .action(async (network, options) => {
      await (await import("../commands/impact.js")).impact(network, options);
    });

  addCommand(program, {
    name: "rank",
    description: "every closure of a station, a section or a line, worst first",
    examples: ["aten rank examples/tables --close sections --top 5"],
    options: [
      ...flags.rankFlags(),
      flags.threadsFlag(),
      ...flags.demandFlags(),
      ...flags.placeFlags(),
      ...flags.journeyFlags(),
      ...flags.scenarioFlags(),
      ...flags.readFlags(),
    ],
  })
    .argument("<network>", NETWORK)
    .action(async (network, options) => {
      await (await import("../commands/rank.js")).rank(network, options);
    });

  addCommand(program, {
    name: "assign",
    description: "the riders on each section, transfer, station and line",
    examples: ["aten assign examples/nyc-subway.json --demand examples/nyc-demand.csv -o loads"],
    options: [
      flags.jsonFlag(),
      new Option("-o, --output <folder>", "write the tables there as CSV, with a GeoJSON map"),
      ...flags.demandFlags({ required: true }),
      ...flags.placeFlags(),
      ...flags.journeyFlags(),
      ...flags.scenarioFlags(),
      ...flags.readFlags(),
    ],
  })
    .argument("<network>", NETWORK)
    .action(async (network, options) => {
      await (await import("../commands/assign.js")).assign(network, options);
    });
}
