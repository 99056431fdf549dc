import { AtenError, type Scenario } from "@aten-transit/core";
import { plural } from "@aten-transit/core/text";
import { readDocument } from "../document.js";
import { DEFAULT_LIMITS } from "../files/limits.js";
import type { LoadOptions } from "../options.js";
import { decodeText } from "../text/decode.js";
import { parseJson } from "./parse.js";

/** Reads a scenario file and checks its shape. `applyScenario` checks its names. */
export async function loadScenario(
  path: string,
  { encoding }: Pick<LoadOptions, "encoding"> = {},
): Promise<Scenario> {
  const bytes = await readDocument(path, path, DEFAULT_LIMITS);
  const value = parseJson(await decodeText(bytes, path, encoding), path);
  const version = (value as Scenario | null)?.formatVersion;
  if (typeof version === "number" && version > 1) {
    const message = `${path}: formatVersion ${version} is newer than this release reads (1); upgrade it.`;
    throw new AtenError("invalid_scenario", message);
  }
  const [{ shapeProblems }, { scenarioSchema }] = await Promise.all([
    import("./shape-problems.js"),
    import("../schema.js"),
  ]);
  const problems = shapeProblems(scenarioSchema, value);
  if (problems.length > 0) {
    const message = `${path} has ${plural(problems.length, "problem")}:`;
    throw new AtenError("invalid_scenario", message, problems);
  }
  const { $schema, ...scenario } = value as Scenario & { $schema?: string };
  return scenario;
}
