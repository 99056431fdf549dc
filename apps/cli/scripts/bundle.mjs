// Bundles the command with the workspace packages, some of which are never published. A few large
// files also start much faster than a hundred small ones. Third-party packages stay outside.
import { cpSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { isBuiltin } from "node:module";
import { build } from "esbuild";

const manifest = JSON.parse(readFileSync("package.json", "utf8"));
const isOurs = (name) => name.startsWith("@aten-transit/");

/** A package starts its threads from `../dist/NAME-thread.js`, which must hold here too. */
const threads = Object.keys(manifest.devDependencies)
  .filter(isOurs)
  .flatMap((name) =>
    readdirSync(`node_modules/${name}/dist`)
      .filter((file) => file.endsWith("-thread.js"))
      .map((file) => ({ in: `node_modules/${name}/dist/${file}`, out: file.slice(0, -3) })),
  );

const leaveDependenciesOut = {
  name: "leave-dependencies-out",
  setup(bundler) {
    bundler.onResolve({ filter: /^[@a-z]/ }, ({ path, kind }) => {
      if (kind === "entry-point" || isOurs(path) || isBuiltin(path)) return undefined;
      const [name] = path.match(/^(@[^/]+\/)?[^/]+/);
      if (name in manifest.dependencies) return { external: true };
      return { errors: [{ text: `Add ${name} to the dependencies in apps/cli/package.json.` }] };
    });
  },
};

rmSync("dist", { recursive: true, force: true });
await build({
  entryPoints: ["src/main.ts", "src/command-thread.ts", ...threads],
  entryNames: "[name]",
  outdir: "dist",
  bundle: true,
  splitting: true,
  format: "esm",
  platform: "node",
  target: "node20.19",
  define: { ATEN_VERSION: JSON.stringify(manifest.version) },
  plugins: [leaveDependenciesOut],
  logLevel: "warning",
});
cpSync("node_modules/@aten-transit/web/dist", "dist/web", { recursive: true });
