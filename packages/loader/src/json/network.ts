import { AtenError, type Network, type Problem, validateNetwork } from "@aten-transit/core";
import { plural } from "@aten-transit/core/text";
import { tooMany } from "../files/limits.js";
import { parseJson } from "./parse.js";
import { isWellFormed } from "./well-formed.js";

const TABLES = ["stations", "lines", "sections", "transfers"] as const;

/** Reads the text of a network file, or throws with every problem in it. */
export async function parseNetwork(text: string, label: string, maxRows: number): Promise<Network> {
  const value = parseJson(text, label);
  if (longestTable(value, label) > maxRows) throw tooMany(label, maxRows, "rows");
  let problems = validateNetwork(value);
  if (problems.length > 0 || !isWellFormed(value)) problems = await allProblems(value, problems);
  if (problems.length > 0) {
    const message = `${label} has ${plural(problems.length, "problem")}:`;
    throw new AtenError("invalid_network", message, problems);
  }
  const { $schema, ...network } = value as Network & { $schema?: string };
  return network;
}

function longestTable(value: unknown, label: string): number {
  const file = (value ?? {}) as Record<string, unknown>;
  if (file.formatVersion === undefined && TABLES.every((table) => file[table] === undefined)) {
    throw new AtenError(
      "invalid_network",
      `${label} is JSON but not a network: it has no formatVersion, stations, lines or sections.`,
    );
  }
  const tables = TABLES.map((table) => file[table]).filter(Array.isArray);
  return Math.max(0, ...tables.map((rows) => rows.length));
}

async function allProblems(value: unknown, faults: Problem[]): Promise<Problem[]> {
  // Judging a later format by today's keys would only mislead.
  const { formatVersion, timetable } = value as Network;
  if (Number(formatVersion) > 1 || Number(timetable?.version) > 1) return faults;
  const [{ shapeProblems }, { networkSchema }] = await Promise.all([
    import("./shape-problems.js"),
    import("../schema.js"),
  ]);
  // Both checks see a value of the wrong type, and one complaint a field is enough.
  const misshapen = shapeProblems(networkSchema, value);
  const places = new Set(misshapen.map(({ path }) => path.join()));
  return [...misshapen, ...faults.filter(({ path }) => !places.has(path.join()))];
}
