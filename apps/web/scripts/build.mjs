import { cpSync, rmSync } from "node:fs";
import { build } from "esbuild";

rmSync("dist", { recursive: true, force: true });
await build({ entryPoints: ["src/main.ts"], outdir: "dist", bundle: true, format: "esm" });
cpSync("src/index.html", "dist/index.html");
