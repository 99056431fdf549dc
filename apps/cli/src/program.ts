import { Command, Option } from "commander";
import * as flags from "./flags.js";

/** Filled in by the bundler. */
declare const ATEN_VERSION: string;

const NETWORK = "a network file, a GTFS feed or tables (file, zip or folder)";

function serverFlag(): Option {
  return new Option("--server <url>", "compute on a server; its key is read from ATEN_API_KEY");
}

function threadsFlag(): Option {
  const description = "default: as many cores as the work can use";
  return new Option("--threads <count>", description).argParser(flags.wholeNumber(1, 1024));
}

/** Each command's code is imported when it runs, so that a quick one starts quickly. */
export function createProgram(): Command {
  const program = new Command("aten")
    .description("Exact travel times between stations, with the walks between platforms counted.")
    .version(ATEN_VERSION)
    .showHelpAfterError("Add --help to see the usage.")
    .exitOverride();
  const command = (name: string, description: string, ...options: Option[]): Command =>
    options.reduce(
      (added, option) => added.addOption(option),
      program.command(name).description(description),
    );

  const route = command(
    "route",
    "the fastest journey between two stations or points",
    flags.jsonFlag(),
    ...flags.placeFlags(),
    ...flags.timetableFlags("route"),
    ...flags.journeyFlags(),
    ...flags.scenarioFlags(),
    ...flags.readFlags(),
  );
  flags
    .acceptSouthernPoints(route)
    .argument("<network>", NETWORK)
    .argument("<from>", "a station's id, name or alias; LAT,LON; or the id of one of the places")
    .argument("<to>", "likewise")
    .action(async (network, from, to, options) => {
      await (await import("./commands/route.js")).route(network, from, to, options);
    });

  command(
    "matrix",
    "the travel time between every pair of stations or places",
    serverFlag(),
    threadsFlag().conflicts("server"),
    ...flags.pairFlags(),
    ...flags.placeFlags(),
    ...flags.fileFlags(flags.measuresFlag()),
    ...flags.timetableFlags("matrix"),
    ...flags.journeyFlags(),
    ...flags.scenarioFlags(),
    ...flags.readFlags(),
  )
    .argument("<network>", NETWORK)
    .action(async (network, options) => {
      await (await import("./commands/matrix.js")).matrix(network, options);
    });

  command(
    "last-trains",
    "the latest departure of the night, between every pair of stations or places (GTFS)",
    serverFlag(),
    threadsFlag().conflicts("server"),
    ...flags.pairFlags(),
    ...flags.placeFlags(),
    ...flags.fileFlags(),
    ...flags.lastTrainFlags(),
    ...flags.scenarioFlags(),
    ...flags.readFlags(),
  )
    .argument("<network>", "a GTFS feed, or a network imported with --timetable")
    .action(async (network, options) => {
      const question = { ...options, measures: ["lastDeparture"] };
      await (await import("./commands/matrix.js")).matrix(network, question);
    });

  command(
    "accessibility",
    "how many jobs, schools or other opportunities can be reached from each place",
    serverFlag(),
    threadsFlag().conflicts("server"),
    ...flags.accessibilityFlags(),
    ...flags.placeFlags(),
    ...flags.pairFlags(),
    ...flags.timetableFlags("matrix"),
    ...flags.journeyFlags(),
    ...flags.scenarioFlags(),
    ...flags.readFlags(),
  )
    .argument("<network>", NETWORK)
    .action(async (network, options) => {
      await (await import("./commands/accessibility.js")).accessibility(network, options);
    });

  command(
    "impact",
    "who is slowed, sped up or cut off by a scenario",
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
  )
    .argument("<network>", NETWORK)
    .action(async (network, options) => {
      await (await import("./commands/impact.js")).impact(network, options);
    });

  command(
    "assign",
    "the loads on sections, transfers, stations and lines, from a table of riders",
    flags.jsonFlag(),
    new Option("-o, --output <folder>", "write the tables there as CSV, with a GeoJSON map"),
    ...flags.demandFlags({ required: true }),
    ...flags.placeFlags(),
    ...flags.journeyFlags(),
    ...flags.scenarioFlags(),
    ...flags.readFlags(),
  )
    .argument("<network>", NETWORK)
    .action(async (network, options) => {
      await (await import("./commands/assign.js")).assign(network, options);
    });

  command(
    "rank",
    "every closure of a station, a section or a line, worst first",
    ...flags.rankFlags(),
    threadsFlag(),
    ...flags.demandFlags(),
    ...flags.placeFlags(),
    ...flags.journeyFlags(),
    ...flags.scenarioFlags(),
    ...flags.readFlags(),
  )
    .argument("<network>", NETWORK)
    .action(async (network, options) => {
      await (await import("./commands/rank.js")).rank(network, options);
    });

  command(
    "stations",
    "list or search stations, with their ids, coordinates and lines",
    new Option("--format <format>", "default: table").choices(["table", "csv", "json"]),
    flags.jsonFlag().conflicts("format"),
    ...flags.readFlags(),
  )
    .argument("<network>", NETWORK)
    .argument("[text...]", "part of an id, a name or an alias")
    .action(async (network, text, options) => {
      await (await import("./commands/stations.js")).stations(network, text, options);
    });

  command(
    "inspect",
    "a network's size, its ATEN expansion and what looks wrong in it",
    flags.jsonFlag(),
    flags.waitFlag("all"),
    ...flags.scenarioFlags(),
    ...flags.readFlags(),
  )
    .argument("<network>", NETWORK)
    .action(async (network, options) => {
      await (await import("./commands/inspect.js")).inspect(network, options);
    });

  command(
    "compare",
    "the paper's experiments: ATEN against three other methods",
    flags.jsonFlag(),
    flags.waitFlag("none"),
    new Option("--seed <number>", "picks the random pairs (default: 1)").argParser(
      flags.wholeNumber(0, 2 ** 32 - 1),
    ),
    new Option("--charts <folder>", "write the four charts there, as SVG"),
    ...flags.readFlags(),
  )
    .argument("<network>", NETWORK)
    .action(async (network, options) => {
      await (await import("./commands/compare.js")).compare(network, options);
    });

  command(
    "import",
    "save GTFS feeds or tables as a network file",
    new Option("-o, --output <file>", "add .gz to compress (default: standard output)"),
    ...flags.keepTimetableFlags(),
    ...flags.readFlags(),
  )
    .argument("<source...>", "GTFS feeds, or tables (files, a zip or a folder)")
    .action(async (sources, options) => {
      await (await import("./commands/import.js")).importSources(sources, options);
    });

  command(
    "serve",
    "the HTTP API and the map page; on Redis if REDIS_URL is set",
    new Option("--host <host>", "the address to listen on").default("127.0.0.1"),
    new Option("--port <port>", "0 picks a free one")
      .argParser(flags.wholeNumber(0, 65_535))
      .default(3000),
    new Option("--allow-insecure", "serve other machines without ATEN_API_KEYS"),
    ...flags.keepTimetableFlags(),
    ...flags.readFlags(),
  )
    .argument("[network...]", "networks to load at start-up")
    .action(async (networks, options) => {
      await (await import("./commands/serve.js")).serve(networks, options);
    });

  command("worker", "compute the matrix jobs queued at REDIS_URL").action(async () => {
    await (await import("./commands/worker.js")).worker();
  });

  return program;
}
