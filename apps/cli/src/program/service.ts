import { type Command, Option } from "commander";
import * as flags from "../flags.js";
import { addCommand } from "./add-command.js";

export function addServiceCommands(program: Command): void {
  program.commandsGroup("The service and the map page:");

  addCommand(program, {
    name: "serve",
    description: "the HTTP API and the map page; on Redis if REDIS_URL is set",
    examples: ["aten serve examples/nyc-subway.json --port 8080"],
    options: [
      new Option("--host <host>", "the address to listen on").default("127.0.0.1"),
      new Option("--port <port>", "0 picks a free one")
        .argParser(flags.wholeNumber(0, 65_535))
        .default(3000),
      new Option("--allow-insecure", "serve other machines without ATEN_API_KEYS"),
      ...flags.keepTimetableFlags(),
      ...flags.readFlags(),
    ],
  })
    .argument("[network...]", "networks to load at start-up")
    .action(async (networks, options) => {
      await (await import("../commands/serve.js")).serve(networks, options);
    });

  addCommand(program, {
    name: "worker",
    description: "compute the jobs queued at REDIS_URL",
    examples: ["REDIS_URL=redis://127.0.0.1:6379 aten worker"],
  }).action(async () => {
    await (await import("../commands/worker.js")).worker();
  });
}
