import { AtenError } from "@aten-transit/core";
import type { Limits } from "./files/limits.js";
import type { Input } from "./load.js";
import type { ImportResult, LoadOptions } from "./options.js";

export async function importFiles(
  inputs: Input[],
  _options: LoadOptions,
  _limits: Limits,
): Promise<ImportResult> {
  throw new AtenError("unreadable_input", `${inputs[0].label} is not a network file.`);
}
