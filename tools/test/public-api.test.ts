// Programs written against a release must keep working. If one of these fails, make sure that the
// change only adds, and then update the record with `npm test -- --update public-api`.
import { execFileSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { ATEN_BIN } from "@aten-transit/testing";
import { expect, it } from "vitest";

const ROOT = fileURLToPath(new URL("../..", import.meta.url));
const manifestOf = (folder) => JSON.parse(readFileSync(join(ROOT, folder, "package.json"), "utf8"));

const typesIn = (file) => readFileSync(file, "utf8").replace(/^ *\/\*\*[\s\S]*?\*\/\n/gm, "");

/** The declarations that an index re-exports, without their comments. */
function declarationsOf(index) {
  const statements = typesIn(index).trim().split("\n");
  return statements.flatMap((statement) => {
    const [, names, module] = /^export (?:type )?\{ (.*?),? \} from "(.*)\.js";$/.exec(statement);
    const declared = typesIn(join(dirname(index), `${module}.d.ts`)).split(/^(?=[a-z])/m);
    return names.split(", ").map((name) => {
      const start = new RegExp(`^export (declare )?\\w+ ${name.replace("type ", "")}\\b`);
      return declared.find((text) => start.test(text)).trim();
    });
  });
}

it.each(["core", "loader", "baselines", "export", "client"])(
  "%s exports what is on record",
  async (name) => {
    const paths = Object.keys(manifestOf(`packages/${name}`).exports).join(" ");
    const declarations = declarationsOf(join(ROOT, "packages", name, "dist/index.d.ts"));
    const record = [`// Paths: ${paths}`, ...declarations.sort(), ""].join("\n");
    await expect(record).toMatchFileSnapshot(`../records/${name}.txt`);
  },
);

it("the command takes what is on record", async () => {
  const help = (...args) => String(execFileSync(process.execPath, [ATEN_BIN, ...args, "--help"]));
  const commands = help()
    .match(/(?<=^ {2})(?!help )\w[\w-]*(?= {2})/gm)
    .sort();
  const lines = commands.flatMap((command) => {
    const text = help(command);
    expect(text).toMatch(`Usage: aten ${command} `);
    return [text.split("\n")[0], ...text.match(/^ {2}-.*?(?= {2})/gm).sort()];
  });
  await expect(`${lines.join("\n")}\n`).toMatchFileSnapshot("../records/cli.txt");
});

it("the root package and the command's list every dependency of what they bundle", () => {
  const bundled = ["loader", "export", "baselines", "threads", "jobs", "api", "worker"]
    .map((name) => (existsSync(join(ROOT, "apps", name)) ? `apps/${name}` : `packages/${name}`))
    .flatMap((folder) => Object.entries(manifestOf(folder).dependencies))
    .filter(([name]) => !name.startsWith("@aten-transit/"));
  const { dependencies } = manifestOf("apps/cli");
  expect(dependencies).toEqual({ ...Object.fromEntries(bundled), commander: expect.any(String) });
  expect(manifestOf(".").dependencies).toEqual(dependencies);
});

it("the root package has the version of the published ones", () => {
  expect(manifestOf(".").version).toBe(manifestOf("apps/cli").version);
});
