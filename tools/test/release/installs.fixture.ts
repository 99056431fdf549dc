import { spawnSync } from "node:child_process";
import { cpSync, readdirSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { tempFolder } from "@aten-transit/testing";
import { Child } from "@aten-transit/testing/service";

export const ROOT = fileURLToPath(new URL("../../..", import.meta.url));
const PUBLISHED = ["core", "loader", "baselines", "export", "client"].map(
  (name) => `packages/${name}`,
);

/** The environment of someone who has neither this checkout nor pnpm. */
export function userEnvironment(folder) {
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^(npm_(?!config_)|npm_config_(local_prefix|user_agent)|ATEN_|REDIS_)/.test(name),
  );
  const path = process.env.PATH.split(delimiter).filter((one) => !/node_modules|pnpm/.test(one));
  const PATH = [join(folder, "node_modules/.bin"), ...path].join(delimiter);
  return { ...Object.fromEntries(inherited), PATH };
}

/** Gives the output, or throws with it. */
export function run(command, args, cwd, env = process.env) {
  const options = { cwd, env, encoding: "utf8", maxBuffer: 2 ** 28, timeout: 800_000 };
  const { status, stdout, stderr, error } = spawnSync(command, args, options);
  if (status === 0) return stdout;
  const output = `${stdout?.slice(-3000)}\n${stderr?.slice(-3000)}`;
  throw new Error(`${command} ${args.join(" ")} failed: ${error ?? output}`);
}

export function packAll() {
  const folder = tempFolder();
  for (const path of [...PUBLISHED, "apps/cli"]) {
    run("pnpm", ["pack", "--pack-destination", folder], join(ROOT, path));
  }
  return readdirSync(folder).map((file) => join(folder, file));
}

export const gitUrl = () => `git+${pathToFileURL(ROOT)}`.replace(/\/$/, "");

/** A new project outside the checkout, with the examples and these packages. */
export function projectWith(packages) {
  const folder = tempFolder();
  writeFileSync(join(folder, "package.json"), '{"private": true, "type": "module"}');
  cpSync(join(ROOT, "examples"), join(folder, "examples"), { recursive: true });
  const install = ["install", "--no-audit", "--no-fund", "--prefer-offline", ...packages];
  run("npm", install, folder, userEnvironment(folder));
  return folder;
}

/** The project's own `aten serve`, on New York. */
export async function serveIn(folder) {
  const args = ["serve", join(folder, "examples/nyc-subway.json"), "--port", "0"];
  const child = new Child(join(folder, "node_modules/.bin/aten"), args, userEnvironment(folder));
  const [, url, networkId] = await child.waitFor(/Open (\S+) .*as network (\w+)\n/s);
  return { url, networkId };
}
