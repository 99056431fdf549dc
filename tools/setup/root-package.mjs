import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { manifest } from "./workspace.mjs";

const LIBRARIES = ["core", "loader", "baselines", "export", "client"];

/**
 * Gathers the built packages under `dist/`. An install from a git URL is this one package, so the
 * libraries import each other through its `exports`: `@aten-transit/core` is `aten-transit/core`.
 */
export function assembleRootPackage() {
  rmSync("dist", { recursive: true, force: true });
  for (const name of LIBRARIES) {
    const folder = `dist/${name}/dist`;
    cpSync(`packages/${name}/dist`, folder, { recursive: true });
    for (const file of readdirSync(folder, { recursive: true })) {
      if (!/\.(js|ts)$/.test(file)) continue;
      const code = readFileSync(join(folder, file), "utf8");
      writeFileSync(join(folder, file), code.replaceAll('"@aten-transit/', `"${manifest.name}/`));
    }
  }
  for (const part of ["bin", "dist"]) {
    cpSync(`apps/cli/${part}`, `dist/cli/${part}`, { recursive: true });
  }
  const index = ["core", "loader"].map((name) => `export * from "./${name}/dist/index.js";\n`);
  for (const file of ["index.js", "index.d.ts"]) writeFileSync(`dist/${file}`, index.join(""));
}
