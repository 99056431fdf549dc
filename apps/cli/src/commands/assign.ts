import { existsSync, mkdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { type Assignment, assignDemand, expand, type Network } from "@aten-transit/core";
import { assignmentFiles } from "@aten-transit/export";
import { splitOptions } from "@aten-transit/threads";
import { formatAssignment } from "../demand-text.js";
import { Failure, systemReason, UsageError } from "../failures.js";
import type * as Flags from "../flags.js";
import { inputFiles } from "../matrix-file.js";
import { demandFiles, openDemand } from "../open-demand.js";
import { openNetwork, openScenario } from "../open-network.js";
import { openWalks } from "../open-places.js";
import { Progress } from "../progress.js";
import { print, printJson, tell } from "../terminal.js";
import { refuseToOverwrite, writeOutput } from "../write-output.js";

type AssignFlags = Flags.ReadFlags &
  Flags.JourneyFlags &
  Flags.ScenarioFlags &
  Flags.PlaceFlags &
  Flags.DemandFlags & { json?: boolean; output?: string };

export async function assign(source: string, flags: AssignFlags): Promise<void> {
  const { output, maxTime } = flags;
  if (output !== undefined) checkFolder(output, source);
  const network = await openNetwork(source, flags);
  const { changed } = await openScenario(network, flags);
  const walks = await openWalks(changed, flags);
  const demand = (await openDemand(changed, flags, walks)) ?? [];

  const progress = new Progress({ ...flags, printsResult: false });
  const assignment = assignDemand(expand(changed, splitOptions(flags)[0]), demand, {
    walks,
    maxTime,
    onProgress: (done, total) => progress.show("assigning", done, total, "origins"),
  });
  progress.clear();

  if (output !== undefined) {
    const inputs = [...inputFiles(source, flags), ...demandFiles(flags)];
    const names = await writeFolder(output, assignment, changed, inputs);
    if (!flags.quiet) tell(`Wrote ${names.join(", ")} in ${output}.`);
  }
  if (flags.json) printJson(assignment);
  else print(formatAssignment(assignment, changed));
}

function checkFolder(folder: string, source: string): void {
  const stats = existsSync(folder) ? statSync(folder) : undefined;
  if (stats ? !stats.isDirectory() : /^-$|\.(csv|json|geojson|gz|xlsx)$/i.test(folder)) {
    throw new UsageError(`-o names a folder for several files, which ${folder} is not.`);
  }
  // A network's tables have the same names as the loads.
  const input = existsSync(source) ? statSync(source) : undefined;
  if (stats && stats.ino === input?.ino && stats.dev === input.dev) {
    throw new UsageError(`The output would overwrite the input ${source}.`);
  }
}

async function writeFolder(
  folder: string,
  assignment: Assignment,
  network: Network,
  inputs: string[],
): Promise<string[]> {
  const files = Object.entries(assignmentFiles(assignment, network));
  for (const [name] of files) refuseToOverwrite(join(folder, name), inputs);
  try {
    mkdirSync(folder, { recursive: true });
  } catch (error) {
    throw new Failure(`Cannot write ${folder}: ${systemReason(error) ?? error}.`);
  }
  for (const [name, text] of files) await writeOutput(join(folder, name), [Buffer.from(text)]);
  return files.map(([name]) => name);
}
