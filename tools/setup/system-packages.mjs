import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { run, stop } from "./workspace.mjs";

const succeeds = (command, ...args) => spawnSync(command, args, { stdio: "ignore" }).status === 0;

/** Debian's Python modules belong to its own interpreter, whatever else is on the PATH. */
const PYTHON = process.platform === "linux" ? "/usr/bin/python3" : "python3";
const BROWSERS = ["chromium", "chromium-browser", "google-chrome"];
const MAC_BROWSER = "/Applications/Google Chrome.app";

const program = (command, flag, name) => ({
  isPresent: () => succeeds(command, flag),
  apt: name,
  mac: `brew install ${name}`,
});

const PACKAGES = {
  redis: { ...program("redis-server", "--version", "redis-server"), mac: "brew install redis" },
  openssl: program("openssl", "version", "openssl"),
  git: program("git", "--version", "git"),
  curl: program("curl", "--version", "curl"),
  jq: program("jq", "--version", "jq"),
  python: program(PYTHON, "--version", "python3"),
  chromium: {
    isPresent: () => existsSync(MAC_BROWSER) || BROWSERS.some((one) => succeeds(one, "--version")),
    apt: "chromium",
    mac: "brew install --cask google-chrome",
  },
  pytables: {
    isPresent: () => succeeds(PYTHON, "-c", "import tables"),
    apt: "python3-tables",
    mac: "python3 -m pip install --user tables",
  },
  r: {
    isPresent: () => succeeds("Rscript", "-e", "library(httr); library(jsonlite)"),
    apt: "r-base-core r-cran-httr r-cran-jsonlite",
    mac: `brew install r && Rscript -e 'install.packages(c("httr", "jsonlite"))'`,
  },
};

/** Installs what is missing where that needs no password, and otherwise says what to run. */
export function requireSystemPackages(...names) {
  const findMissing = () => names.map((name) => PACKAGES[name]).filter((one) => !one.isPresent());
  const missing = findMissing();
  if (missing.length === 0) return;

  const packages = missing.map(({ apt }) => apt).join(" ");
  const isRoot = process.getuid?.() === 0;
  if (succeeds("apt-get", "--version") && (isRoot || succeeds("sudo", "-n", "true"))) {
    console.error(`Installing system packages that the tests need: ${packages}`);
    const aptGet = "DEBIAN_FRONTEND=noninteractive apt-get -qq -o DPkg::Lock::Timeout=300";
    const script = `${aptGet} update; ${aptGet} install --no-install-recommends ${packages} >/dev/null`;
    const [command, ...args] = [...(isRoot ? [] : ["sudo", "-n"]), "sh", "-c", `${script} || true`];
    run(command, args);
    if (findMissing().length === 0) return;
  }
  const line =
    process.platform === "darwin"
      ? missing.map(({ mac }) => mac).join(" && ")
      : `sudo apt-get install ${packages}`;
  stop(`The tests need system packages that are missing. Run this, or its like here:\n  ${line}`);
}
