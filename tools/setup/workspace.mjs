import { spawnSync } from "node:child_process";
import { existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { delimiter, resolve } from "node:path";
import { fileURLToPath } from "node:url";

process.chdir(fileURLToPath(new URL("../..", import.meta.url)));

export const manifest = JSON.parse(readFileSync("package.json", "utf8"));

/** A copy of the lockfile, written once an install has succeeded. */
const INSTALLED_LOCKFILE = "node_modules/.installed-lock.yaml";

export function stop(message) {
  console.error(message);
  process.exit(1);
}

/** Runs a command, the workspace's own tools included, and ends this process if it fails. */
export function run(command, args, variables = {}) {
  const { status, error } = spawnSync(command, args, {
    stdio: "inherit",
    // npm's shims on Windows are batch files.
    shell: process.platform === "win32" && command !== process.execPath,
    env: {
      ...process.env,
      PATH: [resolve("node_modules/.bin"), process.env.PATH].join(delimiter),
      TURBO_TELEMETRY_DISABLED: "1",
      ...variables,
    },
  });
  if (error) stop(`Cannot run ${command}: ${error.message}`);
  if (status !== 0) process.exit(status ?? 1);
}

/** Whether `prepare` was started by pnpm installing this workspace, which needs no root package. */
export function isRunByInstall() {
  const { npm_config_user_agent: agent = "", ATEN_INSTALLING } = process.env;
  return Boolean(ATEN_INSTALLING) || agent.startsWith("pnpm/");
}

function checkNodeVersion() {
  const least = manifest.engines.node.replace(">=", "");
  if (process.versions.node.localeCompare(least, "en", { numeric: true }) < 0) {
    stop(`Node.js ${least} or later is needed, and this is ${process.versions.node}.`);
  }
}

export function install() {
  checkNodeVersion();
  const lockfile = readFileSync("pnpm-lock.yaml", "utf8");
  if (existsSync(INSTALLED_LOCKFILE) && readFileSync(INSTALLED_LOCKFILE, "utf8") === lockfile) {
    return;
  }
  // pnpm cannot build on a folder that npm has laid out.
  if (existsSync("node_modules/.package-lock.json")) rmSync("node_modules", { recursive: true });
  const options = ["--frozen-lockfile", "--prod=false", "--config.confirmModulesPurge=false"];
  run("npx", ["--yes", manifest.packageManager, "install", ...options], {
    ATEN_INSTALLING: "1",
    npm_config_global: "false",
    npm_config_update_notifier: "false",
  });
  writeFileSync(INSTALLED_LOCKFILE, lockfile);
}

export function build(...options) {
  install();
  run("turbo", ["run", "build", "--output-logs=errors-only", ...options]);
}
