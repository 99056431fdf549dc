import type { Command } from "commander";
import * as flags from "../flags.js";
import { addCommand, NETWORK } from "./add-command.js";

export function addTravelTimeCommands(program: Command): void {
  program.commandsGroup("Travel times:");

  const route = addCommand(program, {
    name: "route",
    description: "the fastest journey between two stations or points",
    examples: [
      'aten route examples/nyc-subway.json "Astoria-Ditmars Blvd" "Bedford Av"',
      "aten route examples/valley Ashby Edge --depart 08:15",
    ],
    options: [
      flags.jsonFlag(),
      ...flags.placeFlags(),
      ...flags.timetableFlags("route"),
      ...flags.journeyFlags(),
      ...flags.scenarioFlags(),
      ...flags.readFlags(),
    ],
  });
  flags
    .acceptSouthernPoints(route)
    .argument("<network>", NETWORK)
    .argument("<from>", "a station's id, name or alias; LAT,LON; or the id of one of the places")
    .argument("<to>", "likewise")
    .action(async (network, from, to, options) => {
      await (await import("../commands/route.js")).route(network, from, to, options);
    });

  addCommand(program, {
    name: "matrix",
    description: "the travel time between every pair of stations or places",
    examples: [
      "aten matrix examples/tables -o times.csv",
      "aten matrix examples/valley --depart 07:00-09:00 --measures seconds,p90",
    ],
    options: [
      flags.serverFlag(),
      flags.threadsFlag().conflicts("server"),
      ...flags.pairFlags(),
      ...flags.placeFlags(),
      ...flags.fileFlags(flags.measuresFlag()),
      ...flags.timetableFlags("matrix"),
      ...flags.journeyFlags(),
      ...flags.scenarioFlags(),
      ...flags.readFlags(),
    ],
  })
    .argument("<network>", NETWORK)
    .action(async (network, options) => {
      await (await import("../commands/matrix.js")).matrix(network, options);
    });

  addCommand(program, {
    name: "last-trains",
    description: "the latest departure of the night between every pair (GTFS)",
    examples: ["aten last-trains examples/valley --origins Ashby --by 02:00"],
    options: [
      flags.serverFlag(),
      flags.threadsFlag().conflicts("server"),
      ...flags.pairFlags(),
      ...flags.placeFlags(),
      ...flags.fileFlags(),
      ...flags.lastTrainFlags(),
      ...flags.scenarioFlags(),
      ...flags.readFlags(),
    ],
  })
    .argument("<network>", "a GTFS feed, or a network imported with --timetable")
    .action(async (network, options) => {
      const question = { ...options, measures: ["lastDeparture"] };
      await (await import("../commands/matrix.js")).matrix(network, question);
    });

  addCommand(program, {
    name: "accessibility",
    description: "the jobs, schools or the like that each place can reach",
    examples: [
      "aten accessibility examples/nyc-subway.json --within 45min \\\n    --places examples/nyc-zones.geojson --opportunities jobs -o access.geojson",
    ],
    options: [
      flags.serverFlag(),
      flags.threadsFlag().conflicts("server"),
      ...flags.accessibilityFlags(),
      ...flags.placeFlags(),
      ...flags.pairFlags(),
      ...flags.timetableFlags("matrix"),
      ...flags.journeyFlags(),
      ...flags.scenarioFlags(),
      ...flags.readFlags(),
    ],
  })
    .argument("<network>", NETWORK)
    .action(async (network, options) => {
      await (await import("../commands/accessibility.js")).accessibility(network, options);
    });
}
