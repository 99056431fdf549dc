import { spawnSync } from "node:child_process";

/** A system's own Python often has older libraries than the one on the PATH, or other ones. */
const INTERPRETERS = ["python3", "python", "/usr/bin/python3"];

/** Of the interpreters that have a module, the one with its newest version. */
export function newestPythonWith(module: string): { command: string; version: string } | undefined {
  const found = INTERPRETERS.flatMap((command) => {
    const script = `import ${module}; print(${module}.__version__)`;
    const { status, stdout } = spawnSync(command, ["-c", script], { encoding: "utf8" });
    return status === 0 ? [{ command, version: stdout.trim() }] : [];
  });
  return found.sort((a, b) => b.version.localeCompare(a.version, "en", { numeric: true }))[0];
}
