import { ApiError } from "@aten-transit/client";
import { AtenError } from "@aten-transit/core";
import { CommanderError } from "commander";
import { describeApiError, Failure, UsageError } from "./failures.js";
import { createProgram } from "./program.js";
import { showPhase } from "./progress.js";
import { tell } from "./terminal.js";

const EXIT_FAILED = 1;
const EXIT_USAGE = 2;

/** Runs the command that the arguments name, and sets the exit code. */
export async function run(): Promise<void> {
  // The reader has gone, as in `aten matrix … | head`. Any other fault reaches whoever was writing.
  process.stdout.on("error", (error: NodeJS.ErrnoException) => {
    if (error.code !== "EPIPE") process.exitCode = EXIT_FAILED;
  });

  const program = createProgram().hook("preAction", (_program, command) => {
    showPhase(`reading ${command.args[0]}`, command.opts());
  });
  try {
    await program.parseAsync();
  } catch (error) {
    if (error instanceof CommanderError) {
      process.exitCode = error.exitCode === 0 ? 0 : EXIT_USAGE;
    } else if (error instanceof AtenError || error instanceof Failure) {
      tell(`error: ${error.message}`);
      process.exitCode = error instanceof UsageError ? EXIT_USAGE : EXIT_FAILED;
    } else if (error instanceof ApiError) {
      tell(`error: ${describeApiError(error)}`);
      process.exitCode = EXIT_FAILED;
    } else {
      throw error;
    }
  }
}
