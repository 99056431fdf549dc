// The repository's npm scripts. This folder is plain JavaScript with no dependencies, because it
// runs before anything is installed.
import { assembleRootPackage } from "./root-package.mjs";
import { requireSystemPackages } from "./system-packages.mjs";
import { build, install, isRunByInstall, run } from "./workspace.mjs";

const [task, ...args] = process.argv.slice(2);

/** npm passes a signal on only to the shell between us, which would leave the server running. */
function stopWithParent() {
  const parent = process.ppid;
  const watch = setInterval(() => {
    if (process.ppid === parent) return;
    clearInterval(watch);
    process.emit("SIGTERM", "SIGTERM");
  }, 250).unref();
}

const tasks = {
  build,

  async start() {
    build("--filter=@aten-transit/cli");
    stopWithParent();
    // The API lists the newest first, and both the page and the README take that one.
    const examples = ["examples/harbour-town.json", "examples/nyc-subway.json"];
    process.argv.splice(2, Infinity, "serve", ...examples, "--quiet", ...args);
    await import("../../apps/cli/bin/aten.js");
  },

  test() {
    requireSystemPackages("redis", "openssl", "curl", "chromium", "pytables");
    build();
    run("vitest", ["run", ...args]);
  },

  "test:quick"() {
    build();
    run("vitest", ["run", "--mode=quick", ...args]);
  },

  "test:release"() {
    requireSystemPackages("git", "curl", "jq", "python", "r");
    build();
    run("vitest", ["run", "--mode=release", ...args]);
  },

  lint() {
    install();
    run("biome", ["ci", "--error-on-warnings"]);
    run("turbo", ["run", "typecheck", "--output-logs=errors-only"]);
  },

  bench() {
    build();
    run(process.execPath, ["tools/dist/bench/main.js", ...args]);
  },

  /** npm runs this when the repository is installed from a git URL. */
  prepare() {
    if (isRunByInstall()) return;
    build("--filter=@aten-transit/cli");
    assembleRootPackage();
  },
};

await tasks[task]();
