import { execFile } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { ATEN_BIN, tempFolder } from "./files.js";

export interface Run {
  code: number | string;
  bytes: Buffer;
  stdout: string;
  stderr: string;
}

type Files = Record<string, unknown>;

/** Runs the real command. */
export function aten(
  args: string[],
  { cwd, env }: { cwd?: string; env?: NodeJS.ProcessEnv } = {},
): Promise<Run> {
  const options = {
    cwd,
    env: { ...process.env, ...env },
    encoding: "buffer" as const,
    maxBuffer: 2 ** 28,
  };
  return new Promise((resolve) => {
    execFile(process.execPath, [ATEN_BIN, ...args], options, (error, bytes, stderr) => {
      resolve({ code: error?.code ?? 0, bytes, stdout: String(bytes), stderr: String(stderr) });
    });
  });
}

/** A new folder holding these files; anything but text or bytes is saved as JSON. */
export function folderWith(files: Files): string {
  const folder = tempFolder();
  for (const [name, content] of Object.entries(files)) {
    const isRaw = typeof content === "string" || content instanceof Uint8Array;
    writeFileSync(join(folder, name), isRaw ? content : JSON.stringify(content));
  }
  return folder;
}

const hop = (line: string, from: string, to: string, seconds: number, headway: number) => [
  { line, direction: "out", from, to, seconds, headway },
  { line, direction: "back", from: to, to: from, seconds, headway },
];

/**
 *     W --red-- X --red-- E        Island has no trains.
 *               |
 *              blue
 *               S
 */
export const TOWN = {
  formatVersion: 1,
  name: "Town",
  stations: [
    { id: "W", name: "Gare de l'Ouest" },
    { id: "X", name: "Châtelet" },
    { id: "E", name: "East, Far" },
    { id: "S", name: "=South" },
    { id: "007", name: "Island" },
  ],
  lines: [{ id: "red", name: "Red line" }, { id: "blue" }],
  sections: [
    ...hop("red", "W", "X", 100, 300),
    ...hop("red", "X", "E", 100, 300),
    ...hop("blue", "X", "S", 200, 600),
  ],
  transfers: [{ station: "X", seconds: 45 }],
};

/** Runs a command line, split at spaces, in a folder that has `town.json`. */
export function inTown(
  files: Files = {},
): ((line: string, ...more: string[]) => Promise<Run>) & { cwd: string } {
  const cwd = folderWith({ "town.json": TOWN, ...files });
  const run = (line: string, ...more: string[]): Promise<Run> =>
    aten([...line.split(" "), ...more], { cwd });
  return Object.assign(run, { cwd });
}
